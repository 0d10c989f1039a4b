"""One part of the strip as it fades from look to look."""

import math
from typing import Final

import numpy as np
from numpy.typing import NDArray

from .brightness import DARK, FULL, JUST_LIT, TOE_SLOPE as TOE_SLOPE, drive, drives
from .color import Levels
from .colorimetry import Doubles
from .layers import Blend, Layer
from .ramp import Brightness, Ramp
from .shader import Sample
from .shape import EVERY, Columns, select

NO_LIGHT: Final = np.zeros((1, 1), np.float32)


class Region:
    """Brightness fades evenly to the eye, apart from the cross-fade of the content."""

    def __init__(
        self, pixels: Levels, layer: Layer, gamma: float, place: Columns = EVERY
    ) -> None:
        """Start dark, to draw a layer of one column an LED into its place in a frame."""
        self.target = layer
        self._frame, self._place = pixels, place
        # A slice gives a view of the frame, but an index array only a copy.
        self._pixels = select(pixels, place)
        self._is_copy = not isinstance(place, slice)
        # Whether its columns are those of the frame, all of them and in their order.
        self.is_whole = not self._is_copy and self._pixels.shape == pixels.shape
        self._layer = layer
        self._gamma = gamma
        self._ramp = Ramp(0, 0, 0.0, 0)
        # Which LEDs were dark when the last command came, and so have nothing to fade from.
        self._was_dark: bool | NDArray[np.bool_] = True

    @property
    def settles(self) -> float:
        """Return the time after which the region no longer changes."""
        return max(self._ramp.ends, self._layer.settles if self._ramp.to else 0)

    @property
    def glides_until(self) -> float:
        """Return a time before which each moment has a frame of its own."""
        plays = self._ramp.to and self.target.glides
        return max(self._ramp.ends, self.target.settles if plays else 0)

    @property
    def has_whites(self) -> bool:
        """Return whether there may be a sample, until the next blend."""
        return self._layer.has_whites

    @property
    def final_brightness(self) -> int:
        """Return the brightness once it has arrived."""
        return self._ramp.to

    @property
    def dims_until(self) -> float:
        """Return when the brightness has arrived."""
        return self._ramp.ends

    @property
    def fades_end(self) -> float:
        """Return when the fades under way are over."""
        blend = self._layer.ends if isinstance(self._layer, Blend) else 0
        return max(self._ramp.ends, blend)

    def show(
        self, layer: Layer, brightness: int, now: float, duration: float, *, hurry: bool
    ) -> None:
        """Fade on from what shows now. In a hurry, fades under way end with this one."""
        self.dim(brightness, now, duration, hurry=hurry)
        self.blend(layer, now, duration, hurry=hurry)

    def dim(
        self,
        brightness: int,
        now: float,
        duration: float,
        *,
        hurry: bool,
        delays: Doubles | None = None,
    ) -> None:
        """Fade to a brightness, and leave the content's fade running."""
        self._was_dark = self._ramp.at(now) == 0
        if hurry or brightness != self._ramp.to:
            self._ramp = self._ramp.then(brightness, now, duration, delays)

    def blend(
        self,
        layer: Layer,
        now: float,
        duration: float,
        *,
        hurry: bool,
        delays: Doubles | None = None,
    ) -> None:
        """Cross-fade to a layer, after `dim`, and leave the brightness's fade running."""
        if not self._ramp.to:
            return
        self._end_blend(now)
        is_new = layer is not self.target or (hurry and self._layer is not layer)
        if is_new and duration and not np.all(self._was_dark):
            waits = (
                0.0 if delays is None else np.where(self._was_dark, -duration, delays)
            )
            self._layer = Blend(self._layer, layer, now, duration, waits)
        elif is_new or np.all(self._was_dark):
            self._layer = layer
        self.target = layer

    def light(self, now: float) -> tuple[Levels, Brightness]:
        """Return the layer's levels, and the scale that brings them to the brightness."""
        brightness = self._ramp.at(now)
        if _is_dark(brightness):
            return NO_LIGHT, 0.0
        if self._layer is not self.target:
            self._end_blend(now)
        levels = self._layer.levels(now)
        return levels, self._scale(levels, brightness)[1]

    def draw(self, now: float, allowed: float = 1) -> None:
        """Write the region's levels, from 0 to 255, into the frame, or a share of them."""
        levels, scale = self.light(now)
        np.multiply(levels, scale * allowed if allowed < 1 else scale, self._pixels)
        if self._is_copy:
            self.put(self._pixels)

    def sample(self, now: float) -> Sample | None:
        """Return what shows, if it has whites, for the shader to turn into levels."""
        if not self.has_whites or _is_dark(brightness := self._ramp.at(now)):
            return None
        self._end_blend(now)
        if (whites := self._layer.whites(now)) is None:
            return None
        levels = self._layer.levels(now)
        level, scale = self._scale(levels, brightness)
        # One column stands for all, until a picture or a sweep sets the LEDs apart.
        count = max(levels.shape[1], np.size(level))
        levels, whites = (
            each if each.shape[1] == count else each.repeat(count, axis=1)
            for each in (levels, whites)
        )
        return Sample(levels, whites, level + DARK * (level == 0), scale)

    def put(self, levels: Levels) -> None:
        """Write the shader's levels into the frame, in place of drawing."""
        self._frame[:, self._place] = levels

    def next_change(self, now: float) -> float:
        """Return when it may next differ, which is now while it fades or glides."""
        if now < self._ramp.ends:
            return now
        return self._layer.next_change(now) if self._ramp.to else math.inf

    def brightness(self, now: float) -> float:
        """Return the brightness that shows, which trails the look's in a fade."""
        return float(np.max(self._ramp.at(now)))

    def _scale(
        self, levels: Levels, brightness: Brightness
    ) -> tuple[Brightness, Brightness]:
        """Return the brightness's level, and the same raised so that what is lit shows."""
        if isinstance(brightness, np.ndarray):
            level = drives(brightness, self._gamma)
            return level, np.maximum(level, self._least(levels) * (brightness >= 1))
        if brightness < 1 or (brightness == FULL and self._layer.is_effect):
            # At both ends the level is the brightness itself.
            return float(brightness), float(brightness)
        one = drive(brightness, self._gamma)
        least = self._least(levels)
        if isinstance(least, float):
            return one, max(one, least)
        return one, np.maximum(one, least)

    def _least(self, levels: Levels) -> Brightness:
        """Return the lowest level at which the content shows."""
        if not self._layer.is_effect:
            return scale_to_light(levels.max(axis=0))
        # An effect's dark pixels are meant so: only its brightest must show.
        # NumPy finds the place of the greatest in a third of the time for its value.
        peak = max(levels.item(levels.argmax()), self._layer.peak_elsewhere)
        return JUST_LIT / peak if peak > DARK else 0.0

    def _end_blend(self, now: float) -> None:
        if isinstance(self._layer, Blend) and now >= self._layer.ends:
            self._layer = self._layer.target


def _is_dark(brightness: Brightness) -> bool:
    return not isinstance(brightness, np.ndarray) and not brightness


def scale_to_light(peak: Levels) -> Levels:
    """Return the lowest level at which each peak shows, or 0 where it is dark."""
    scale: Levels = JUST_LIT / np.maximum(peak, DARK) * (peak > DARK)
    return scale

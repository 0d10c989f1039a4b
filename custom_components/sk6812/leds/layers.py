"""Sources of light over time: stills, effects, and blends of the two."""

from abc import ABC, abstractmethod
from collections.abc import Callable
import math
from typing import Final, override

import numpy as np

from .color import Color, Levels, Mode
from .drawing import drawing_of
from .effects import EFFECTS
from .effects.useful import SKIES
from .geometry import Geometry, view
from .gradient import gradient
from .look import Picture, Running, Tuning
from .mixer import Mixer
from .paint import Indices, Paint
from .ramp import Times, share_done
from .readings import Read, read_nothing
from .shape import Columns, columns_of, select
from .whites import Whites, no_whites, of_colors, of_gradient, of_sky

# A fade that interrupts this many others freezes them, which bounds a frame's cost.
MAX_BLENDS: Final = 2
# A sky moves in this many steps, each well under a level, and rests between them.
SKY_STEPS: Final = 4096
NO_WHITE: Final = np.zeros((1, 1), np.float32)

type OnFailure = Callable[[str, Exception], None]


class Layer(ABC):
    """Levels for a run of pixels. One column stands for all of them."""

    # After this time the levels no longer change.
    settles: float = -math.inf
    # Whether they change with each moment until then, and not in steps.
    glides = False
    is_effect = False
    has_whites = False

    @property
    def peak_elsewhere(self) -> float:
        """Return the highest level last drawn in the rest of a joined light."""
        return 0

    def next_change(self, now: float) -> float:
        """Return when the levels may next differ, which is now while they glide."""
        return now if now < self.settles else math.inf

    @abstractmethod
    def levels(self, now: float) -> Levels:
        """Return the levels, which the caller must not change."""

    @abstractmethod
    def whites(self, now: float) -> Whites | None:
        """Return the part of the levels that is white, if any is."""


class Still(Layer):
    """Levels that never change."""

    def __init__(self, levels: Levels, whites: Whites | None = None) -> None:
        """Keep the levels."""
        self._levels = levels
        self._whites = whites
        self.has_whites = whites is not None

    @override
    def levels(self, now: float) -> Levels:
        """Return the same levels at any time."""
        return self._levels

    @override
    def whites(self, now: float) -> Whites | None:
        """Return the same whites at any time."""
        return self._whites


class Overlay:
    """Painted pixels, mixed ahead."""

    def __init__(self, mixer: Mixer, paint: Paint, count: int) -> None:
        """Leave out paint past the light's end."""
        numbers = paint.numbers[:count]
        self._pixels = np.flatnonzero(numbers)
        self._count = count
        columns = numbers[self._pixels] - 1
        levels = mixer.mix(paint.colors)
        whites = of_colors(mixer, paint.colors, levels)
        self._levels = levels[:, columns]
        self._whites = None if whites is None else whites[:, columns]

    def over(self, levels: Levels) -> Levels:
        """Return the levels with the paint on them."""
        if len(self._pixels):
            levels = levels.copy()
            levels[:, self._pixels] = self._levels
        return levels

    def whites_over(self, whites: Whites | None) -> Whites | None:
        """Return the whites with the paint on them."""
        if whites is not None:
            whites = whites.copy()
        elif self._whites is not None:
            whites = no_whites(len(self._levels), self._count)
        else:
            return None
        whites[:, self._pixels] = 0 if self._whites is None else self._whites
        return whites


def _geometry(pixels: int | Geometry) -> Geometry:
    return Geometry(pixels) if isinstance(pixels, int) else pixels


def still(mixer: Mixer, content: Color | Picture, count: int | Geometry) -> Still:
    """Return the layer of a colour or a picture, on a line or on any pixels."""
    if isinstance(content, Color):
        levels = mixer.mix([content])
        return Still(levels, of_colors(mixer, [content], levels))
    geometry, pixels = view(_geometry(count), content.window)
    length, count = geometry.length, len(pixels)
    if content.progress is None:
        places = np.linspace(0, len(content.colors) - 1, length)
    else:
        # Rounded, or an error in the last bit would light one pixel more.
        filled = round(content.progress / 100 * length, 3)
        places = 1 - np.clip(filled - np.arange(length), 0, 1)
    places = places[geometry.along[pixels]]
    levels = gradient(mixer, content.colors, places)
    whites = of_gradient(mixer, content.colors, places, levels)
    overlay = Overlay(mixer, content.paint, count)
    return Still(overlay.over(levels), overlay.whites_over(whites))


class Animation(Layer):
    """An effect. Segments that share it draw it once a frame."""

    glides = is_effect = True

    def __init__(
        self,
        mixer: Mixer,
        run: Running,
        tuning: Tuning,
        count: int | Geometry,
        on_failure: OnFailure,
        read: Read = read_nothing,
    ) -> None:
        """Mix the effect's palette and paint."""
        self.run = run
        palette = tuning.palette_for(run.id)
        geometry, pixels = view(_geometry(count), run.window)
        count = len(pixels)
        self._drawing = drawing_of(mixer, run, tuning, geometry)
        steps = self._drawing.steps[pixels]
        self._columns = columns_of(steps)
        self._is_sky = run.id in SKIES and any(c.mode is Mode.KELVIN for c in palette)
        self._overlay = Overlay(mixer, run.paint, count)
        self._mixer = mixer
        self._whites = self._overlay.whites_over(None)
        self.has_whites = self._is_sky or self._whites is not None
        self._shows_as_drawn = (
            np.array_equal(steps, np.arange(self._drawing.count))
            and not run.paint.numbers.any()
            and not self._is_sky
        )
        self._on_failure = on_failure
        self._read, self._want = read, run.want
        self._drawn_at: float | None = None
        self._levels: Levels = np.zeros((len(mixer.order), count), np.float32)
        self.settles = math.inf
        if EFFECTS[run.id].holds and run.duration is not None:
            self.settles = run.started + run.duration
        self._picture = self._levels

    @property
    @override
    def peak_elsewhere(self) -> float:
        return float(self._picture.max()) if self.run.window else 0

    @override
    def levels(self, now: float) -> Levels:
        """Draw the effect. One that fails keeps its last frame."""
        now = min(now, self.settles)
        if self._is_sky and self.run.duration and now < self.settles:
            step = self.run.duration / SKY_STEPS
            now = self.run.started + (now - self.run.started) // step * step
        if now == self._drawn_at:
            return self._levels
        self._drawn_at = now
        reading = self._read(self._want, now) if self._want else None
        try:
            levels = self._drawing.at(self.run, now, reading)
        except Exception as err:  # noqa: BLE001 - one effect must not stop the others
            self.settles = self._drawn_at
            self._on_failure(self.run.id, err)
        else:
            self._picture = levels
            self._levels = levels if self._shows_as_drawn else self._dress(levels)
        return self._levels

    def _dress(self, picture: Levels) -> Levels:
        """Return this light's pixels of the picture, with their paint and whites."""
        levels = select(picture, self._columns)
        if self._is_sky:
            self._whites = self._overlay.whites_over(of_sky(self._mixer, levels))
        return self._overlay.over(levels)

    @override
    def whites(self, now: float) -> Whites | None:
        """Return the whites of the paint and of a sky. Other effects have none."""
        self.levels(now)
        return self._whites


class Share(Layer):
    """A layer gathered from pixels to LEDs: the one place where a shape is applied."""

    def __init__(self, layer: Layer, pixels: Columns) -> None:
        """Take on the layer's pace."""
        self._layer = layer
        self._pixels = pixels
        self.settles = layer.settles
        self.glides, self.is_effect = layer.glides, layer.is_effect
        self.has_whites = layer.has_whites

    @property
    @override
    def peak_elsewhere(self) -> float:
        return self._layer.peak_elsewhere

    @override
    def next_change(self, now: float) -> float:
        return self._layer.next_change(now)

    @override
    def levels(self, now: float) -> Levels:
        """Return each LED's column."""
        return select(self._layer.levels(now), self._pixels)

    @override
    def whites(self, now: float) -> Whites | None:
        """Return each LED's column."""
        whites = self._layer.whites(now)
        return None if whites is None else select(whites, self._pixels)


def gathered(layer: Layer, pixels: Indices, count: int) -> Layer:
    """Return a layer of so many pixels for the LEDs that show these of them."""
    if np.array_equal(pixels, np.arange(count)):
        return layer
    return Share(layer, columns_of(pixels))


class Blend(Layer):
    """A cross-fade, during which both sides keep moving."""

    def __init__(
        self,
        source: Layer,
        target: Layer,
        now: float,
        duration: float,
        delays: Times = 0.0,
    ) -> None:
        """Start from what the source shows now, in a sweep each LED after its delay."""
        if isinstance(source, Blend) and source.depth >= MAX_BLENDS:
            source = Still(source.levels(now), source.whites(now))
        self.depth: int = source.depth + 1 if isinstance(source, Blend) else 1
        self.target = target
        self.ends = now + float(np.max(delays)) + duration
        self._starts = now + delays
        self.settles = max(self.ends, target.settles)
        self.is_effect = source.is_effect or target.is_effect
        self.has_whites = source.has_whites or target.has_whites
        self._source = source
        self._duration = duration

    @override
    def next_change(self, now: float) -> float:
        return now if now < self.ends else self.target.next_change(now)

    @override
    def levels(self, now: float) -> Levels:
        """Mix the two in linear light."""
        target = self.target.levels(now)
        if now >= self.ends:
            return target
        return self._mix(self._source.levels(now), target, now)

    @override
    def whites(self, now: float) -> Whites | None:
        """Mix the two like their levels. A mix of whites shows as the white nearest it."""
        target = self.target.whites(now)
        if now >= self.ends:
            return target
        source = self._source.whites(now)
        if source is None:
            return None if target is None else self._mix(NO_WHITE, target, now)
        return self._mix(source, NO_WHITE if target is None else target, now)

    def _mix(self, source: Levels, target: Levels, now: float) -> Levels:
        remaining = 1 - share_done(now, self._starts, self._duration)
        return target + (source - target) * remaining

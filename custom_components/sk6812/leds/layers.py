"""Sources of light over time: stills, effects, and blends of the two."""

from abc import ABC, abstractmethod
from collections.abc import Callable
import math
from typing import Final, override

import numpy as np

from .color import Color, Levels
from .effects import EFFECTS, Canvas
from .gradient import gradient
from .look import Picture, Running, Tuning
from .mixer import Mixer
from .paint import Paint

# A fade that interrupts this many others freezes them, which bounds a frame's cost.
MAX_BLENDS: Final = 2

type OnFailure = Callable[[str, Exception], None]


class Layer(ABC):
    """Levels for a run of pixels. One column stands for all of them."""

    # After this time the levels no longer change.
    settles: float = -math.inf
    is_effect = False

    @abstractmethod
    def levels(self, now: float) -> Levels:
        """Return the levels, which the caller must not change."""


class Still(Layer):
    """Levels that never change."""

    def __init__(self, levels: Levels) -> None:
        """Keep the levels."""
        self._levels = levels

    @override
    def levels(self, now: float) -> Levels:
        """Return the same levels at any time."""
        return self._levels


class Overlay:
    """Painted pixels, mixed ahead."""

    def __init__(self, mixer: Mixer, paint: Paint, count: int) -> None:
        """Leave out paint past the light's end."""
        numbers = paint.numbers[:count]
        self._pixels = np.flatnonzero(numbers)
        self._levels = mixer.mix(paint.colors)[:, numbers[self._pixels] - 1]

    def over(self, levels: Levels) -> Levels:
        """Return the levels with the paint on them."""
        if len(self._pixels):
            levels = levels.copy()
            levels[:, self._pixels] = self._levels
        return levels


def still(mixer: Mixer, content: Color | Picture, count: int) -> Still:
    """Return the layer of a colour or a picture."""
    if isinstance(content, Color):
        return Still(mixer.mix([content]))
    if content.progress is None:
        places = np.linspace(0, len(content.colors) - 1, count)
    else:
        # Rounded, or an error in the last bit would light one pixel more.
        filled = round(content.progress / 100 * count, 3)
        places = 1 - np.clip(filled - np.arange(count), 0, 1)
    levels = gradient(mixer, content.colors, places)
    return Still(Overlay(mixer, content.paint, count).over(levels))


class Animation(Layer):
    """An effect. Segments that share it draw it once a frame."""

    is_effect = True

    def __init__(
        self,
        mixer: Mixer,
        run: Running,
        tuning: Tuning,
        count: int,
        on_failure: OnFailure,
    ) -> None:
        """Mix the effect's palette and paint."""
        self.run = run
        self._effect = EFFECTS[run.id]
        self._canvas = Canvas(
            mixer, count, tuning.palette_for(run.id), tuning.intensity / 100
        )
        self._reverse = tuning.reverse
        self._overlay = Overlay(mixer, run.paint, count)
        self._on_failure = on_failure
        self._drawn_at: float | None = None
        self._levels: Levels = np.zeros((len(mixer.order), count), np.float32)
        self.settles = math.inf
        if self._effect.holds and run.duration is not None:
            self.settles = run.started + run.duration

    @override
    def levels(self, now: float) -> Levels:
        """Draw the effect. One that fails keeps its last frame."""
        now = min(now, self.settles)
        if now == self._drawn_at:
            return self._levels
        self._drawn_at = now
        run, canvas = self.run, self._canvas
        canvas.time = run.time(now)
        if run.duration:
            canvas.progress = min(max((now - run.started) / run.duration, 0), 1)
        try:
            levels = self._effect.draw(canvas).reshape(self._levels.shape)
        except Exception as err:  # noqa: BLE001 - one effect must not stop the others
            self.settles = self._drawn_at
            self._on_failure(run.id, err)
        else:
            self._levels = self._overlay.over(
                levels[:, ::-1] if self._reverse else levels
            )
        return self._levels


class Share(Layer):
    """A segment's share of a layer that spans the strip."""

    def __init__(self, layer: Layer, pixels: slice) -> None:
        """Take on the layer's pace."""
        self._layer = layer
        self._pixels = pixels
        self.settles = layer.settles
        self.is_effect = layer.is_effect

    @override
    def levels(self, now: float) -> Levels:
        """Return the segment's columns."""
        return self._layer.levels(now)[:, self._pixels]


class Blend(Layer):
    """A cross-fade, during which both sides keep moving."""

    def __init__(
        self, source: Layer, target: Layer, now: float, duration: float
    ) -> None:
        """Start from what the source shows now."""
        if isinstance(source, Blend) and source.depth >= MAX_BLENDS:
            source = Still(source.levels(now))
        self.depth: int = source.depth + 1 if isinstance(source, Blend) else 1
        self.target = target
        self.ends = now + duration
        self.settles = max(self.ends, target.settles)
        self.is_effect = source.is_effect or target.is_effect
        self._source = source
        self._duration = duration

    @override
    def levels(self, now: float) -> Levels:
        """Mix the two in linear light."""
        target = self.target.levels(now)
        if now >= self.ends:
            return target
        remaining = min((self.ends - now) / self._duration, 1)
        return target + (self._source.levels(now) - target) * remaining

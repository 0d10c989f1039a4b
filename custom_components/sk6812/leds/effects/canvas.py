"""What an effect draws on: pixel positions, the time, and colours mixed ahead."""

from collections.abc import Callable, Hashable
from functools import cached_property
import math
from typing import Any, Final, cast

import numpy as np

from ..color import Levels
from ..geometry import Geometry
from ..mixer import Mixer
from ..palettes import Palette
from .space import Space
from .tables import (
    MIN_CONTRAST as MIN_CONTRAST,
    TABLE_SIZE as TABLE_SIZE,
    Curve as Curve,
    Tables,
)

# Patterns are sized for this many pixels, and grow with the root of the count: a long
# strip gets both more of them and larger ones, and a short one still shows a few.
REFERENCE_COUNT: Final = 60


class Canvas(Tables):
    """One effect's pixels and palette. The renderer sets the time for each frame."""

    # Seconds since the start, run faster or slower by the speed setting. It grows too
    # large for float32, so only `phase` and its like may bring it to an array.
    time: float = 0
    # From 0 to 1 over the duration of an effect that has one.
    progress: float = 0
    # What the input that the effect `reads` holds, or None while it holds nothing.
    reading: Any = None
    # -1 when reversed, for an effect whose layout leaves that to it.
    way = 1

    def __init__(
        self, mixer: Mixer, count: int | Geometry, palette: Palette, intensity: float
    ) -> None:
        """Lay out a line of pixels, or any others. The intensity runs from 0 to 1."""
        super().__init__(mixer, palette)
        self.geometry = Geometry(count) if isinstance(count, int) else count
        self.count = self.geometry.count
        self.wide = self.geometry.dimensions > 1
        steps = self.geometry.length
        self.intensity = intensity
        # The middle of each pixel along the light, from 0 to 1.
        self.x: Curve = (self.geometry.along.astype(np.float32) + 0.5) / steps
        # The strip's length and one pixel's, in spans: 60 pixels are one span long.
        self.length = math.sqrt(steps / REFERENCE_COUNT)
        self.pitch = self.length / steps
        self._cache: dict[Hashable, Any] = {}

    def between(self, low: float, high: float) -> float:
        """Return the value that the intensity chooses."""
        return low + (high - low) * self.intensity

    def phase(self, period: float) -> float:
        """Return how far a cycle of so many seconds has come, from 0 to 1."""
        return self.time / period % 1

    def swing(self, period: float) -> float:
        """Return a sine of the time, from -1 to 1."""
        return math.sin(math.tau * self.phase(period))

    def slide(self, repeats: float, phase: float) -> Levels:
        """Return `flow(x * repeats - phase)`, in half the steps. It suits few repeats."""
        steps = self.cached(_table_steps, repeats) - phase * TABLE_SIZE
        return self._flow.take(steps.astype(np.intp), axis=1, mode="wrap")

    def cached[T, *Args](self, make: Callable[[Canvas, *Args], T], *args: *Args) -> T:
        """Return what a function that ignores the time makes, calling it only once."""
        key = (make, args)
        if key not in self._cache:
            self._cache[key] = make(self, *args)
        return cast("T", self._cache[key])

    @cached_property
    def space(self) -> Space:
        """Return the pixels' places in two or three dimensions."""
        return Space(self.geometry)

    @cached_property
    def place(self) -> Curve:
        """Return the middle of each pixel, in spans."""
        return self.x * self.length

    @cached_property
    def outward(self) -> Curve:
        """Return each pixel's distance from the middle, up to 1 at both ends."""
        return np.abs(self.x * 2 - 1)

    @cached_property
    def backdrop(self) -> Levels:
        """Return the palette spread once along the strip."""
        return self.ramp(self.x)


def _table_steps(canvas: Canvas, repeats: float) -> Curve:
    return canvas.x * repeats * TABLE_SIZE

"""Which LEDs show which of a light's pixels."""

from functools import cached_property
from typing import Final, Self

import numpy as np

from .color import Levels
from .geometry import Geometry
from .paint import Indices

NO_LED: Final = -1
EVERY: Final = slice(None)

# Some columns of an array. A slice costs nothing, so it is used wherever one will do.
type Columns = slice | Indices


def columns_of(numbers: Indices) -> Columns:
    """Return what selects these columns, as cheaply as can be."""
    first, last = int(numbers[0]), int(numbers[-1])
    step = 1 if last >= first else -1
    if not np.array_equal(numbers, np.arange(first, last + step, step)):
        return numbers
    return slice(first, last + step if last + step >= 0 else None, step)


def select(levels: Levels, columns: Columns) -> Levels:
    """Return some columns. Taking them is faster than indexing, and keeps rows whole."""
    if isinstance(columns, slice):
        return levels[:, columns]
    return levels.take(columns, axis=1, mode="clip")


class Shape:
    """An LED shows at most one pixel. A pixel may have several LEDs, or none."""

    def __init__(
        self,
        geometry: Geometry,
        leds: Indices,
        pixels: Indices | None = None,
        groups: Indices | None = None,
    ) -> None:
        """Let each of the LEDs show its pixel, by default one each in their order.

        LEDs with the same number in `groups` can only light together.
        """
        order = np.argsort(leds)
        self.geometry = geometry
        # In the order of the wire, and the pixel that each shows.
        self.leds: Indices = leds[order]
        self.pixels: Indices = order if pixels is None else pixels[order]
        self._groups = self.leds if groups is None else groups[order]

    @classmethod
    def along(
        cls, leds: Indices, groups: Indices | None = None, *, mirror: bool = False
    ) -> Self:
        """Return a line through LEDs in their order, with one pixel for each group."""
        groups = leds if groups is None else groups
        pixels = np.cumsum(np.diff(groups, prepend=groups[0]) != 0)
        if mirror:
            pixels = np.minimum(pixels, pixels[-1] - pixels)
        return cls(Geometry(int(pixels.max()) + 1), leds, pixels, groups)

    @property
    def count(self) -> int:
        """Return the number of pixels."""
        return self.geometry.count

    @cached_property
    def place(self) -> Columns:
        """Return the light's columns in a frame."""
        return columns_of(self.leds)

    @cached_property
    def led_of(self) -> Indices:
        """Return one LED for each pixel, or NO_LED."""
        found = np.full(self.count, NO_LED)
        found[self.pixels[::-1]] = self.leds[::-1]
        return found

    def pixels_at(self, leds: Indices) -> Indices:
        """Return the pixel of each of these LEDs that is the light's, in their order."""
        return self.pixels[self._find(leds)]

    def line_through(self, leds: Indices, *, mirror: bool = False) -> Shape | None:
        """Return a line through those of the LEDs that are in use, if any is."""
        found = self._find(leds)
        if not len(found):
            return None
        return Shape.along(self.leds[found], self._groups[found], mirror=mirror)

    def rectangle(
        self,
        x: int,
        y: int,
        width: int,
        height: int,
        *,
        reverse: bool = False,
        mirror: bool = False,
    ) -> Shape | None:
        """Return a part of a panel, if it lies within it and has any LED."""
        whole = self.geometry
        rows, columns = np.divmod(self.pixels, whole.width)
        rows, columns = rows - y, columns - x
        inside = (rows >= 0) & (rows < height) & (columns >= 0) & (columns < width)
        fits = x + width <= whole.width and y + height <= whole.height
        if whole.height == 1 or not fits or not inside.any():
            return None
        if reverse:
            rows, columns = height - 1 - rows, width - 1 - columns
        if mirror:
            columns, width = np.minimum(columns, width - 1 - columns), (width + 1) // 2
        pixels = rows * width + columns
        return Shape(Geometry(width, height), self.leds[inside], pixels[inside])

    def _find(self, leds: Indices) -> Indices:
        """Return the places in `self.leds` of those LEDs that are there."""
        places = np.minimum(self.leds.searchsorted(leds), len(self.leds) - 1)
        return np.asarray(places[self.leds[places] == leds])

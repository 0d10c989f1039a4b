"""A palette mixed ahead into tables, so that a frame only looks colours up."""

from functools import cached_property, lru_cache
import math
from typing import Any, Final

import numpy as np
from numpy.typing import NDArray

from ..color import Levels
from ..colorimetry import XYZ_TO_SRGB
from ..gradient import gradient
from ..mixer import NEUTRAL_KELVIN, Mixer
from ..palettes import Palette

# One float32 for each pixel or event. NumPy's stubs take it for float64 once it has met
# a Python float, so the tests hold the width and the type does not.
type Curve = NDArray[np.floating[Any]]

TABLE_SIZE: Final = 1024
# As arrays, which NumPy need not convert for each frame.
_SIZE: Final = np.array(TABLE_SIZE, np.float32)
_LAST: Final = np.array(TABLE_SIZE - 1)
# Colours whose dies differ by less than this, to the eye, pass for one colour.
MIN_CONTRAST: Final = 0.35


class Tables:
    """One palette on one kind of strip. Each table is made when it is first read."""

    def __init__(self, mixer: Mixer, palette: Palette) -> None:
        """Mix the palette's own colours."""
        # The palette, one column a colour.
        self.colors: Levels = mixer.mix(palette)
        # Whether this strip shows it as one colour, as WWA does a palette of blues.
        contrast = np.ptp(np.sqrt(self.colors), axis=1).max()
        self.plain = bool(contrast < MIN_CONTRAST)
        # The number of even steps in one loop of `flow`.
        self.stops = max(len(palette), 2)
        self._mixer = mixer
        self._palette = palette

    @cached_property
    def white(self) -> Levels:
        """Return one column of daylight, from the white die where there is one."""
        return self._mixer.whites(np.array([float(NEUTRAL_KELVIN)]))

    def luminance(self, levels: Levels) -> Curve:
        """Return how bright each column looks."""
        total: Curve = np.add.reduce(levels * self._die_luminance, axis=0)
        return total

    def color(self, number: int) -> Levels:
        """Return one column: a colour of the palette, counted round and round."""
        return self.colors[:, number % len(self._palette), np.newaxis]

    def pick(self, position: Curve) -> Levels:
        """Return unblended colours, each of which has an equal share of 0 to 1."""
        return _look_up(self.colors, position)

    def ramp(self, position: Curve) -> Levels:
        """Return colours from the first, at 0 or less, to the last, at 1 or more."""
        return _look_up(self._ramp, position)

    def glow(self, heat: Curve) -> Levels:
        """Return the ramp, rising from darkness at 0 to full brightness at 1."""
        return _look_up(self._glow, heat)

    def cycle(self, position: Curve) -> Levels:
        """Return the palette's colours, as a loop that repeats at each whole number."""
        return _look_around(self._cycle, position)

    def flow(self, position: Curve) -> Levels:
        """Return the cycle, where a plain palette varies in brightness instead."""
        return _look_around(self._flow, position)

    @cached_property
    def _die_luminance(self) -> Levels:
        _, y, _ = np.linalg.solve(XYZ_TO_SRGB, self._mixer.screen_colors())
        return np.array(y, np.float32).reshape(-1, 1)

    @cached_property
    def _ramp(self) -> Levels:
        return _table(self._mixer, self._palette, loops=False)

    @cached_property
    def _glow(self) -> Levels:
        return self._ramp * np.linspace(0, 1, TABLE_SIZE, dtype=np.float32) ** 2

    @cached_property
    def _cycle(self) -> Levels:
        return _table(self._mixer, (*self._palette, self._palette[0]), loops=True)

    @cached_property
    def _flow(self) -> Levels:
        if not self.plain:
            return self._cycle
        angle = np.linspace(0, math.tau, TABLE_SIZE, endpoint=False, dtype=np.float32)
        dimming: Levels = np.square(0.625 + 0.375 * np.cos(angle))
        return self._cycle * dimming


# Strips that share a table find it in the processor's cache.
@lru_cache(maxsize=32)
def _table(mixer: Mixer, colors: Palette, *, loops: bool) -> Levels:
    places = np.linspace(0, len(colors) - 1, TABLE_SIZE, endpoint=not loops)
    return gradient(mixer, colors, places)


def _look_up(table: Levels, position: Curve) -> Levels:
    index: NDArray[np.intp] = (position * table.shape[1]).astype(np.intp)
    return table.take(index, axis=1, mode="clip")


def _look_around(table: Levels, position: Curve) -> Levels:
    index = (position * _SIZE).astype(np.intp)
    index &= _LAST
    # Nothing is left to clip, but it is faster than the default's checks.
    return table.take(index, axis=1, mode="clip")

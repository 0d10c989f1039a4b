"""From levels to bytes: the one rounding, and the current limit."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import lru_cache
import math
from typing import Final

import numpy as np

from .color import Levels

# Keeps the limit through the rounding of single-precision sums.
MARGIN: Final = 1 - 1e-4

type Redraw = Callable[[float], Levels]


@dataclass(frozen=True)
class Power:
    """A strip's currents in mA: each die's in the order sent, and the whole strip's."""

    die_ma: Sequence[float]
    idle_ma: float
    # 0 is no limit.
    limit_ma: float = 0


class Output:
    """Packs frames, and tells the last one's current."""

    def __init__(self, pixels: int, power: Power, *, dither: bool = False) -> None:
        """Set aside the arrays for a frame."""
        self.power = power
        self.current_ma = power.idle_ma
        # The share of the light that the limit let through.
        self.allowed = 1.0
        self._dither = dither
        self._step_ma = [ma / 255 for ma in power.die_ma]
        self._budget = (
            max(power.limit_ma - power.idle_ma, 0) if power.limit_ma else np.inf
        )
        # Rounding moves no die by a whole step.
        self._rounding_ma = sum(self._step_ma) * pixels
        self._ones = _ones(pixels)
        # NumPy takes longer to convert a float than to multiply a frame by it.
        self._scale = np.ones((), np.float32)
        self._bytes = np.empty((pixels, len(power.die_ma)), np.uint8)
        self._columns = [*enumerate(self._bytes.T)]

    def pack(
        self, levels: Levels, redraw: Redraw | None = None, scale: float = 1
    ) -> bytes:
        """Return the bytes for levels that run from 0 to 255, once they are scaled.

        Past the limit, `redraw` gives the levels at a share of their current, in place of
        scaling them. It may keep some light at any share, even at none.
        """
        # After a dimmed frame, the next is likely too bright to be worth rounding first.
        wanted = self._load(levels) * scale if self.allowed < 1 else 0
        load = wanted - self._rounding_ma
        if load <= self._budget:
            exact = self._scaled(levels, scale)
            rounded = _diffuse(exact, 0.5) if self._dither else np.rint(exact, exact)
            load = self._load(rounded)
        self.allowed = 1.0
        if load > self._budget:
            wanted = wanted or self._load(levels) * scale
            rounded, load = self._dim(levels, scale, self._budget / wanted, redraw)
            if redraw and load > self._budget:
                # What stays lit is paid for first. If even that is too much, all is dark.
                spare = self._budget - self._load(redraw(0))
                share, redraw = (spare / wanted, redraw) if spare >= 0 else (0, None)
                rounded, load = self._dim(levels, scale, share, redraw)
        self.current_ma = self.power.idle_ma + load
        for die, column in self._columns:
            column[...] = rounded[die]
        return self._bytes.tobytes()

    def _dim(
        self, levels: Levels, scale: float, share: float, redraw: Redraw | None
    ) -> tuple[Levels, float]:
        """Round down, since rounding to nearest could pass the limit. Add the load."""
        self.allowed = share = min(share, 1) * MARGIN
        dimmed = redraw(share) if redraw else self._scaled(levels, scale * share)
        rounded = _diffuse(dimmed, 0) if self._dither else np.floor(dimmed, dimmed)
        return rounded, self._load(rounded)

    def _scaled(self, levels: Levels, scale: float) -> Levels:
        self._scale[()] = scale
        return levels * self._scale

    def _load(self, levels: Levels) -> float:
        # The fastest sum of each row, and too small for BLAS to start threads.
        return math.sumprod(levels.dot(self._ones).tolist(), self._step_ma)


@lru_cache(maxsize=32)
def _ones(pixels: int) -> Levels:
    return np.ones(pixels, np.float32)


def _diffuse(levels: Levels, threshold: float) -> Levels:
    """Round running totals, which hands each pixel's error to the next."""
    totals = np.empty((len(levels), levels.shape[1] + 1))
    totals[:, 0] = threshold
    np.minimum(levels, 255, out=totals[:, 1:])
    np.floor(totals.cumsum(axis=1, out=totals), out=totals)
    rounded: Levels = np.subtract(totals[:, 1:], totals[:, :-1]).astype(np.float32)
    return rounded

"""Single pixels painted over a look."""

from dataclasses import dataclass
from typing import Self

import numpy as np
from numpy.typing import NDArray

from .color import Color

type Indices = NDArray[np.intp]


@dataclass(frozen=True)
class Paint:
    """Colours, and for each pixel its colour's number from 1, or 0 for none."""

    colors: tuple[Color, ...] = ()
    packed: bytes = b""

    @classmethod
    def of(cls, colors: tuple[Color, ...], numbers: NDArray[np.integer]) -> Self:
        """Return the paint for these numbers, without the colours that none uses."""
        used = np.unique(numbers[numbers > 0])
        renumber = np.zeros(len(colors) + 1, np.uint16)
        renumber[used] = np.arange(1, len(used) + 1)
        kept = tuple(colors[number - 1] for number in used.tolist())
        return cls(kept, renumber[numbers].tobytes())

    @property
    def numbers(self) -> NDArray[np.uint16]:
        """Return the numbers, which may stop short of the light's end or pass it."""
        return np.frombuffer(self.packed, np.uint16)

    def add(self, pixels: Indices, color: Color) -> Self:
        """Return this paint with some pixels in one more colour."""
        colors = self.colors if color in self.colors else (*self.colors, color)
        missing = max(int(pixels.max()) + 1 - len(self.numbers), 0)
        numbers = np.pad(self.numbers, (0, missing))
        numbers[pixels] = colors.index(color) + 1
        return self.of(colors, numbers)

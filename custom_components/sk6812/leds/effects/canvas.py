"""What an effect draws on: pixel positions, the time, and colours mixed ahead."""

from typing import Final

import numpy as np

from ..color import Floats, Levels
from ..gradient import gradient
from ..mixer import Mixer
from ..palettes import Palette

TABLE_SIZE: Final = 1024


class Canvas:
    """One effect's pixels and palette. The renderer sets the time for each frame."""

    # Seconds since the start, run faster or slower by the speed setting.
    time: float = 0
    # From 0 to 1 over the duration of an effect that has one.
    progress: float = 0

    def __init__(
        self, mixer: Mixer, count: int, palette: Palette, intensity: float
    ) -> None:
        """Mix the palette into a table. The intensity runs from 0 to 1."""
        self.count = count
        self.intensity = intensity
        self.x: Floats = (np.arange(count, dtype=np.float32) + 0.5) / count
        places = np.arange(TABLE_SIZE) * (len(palette) / TABLE_SIZE)
        self._table = gradient(mixer, (*palette, palette[0]), places)

    def cycle(self, position: Floats) -> Levels:
        """Return the palette's colours, as a loop that repeats at each whole number."""
        index = (position * TABLE_SIZE).astype(np.intp)
        index &= TABLE_SIZE - 1
        return self._table.take(index, axis=1)

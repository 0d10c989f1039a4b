"""A colour as it was asked for, before any chip is known."""

from enum import StrEnum
from typing import Final, NamedTuple

import numpy as np
from numpy.typing import NDArray

# Linear light from 0 to 1, one row a die and one column a pixel. NumPy is several
# times faster along long rows than along rows of three or four.
type Levels = NDArray[np.float32]

DIES: Final = "RGBWCA"


class Mode(StrEnum):
    """How a colour's values are to be read."""

    RGB = "rgb"
    RGBW = "rgbw"
    KELVIN = "kelvin"
    CHANNELS = "channels"  # Exact bytes, one for each of DIES.


class Color(NamedTuple):
    """A colour, a white or a set of exact die levels."""

    mode: Mode
    values: tuple[int, ...]


def rgb(code: int) -> Color:
    """Return the colour written as 0xRRGGBB."""
    return Color(Mode.RGB, tuple(code.to_bytes(3)))


def kelvin(temperature: int) -> Color:
    """Return the white of a black body."""
    return Color(Mode.KELVIN, (temperature,))


BLACK: Final = rgb(0x000000)
WHITE: Final = rgb(0xFFFFFF)

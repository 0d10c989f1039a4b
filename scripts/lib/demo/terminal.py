"""Draw a strip's frame as one line of a terminal."""

from collections.abc import Sequence
from typing import Final

from rich.text import Text

type Pixels = Sequence[Sequence[int]]

# Roughly how each die looks, in linear sRGB.
DIE_COLORS: Final = {
    "R": (1, 0, 0),
    "G": (0, 1, 0),
    "B": (0, 0.02, 1),
    "W": (1, 0.6, 0.28),
    "C": (0.95, 0.95, 1),
    "A": (0.6, 0.17, 0),
}
SHADES: Final = "·░▒▓█"


def draw(name: str, order: str, pixels: Pixels, *, colored: bool) -> Text:
    """Return the name, the pixels, and the bytes of the first pixel."""
    line = Text(f"  {name:<8}", no_wrap=True)
    colors = [_color(order, pixel) for pixel in pixels]
    # Two pixels to a character, so that the line fits 80 columns.
    for left, right in zip(colors[::2], colors[1::2], strict=True):
        if colored:
            line.append("▌", f"rgb({_joined(left)}) on rgb({_joined(right)})")
        else:
            line.append(SHADES[-(-max(*left, *right) // 64)])
    first = " ".join(
        f"{die}={level:<3}" for die, level in zip(order, pixels[0], strict=True)
    )
    return line.append(f"  {first:<24}")


def _color(order: str, pixel: Sequence[int]) -> list[int]:
    linear = [
        sum(
            DIE_COLORS[die][axis] * level / 255
            for die, level in zip(order, pixel, strict=True)
        )
        for axis in range(3)
    ]
    return [round(255 * (value / max(1, *linear)) ** (1 / 2.2)) for value in linear]


def _joined(color: Sequence[int]) -> str:
    return ",".join(map(str, color))

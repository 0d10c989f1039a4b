"""Named sets of colours for effects."""

from typing import Final

from .color import Color, rgb

type Palette = tuple[Color, ...]

PALETTES: Final[dict[str, Palette]] = {
    "rainbow": tuple(
        map(rgb, (0xFF0000, 0xFFFF00, 0x00FF00, 0x00FFFF, 0x0000FF, 0xFF00FF))
    ),
    "ocean": tuple(map(rgb, (0x0020A0, 0x0070FF, 0x00D0D0))),
    "fire": tuple(map(rgb, (0xFF2000, 0xFF7000, 0xFFC030))),
}

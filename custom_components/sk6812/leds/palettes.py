"""Named sets of colours for effects."""

from typing import Final

from .color import Color, rgb

type Palette = tuple[Color, ...]

PALETTES: Final[dict[str, Palette]] = {
    "rainbow": tuple(
        map(rgb, (0xFF0000, 0xFFFF00, 0x00FF00, 0x00FFFF, 0x0000FF, 0xFF00FF))
    ),
}

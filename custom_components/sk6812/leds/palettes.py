"""Named sets of colours for effects."""

from typing import Final

from .color import Color, kelvin, rgb

type Palette = tuple[Color, ...]


def _hues(*codes: int) -> Palette:
    return tuple(map(rgb, codes))


def _whites(*temperatures: int) -> Palette:
    return tuple(map(kelvin, temperatures))


# Flames, waves and trails take the first colour for their depths and the last for
# their peaks. Whites are temperatures, so that the white and amber dies make them.
PALETTES: Final[dict[str, Palette]] = {
    "aurora": _hues(0x9000FF, 0x0060FF, 0x00FFA0, 0x30FF30),
    "autumn": _hues(0xA01800, 0xFF5A00, 0xA08A00, 0xFFB000),
    "berry": _hues(0x4800C0, 0xB000A0, 0xFF0048),
    "blossom": _hues(0xFF3C8C, 0xFF8CB4, 0xFFE0E0),
    "candlelight": _whites(1300, 1600, 1900, 2300),
    "candy_cane": _hues(0xFF0000, 0xFFFFFF),
    "christmas": _hues(0xFF0000, 0x00D020, 0xFFB020),
    "citrus": _hues(0xFF7000, 0xFFE000, 0x80FF00),
    "dawn": (*_hues(0xFF2800, 0xFF5800), *_whites(1800, 2400, 3200, 4500)),
    "dusk": (*_whites(3000, 2200), *_hues(0xFF7818, 0xFF4830, 0xFF2800)),
    "emergency": _hues(0xFF0000, 0x0020FF),
    "fire": (*_hues(0xFF0000, 0xFF3000, 0xFF7000, 0xFFA800), kelvin(2400)),
    "forest": _hues(0x006428, 0x10B410, 0x78DC00, 0xD8FF30),
    "gold": _hues(0xFFA800, 0xFFD000, 0xFFE860),
    "halloween": _hues(0x7800FF, 0xFF6000, 0x50FF00),
    "ice": (*_hues(0x7898FF, 0xB8E0FF), kelvin(9000)),
    "lagoon": _hues(0x0070C0, 0x00C8C0, 0x60FFC8, 0xE0FFF0),
    "lava": _hues(0x900030, 0xFF0000, 0xFF4800, 0xFF9000),
    "lavender": _hues(0x5028FF, 0x9860FF, 0xD8B4FF),
    "meadow": _hues(0x60FF10, 0xC0FF10, 0xFFD820),
    "neon": _hues(0xFF00B4, 0x6000FF, 0x00F0FF),
    "ocean": _hues(0x0010C0, 0x0040FF, 0x0098FF, 0x00F0DC),
    "party": _hues(0xFF0040, 0xFF9000, 0x00FF60, 0x0070FF, 0xC000FF),
    "pastel": _hues(0xFF90A8, 0xFFE088, 0x90FFB0, 0x88C0FF, 0xD098FF),
    "rainbow": _hues(0xFF0000, 0xFFFF00, 0x00FF00, 0x00FFFF, 0x0000FF, 0xFF00FF),
    "screen": (rgb(0x3868FF), *_whites(9000, 5000), *_hues(0x70E0D0, 0xFFB070)),
    "sky": (*_hues(0x1060FF, 0x68B0FF), kelvin(6000)),
    "storm": _hues(0x2018C0, 0x4058E0, 0x90A0FF),
    "tropical": _hues(0x00D0B0, 0xFFD000, 0xFF5030, 0xFF1890),
    "twilight": _hues(0x2010D0, 0xA020C0, 0xFF4060, 0xFFA030),
    "vintage": (*_hues(0xFF2010, 0x20C040, 0xFF9800, 0x2060FF), kelvin(2400)),
    "whites": _whites(2000, 2700, 4000, 6500),
}

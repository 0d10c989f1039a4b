"""Read numbers, colours and pixel ranges as people and templates write them."""

from collections.abc import Mapping
from datetime import timedelta
import math
import re
from typing import Any, Final
import unicodedata

import numpy as np

from homeassistant.util.color import COLORS

from .const import MAX_TEXT
from .errors import InputError
from .leds.color import BLACK, Color, Mode, kelvin, rgb
from .leds.colorimetry import MAX_KELVIN, MIN_KELVIN
from .leds.paint import Indices
from .leds.palettes import Palette
from .names import find, fold

MAX_COLORS: Final = 256
MAX_NAME: Final = 100
# A year. Longer can only be a mistake.
MAX_SECONDS: Final = 365 * 86_400

NAMED_COLORS: Final = {
    name: Color(Mode.RGB, tuple(value)) for name, value in COLORS.items()
} | {
    "amber": rgb(0xFFBF00),
    "off": BLACK,
    "candlelight": kelvin(1900),
    "warm white": kelvin(2700),
    "soft white": kelvin(3000),
    "natural white": kelvin(4000),
    "neutral white": kelvin(4000),
    "daylight": kelvin(5500),
    "cool white": kelvin(6500),
    "cold white": kelvin(6500),
}

_HEX: Final = re.compile(r"(?:#|0x)?([0-9a-f]{3}|[0-9a-f]{6}|[0-9a-f]{8})")
_KELVIN: Final = re.compile(r"([0-9]{1,9}(?:\.[0-9]*)?)°?k(?:elvin)?")
_NUMBERS: Final = re.compile(r"(?:rgbw?)?\s*[\[(]?([-0-9.,;\s]+)[\])]?")
_LEVEL: Final = re.compile(r"-?[0-9]{1,3}(\.[0-9]+)?")
_RANGE: Final = re.compile(r"(-?[0-9]+)(?:\.0)?(?:-([0-9]+)(?:\.0)?)?")
_CLOCK: Final = re.compile(r"([0-9]{1,4}):([0-9]{1,2})(?::([0-9]{1,2}(?:\.[0-9]+)?))?")
_UNITS: Final = {
    "milliseconds": 0.001,
    "seconds": 1,
    "minutes": 60,
    "hours": 3600,
    "days": 86_400,
}
_SHORT_UNITS: Final = {
    "ms": 0.001,
    "s": 1,
    "sec": 1,
    "m": 60,
    "min": 60,
    "h": 3600,
    "hr": 3600,
}


def text(value: Any, field: str) -> str:
    """Return a value as text, without stray spaces and within the limit."""
    if isinstance(value, int) and value.bit_length() > 1000:
        raise InputError("text_too_long", field=field, limit=MAX_TEXT // 1024)
    result = str(value)
    if len(result) > MAX_TEXT or len(result.encode(errors="replace")) > MAX_TEXT:
        raise InputError("text_too_long", field=field, limit=MAX_TEXT // 1024)
    return result.replace("\ufeff", "").replace("\u200b", "").strip()


def name(value: Any) -> str:
    """Return a name for a strip, a segment or a preset, on one line."""
    written = " ".join(text("" if value is None else value, "name").split())
    if not fold(written):
        raise InputError("empty_name", "name")
    if len(written) > MAX_NAME:
        raise InputError("name_too_long", "name", limit=MAX_NAME)
    # A lone surrogate could not be stored.
    return written.encode(errors="replace").decode()


def _plain(value: Any, field: str) -> str:
    """Return text in lower case, with ASCII for wide digits and typeset dashes."""
    result = unicodedata.normalize("NFKC", text(value, field)).lower()
    return re.sub(r"[\u2010-\u2015\u2212]", "-", result)


def number(value: Any, field: str, lowest: float, highest: float) -> float:
    """Return a finite number within a range. Takes `42`, `"42,5"` and `"42 %"`."""
    written = _plain(value, field)
    if highest == 100:
        written = written.removesuffix("%")
    try:
        # A comma before three digits may be either a decimal or a thousands mark.
        result = float(re.sub(r",(?![0-9]{3}$)", ".", written))
    except ValueError:
        result = math.nan
    if not math.isfinite(result):
        raise InputError("not_a_number", field, field=field, value=value)
    if not lowest <= result <= highest:
        raise InputError(
            "out_of_range",
            field,
            field=field,
            value=value,
            lowest=lowest,
            highest=highest,
        )
    return result


def whole_number(value: Any, field: str, lowest: int, highest: int) -> int:
    """Return a count within a range."""
    result = number(value, field, lowest, highest)
    if not result.is_integer():
        raise InputError("not_whole", field, field=field, value=value)
    return int(result)


def seconds(value: Any, field: str) -> float:
    """Return a length of time. Takes `90`, `"1.5 min"`, `"00:01:30"` and `{minutes: 1}`."""
    if isinstance(value, timedelta):
        value = value.total_seconds()
    elif isinstance(value, Mapping) and value and set(value) <= set(_UNITS):
        value = sum(
            number(n, field, 0, MAX_SECONDS) * _UNITS[u] for u, n in value.items()
        )
    elif clock := _CLOCK.fullmatch(written := _plain(value, field)):
        value = int(clock[1]) * 3600 + int(clock[2]) * 60 + float(clock[3] or 0)
    elif amount := re.fullmatch(r"([0-9.,]{1,20}) ?([a-z]+)", written):
        unit, single = amount[2], amount[2].removesuffix("s")
        if (
            factor := _SHORT_UNITS.get(unit)
            or _SHORT_UNITS.get(single)
            or _UNITS.get(f"{single}s")
        ):
            value = number(amount[1], field, 0, MAX_SECONDS) * factor
    return number(value, field, 0, MAX_SECONDS)


def boolean(value: Any, field: str) -> bool:
    """Return yes or no."""
    written = _plain(value, field)
    if written not in ("true", "yes", "on", "1", "false", "no", "off", "0"):
        raise InputError("not_a_boolean", field=field, value=value)
    return written in ("true", "yes", "on", "1")


def color(value: Any, field: str) -> Color:
    """Return a colour from a name, a hex code, a temperature or three or four numbers."""
    written = _plain(value, field)
    if isinstance(value, list | tuple):
        return _from_numbers(value, field)
    compact = re.sub(r"\s+", "", written)
    if temperature := _KELVIN.fullmatch(compact):
        return kelvin(round(number(temperature[1], field, MIN_KELVIN, MAX_KELVIN)))
    if re.fullmatch(r"[0-9]{2}[05]0(\.0)?", written):
        return kelvin(round(number(written, field, MIN_KELVIN, MAX_KELVIN)))
    # YAML reads an unquoted 004400 or 0xff0000 as a number with other digits.
    if type(value) in (int, float) and not re.fullmatch(r"[0-9]{6}", written):
        raise InputError("number_as_color", field=field, value=value)
    if listed := _NUMBERS.fullmatch(written):
        parts = re.findall(r"[^,;\s]+", listed[1])
        if len(parts) > 1:
            return _from_numbers(parts, field)
    if code := _HEX.fullmatch(compact):
        digits = (
            code[1] if len(code[1]) > 3 else "".join(2 * digit for digit in code[1])
        )
        return _from_numbers(list(bytes.fromhex(digits)), field)
    # YAML reads a bare `off` as false, and an unquoted `#ff8800` as nothing.
    if value is False:
        return BLACK
    if value is None or not fold(written):
        raise InputError("empty_color", field=field)
    return NAMED_COLORS[find(written, NAMED_COLORS, "unknown_color")]


def _from_numbers(values: list[Any] | tuple[Any, ...], field: str) -> Color:
    if len(values) not in (3, 4):
        raise InputError("color_length", value=list(values[:10]))
    levels = tuple(round(number(value, field, 0, 255)) for value in values)
    return Color(Mode.RGB if len(levels) == 3 else Mode.RGBW, levels)


def colors(value: Any, field: str) -> Palette:
    """Return the colours in a list, in text with commas between them, or just one."""
    if isinstance(value, list | tuple) and len(value) == 1:
        # The action editor makes a list of whatever was typed in its one box.
        value = value[0]
    written = _plain(value, field)
    items = value
    if not isinstance(value, list | tuple):
        if _is_list(written):
            written = written[1:-1]
        items = re.findall(r"(?:rgbw?)?[\[(][^\[\]()]*[\])]|[^,;\n\[\]()]+", written)
        items = [bare for item in items if (bare := item.strip(" \t\r'\""))]
    if not 1 <= len(items) <= MAX_COLORS:
        raise InputError("color_count", field=field, limit=MAX_COLORS)
    if all(_LEVEL.fullmatch(str(item).strip()) for item in items):
        return (_from_numbers(items, field),)
    return tuple(color(item, field) for item in items)


def _is_list(written: str) -> bool:
    """Return whether the first bracket closes at the end, unlike in `[1,2,3], [4,5,6]`."""
    inner = written[1:-1]
    return written[:1] + written[-1:] == "[]" and inner.find("[") <= inner.find("]")


def pixels(value: Any, count: int, light: str) -> Indices:
    """Return the pixels in a number, a list, or text such as `3, 10-19`."""
    written = re.sub(r"[\[\](){}'\"]", " ", _plain(value, "pixels"))
    written = re.sub(
        r"(?<=[0-9]) ?(?:-|\.\.|to) ?(?=[0-9])", "-", " ".join(written.split())
    )
    items = re.findall(r"[^,;\s]+", written)
    if not items:
        raise InputError("invalid_pixels", value=value)
    chosen = np.zeros(count, np.bool_)
    for item in items:
        if not (ends := _RANGE.fullmatch(item)):
            raise InputError("invalid_pixels", value=item)
        first, last = sorted(float(end or ends[1]) for end in ends.groups())
        if first < 0 or last >= count:
            raise InputError(
                "pixel_out_of_range", value=item, light=light, last=count - 1
            )
        chosen[int(first) : int(last) + 1] = True
    return np.flatnonzero(chosen)

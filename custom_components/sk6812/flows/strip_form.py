"""The fields that every strip has, and their checks."""

from collections.abc import Mapping
import math
import re
from typing import Any, Final

import voluptuous as vol

from homeassistant.const import CONF_NAME
from homeassistant.helpers.selector import (
    NumberSelector,
    NumberSelectorConfig,
    NumberSelectorMode,
    SelectSelector,
    SelectSelectorConfig,
    SelectSelectorMode,
    TextSelector,
)

from .. import parse
from ..const import (
    CONF_CHIP,
    CONF_COLOR_ORDER,
    CONF_MAX_CURRENT,
    CONF_PIXELS,
    CONF_WHITE,
)
from ..errors import InputError
from ..leds.chips import (
    CHIPS,
    DEFAULT_CHIP,
    DEFAULT_WHITE,
    MAX_PIXELS,
    WHITE_GRADES,
    Chip,
)
from ..settings import Settings
from ..transports.base import LinkError

MAX_CURRENT: Final = 1_000_000


def number_box(unit: str | None = None, step: float = 1) -> NumberSelector:
    """Return a box with no bounds of its own, so that we can word the refusal."""
    config = NumberSelectorConfig(mode=NumberSelectorMode.BOX, step=step)
    if unit:
        config["unit_of_measurement"] = unit
    return NumberSelector(config)


def choice(
    key: str, options: list[str], mode: SelectSelectorMode = SelectSelectorMode.DROPDOWN
) -> SelectSelector:
    """Return a choice among translated options."""
    return SelectSelector(
        SelectSelectorConfig(options=options, translation_key=key, mode=mode)
    )


NAME_FIELD: Final = {vol.Required(CONF_NAME): TextSelector()}
CHIP_FIELD: Final = {
    vol.Required(CONF_CHIP, default=DEFAULT_CHIP): choice(CONF_CHIP, [*CHIPS])
}
WHITE_FIELD: Final = {
    vol.Required(CONF_WHITE, default=DEFAULT_WHITE): choice(CONF_WHITE, [*WHITE_GRADES])
}
# Without this the frontend opens a required number at 0.
BLANK: Final = {"suggested_value": ""}
PIXELS_FIELD: Final = {vol.Required(CONF_PIXELS, description=BLANK): number_box()}
OUTPUT_FIELDS: Final = {
    vol.Required(CONF_MAX_CURRENT, default=0): number_box("mA"),
    vol.Optional(CONF_COLOR_ORDER): TextSelector(),
}


def prefilled(
    fields: Mapping[vol.Marker, Any], values: Mapping[str, Any]
) -> vol.Schema:
    """Return a form that shows these values, and keeps them where a field is left out."""
    schema = {}
    for marker, selector in fields.items():
        key = marker.schema
        if key not in values:
            schema[marker] = selector
        elif isinstance(marker, vol.Required):
            schema[vol.Required(key, default=values[key])] = selector
        else:
            schema[vol.Optional(key, description={"suggested_value": values[key]})] = (
                selector
            )
    return vol.Schema(schema)


def form_error(
    error: InputError | LinkError, link_field: str = "base"
) -> tuple[dict[str, str], dict[str, str]]:
    """Return a form's errors and their placeholders."""
    field = error.field if isinstance(error, InputError) else link_field
    return {field: error.key}, error.details


def clean_pixels(value: Any) -> int:
    """Return a strip's length."""
    return parse.whole_number(value, CONF_PIXELS, 1, MAX_PIXELS)


def clean_order(value: str, chip: Chip) -> str:
    """Return an order typed as `GRBW`, `g r b w` or `G-R-B-Y`."""
    order = re.sub(
        r"[\s,_/+-]", "", parse.text(value, CONF_COLOR_ORDER).upper()
    ).replace("Y", "A")
    if sorted(order) != sorted(chip.order):
        raise InputError(
            "invalid_order",
            CONF_COLOR_ORDER,
            value=value,
            dies=", ".join(chip.dies),
            example=chip.order,
        )
    return order


def clean_output(
    answers: Mapping[str, Any], data: Mapping[str, Any], options: Mapping[str, Any]
) -> dict[str, Any]:
    """Return the options with the answers to OUTPUT_FIELDS. No order means the default."""
    cleaned = {key: value for key, value in options.items() if key != CONF_COLOR_ORDER}
    if (order := answers.get(CONF_COLOR_ORDER, "")).strip():
        cleaned[CONF_COLOR_ORDER] = clean_order(order, CHIPS[data[CONF_CHIP]])
    limit = answers.get(CONF_MAX_CURRENT, 0)
    cleaned[CONF_MAX_CURRENT] = parse.whole_number(
        limit, CONF_MAX_CURRENT, 0, MAX_CURRENT
    )
    power = Settings.read("", data, cleaned).power
    if 0 < power.limit_ma < round(power.idle_ma, 6):
        raise InputError(
            "limit_below_idle",
            CONF_MAX_CURRENT,
            idle=math.ceil(round(power.idle_ma, 6)),
        )
    return cleaned

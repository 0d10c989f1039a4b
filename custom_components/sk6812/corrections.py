"""Which of a user's corrections still hold when the strip's description changes."""

from collections.abc import Mapping
from typing import Any

from .const import CONF_CHIP, CONF_COLOR_ORDER, CONF_MAX_CURRENT, CONF_WHITE


def options_after(
    options: Mapping[str, Any], old: Mapping[str, Any], new: Mapping[str, Any]
) -> dict[str, Any]:
    """Return the options without those that corrected another chip or white grade."""
    stale: tuple[str, ...] = ()
    if new[CONF_CHIP] != old[CONF_CHIP]:
        stale = (CONF_COLOR_ORDER, "_kelvin", "_gain", "_current")
    elif new[CONF_WHITE] != old[CONF_WHITE]:
        stale = ("white_kelvin",)
    return {
        key: value
        for key, value in options.items()
        if key == CONF_MAX_CURRENT or not key.endswith(stale)
    }

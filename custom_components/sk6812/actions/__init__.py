"""The integration's actions.

Each handler reads and checks all its input, for all its targets, before it changes
any. Schemas only name the fields, since their own errors are not translated.
"""

from typing import Final

import voluptuous as vol

from homeassistant.const import Platform
from homeassistant.core import HomeAssistant, SupportsResponse, callback
from homeassistant.helpers import service

from ..const import DOMAIN
from . import effects, generate, pixels, presets

BRIGHTNESS: Final = ("brightness", "brightness_pct")
TUNING: Final = ("speed", "intensity", "palette", "colors", "reverse")

# Each action's handler, required fields and optional fields.
ACTIONS: Final = {
    "start_effect": (
        effects.async_start_effect,
        ("effect",),
        (*TUNING, *BRIGHTNESS, "duration", "transition"),
    ),
    "stop_effect": (effects.async_stop_effect, (), ("transition",)),
    "alert": (effects.async_alert, (), ("color", "effect", "duration", *BRIGHTNESS)),
    "set_pixels": (pixels.async_set_pixels, ("pixels", "color"), ("transition",)),
    "set_gradient": (
        pixels.async_set_gradient,
        ("colors",),
        (*BRIGHTNESS, "transition"),
    ),
    "show_progress": (
        pixels.async_show_progress,
        ("value",),
        ("color", "background", *BRIGHTNESS, "transition"),
    ),
    "set_channels": (pixels.async_set_channels, ("channels",), ()),
    "get_frame": (pixels.async_get_frame, (), ()),
    "save_preset": (presets.async_save_preset, ("name",), ()),
    "delete_preset": (presets.async_delete_preset, ("name",), ()),
}


@callback
def async_register_actions(hass: HomeAssistant) -> None:
    """Register every action."""
    for name, (handler, required, optional) in ACTIONS.items():
        service.async_register_batched_platform_entity_service(
            hass,
            DOMAIN,
            name,
            entity_domain=Platform.LIGHT,
            func=handler,
            schema={vol.Required(field): object for field in required}
            | {vol.Optional(field): object for field in optional},
            supports_response=(
                SupportsResponse.ONLY if name == "get_frame" else SupportsResponse.NONE
            ),
        )
    generate.async_register(hass)

"""The websocket commands behind the dashboard card. They only read: actions command."""

from base64 import b64encode
from typing import Any

import voluptuous as vol

from homeassistant.auth.permissions.const import POLICY_READ
from homeassistant.components import websocket_api
from homeassistant.components.websocket_api.connection import ActiveConnection
from homeassistant.components.websocket_api.const import ERR_NOT_FOUND
from homeassistant.components.websocket_api.decorators import (
    async_response,
    websocket_command,
)
from homeassistant.config_entries import ConfigEntryState
from homeassistant.const import ATTR_ENTITY_ID, Platform
from homeassistant.core import HomeAssistant, callback
from homeassistant.exceptions import Unauthorized
from homeassistant.helpers import config_validation as cv, entity_registry as er

from .const import DOMAIN
from .controller import SK6812ConfigEntry
from .feed import Feed, part_of
from .leds import preview
from .leds.chips import MAX_PIXELS
from .leds.mixer import Mixer
from .leds.palettes import Palette

type Message = dict[str, Any]


@callback
def async_register_commands(hass: HomeAssistant) -> None:
    """Register the card's commands."""
    for command in (subscribe, next_frame, previews):
        websocket_api.async_register_command(hass, command)


@websocket_command(
    {
        vol.Required("type"): f"{DOMAIN}/subscribe",
        vol.Required(ATTR_ENTITY_ID): cv.entity_id,
        vol.Optional("points", default=MAX_PIXELS): vol.All(int, vol.Range(min=1)),
    }
)
@callback
def subscribe(hass: HomeAssistant, connection: ActiveConnection, msg: Message) -> None:
    """Send a light's layout and frame, and then their changes."""
    if found := _find_light(hass, connection, msg):
        feed = Feed(hass, connection, msg["id"], *found, msg["points"])
        connection.subscriptions[msg["id"]] = feed
        connection.send_result(msg["id"])
        feed.async_start()


@websocket_command(
    {vol.Required("type"): f"{DOMAIN}/next_frame", vol.Required("subscription"): int}
)
@callback
def next_frame(hass: HomeAssistant, connection: ActiveConnection, msg: Message) -> None:
    """Let a subscription send its next frame."""
    if isinstance(feed := connection.subscriptions.get(msg["subscription"]), Feed):
        feed.async_next_frame()
        connection.send_result(msg["id"])
    else:
        connection.send_error(msg["id"], ERR_NOT_FOUND, "No such subscription")


@websocket_command(
    {
        vol.Required("type"): f"{DOMAIN}/previews",
        vol.Required(ATTR_ENTITY_ID): cv.entity_id,
    }
)
@async_response
async def previews(
    hass: HomeAssistant, connection: ActiveConnection, msg: Message
) -> None:
    """Answer with every effect and palette, as this light would show it."""
    if not (found := _find_light(hass, connection, msg)):
        return
    entry, light = found
    loaded = entry.state is ConfigEntryState.LOADED
    if not loaded or not (look := entry.runtime_data.strip.looks.get(part_of(light))):
        connection.send_error(
            msg["id"], ERR_NOT_FOUND, f"{light.entity_id} is not loaded"
        )
        return
    mixer = entry.runtime_data.renderer.mixer
    result = await hass.async_add_executor_job(
        _draw_previews, mixer, look.tuning.colors
    )
    connection.send_result(msg["id"], result)


def _draw_previews(mixer: Mixer, colors: Palette) -> Message:
    def encode(pictures: dict[str, bytes]) -> dict[str, str]:
        return {name: b64encode(rgb).decode() for name, rgb in pictures.items()}

    return {
        "points": preview.POINTS,
        "fps": preview.FPS,
        "effects": encode(preview.effect_clips(mixer, colors)),
        "palettes": encode(preview.palette_samples(mixer, colors)),
    }


def _find_light(
    hass: HomeAssistant, connection: ActiveConnection, msg: Message
) -> tuple[SK6812ConfigEntry, er.RegistryEntry] | None:
    """Return the message's light and its entry, or answer that there is none."""
    entity_id = msg[ATTR_ENTITY_ID]
    if not connection.user.permissions.check_entity(entity_id, POLICY_READ):
        raise Unauthorized(entity_id=entity_id, permission=POLICY_READ)
    light = er.async_get(hass).async_get(entity_id)
    if light and (light.platform, light.domain) == (DOMAIN, Platform.LIGHT):
        return hass.config_entries.async_get_known_entry(
            light.config_entry_id or ""
        ), light
    connection.send_error(
        msg["id"], ERR_NOT_FOUND, f"{entity_id} is not an SK6812 light"
    )
    return None

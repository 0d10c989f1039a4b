"""Tell when one light action reaches both a strip and its segments.

Core hands such a call to each light in turn. A toggle or a brightness step would
then act on a segment twice: once through the strip, and once by itself.
"""

import asyncio
from collections.abc import Mapping
from typing import Any, Final

import voluptuous as vol

from homeassistant.const import (
    ATTR_DOMAIN,
    ATTR_SERVICE_DATA,
    ENTITY_MATCH_ALL,
    EVENT_CALL_SERVICE,
    Platform,
)
from homeassistant.core import Context, Event, HomeAssistant, callback
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers.target import (
    TargetSelection,
    async_extract_referenced_entity_ids,
)
from homeassistant.util.hass_dict import HassKey
from homeassistant.util.limited_size_dict import LimitedSizeDict

from .const import DOMAIN

# The data of each context's latest light action.
DATA_CALLS: HassKey[LimitedSizeDict[str, Mapping[str, Any]]] = HassKey(
    f"{DOMAIN}_calls"
)
REMEMBERED: Final = 64
TARGET_SCHEMA: Final = vol.Schema(cv.ENTITY_SERVICE_FIELDS, extra=vol.REMOVE_EXTRA)


@callback
def async_watch_light_calls(hass: HomeAssistant) -> None:
    """Remember the targets of light actions, which core does not show to entities."""
    calls = hass.data[DATA_CALLS] = LimitedSizeDict(size_limit=REMEMBERED)

    @callback
    def remember(event: Event) -> None:
        if event.data[ATTR_DOMAIN] == Platform.LIGHT:
            calls.pop(event.context.id, None)
            calls[event.context.id] = event.data[ATTR_SERVICE_DATA]

    hass.bus.async_listen(EVENT_CALL_SERVICE, remember)


async def async_targeted_together(
    hass: HomeAssistant, context: Context | None, entity_ids: set[str | None]
) -> bool:
    """Return whether the light action under way reaches all of these."""
    # An event fired from within another is delivered only after it.
    await asyncio.sleep(0)
    if context is None or (data := hass.data[DATA_CALLS].get(context.id)) is None:
        return False
    selection = TargetSelection(TARGET_SCHEMA(dict(data)))
    if ENTITY_MATCH_ALL in selection.entity_ids:
        return True
    reached = async_extract_referenced_entity_ids(hass, selection)
    return entity_ids <= reached.referenced | reached.indirectly_referenced

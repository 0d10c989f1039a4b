"""Intents that start and stop effects by voice."""

from dataclasses import replace
import re
from typing import Any, override

import voluptuous as vol

from homeassistant.components.light import ATTR_EFFECT
from homeassistant.const import ATTR_ENTITY_ID, Platform
from homeassistant.core import HomeAssistant, State
from homeassistant.exceptions import ServiceValidationError
from homeassistant.helpers import (
    config_validation as cv,
    device_registry as dr,
    entity_registry as er,
    intent,
)

from .const import DOMAIN
from .names import fold

TARGET_SLOTS = {vol.Optional("name"): cv.string, vol.Optional("area"): cv.string}


async def async_setup_intents(hass: HomeAssistant) -> None:
    """Register the intents."""
    intent.async_register(hass, StartEffectHandler())
    intent.async_register(hass, StopEffectHandler())


class EffectHandler(intent.IntentHandler):
    """Acts on those of our lights that are exposed to the assistant."""

    platforms = {Platform.LIGHT}

    async def _async_act(
        self,
        request: intent.Intent,
        lights: list[State],
        action: str,
        data: dict[str, Any],
        speech: str,
    ) -> intent.IntentResponse:
        response = request.create_response()
        try:
            await request.hass.services.async_call(
                DOMAIN,
                action,
                {ATTR_ENTITY_ID: [light.entity_id for light in lights], **data},
                blocking=True,
                context=request.context,
            )
        except ServiceValidationError as err:
            response.async_set_error(
                intent.IntentResponseErrorCode.FAILED_TO_HANDLE, str(err)
            )
            return response
        response.async_set_states(lights)
        response.async_set_speech(speech)
        return response


class StartEffectHandler(EffectHandler):
    """Start an effect or a preset."""

    intent_type = "SK6812StartEffect"
    description = "Starts an effect, such as fire or rainbow, or a saved preset on an SK6812 LED strip"

    @property
    @override
    def slot_schema(self) -> dict[vol.Marker, Any]:
        """Return the slots."""
        return {vol.Required(ATTR_EFFECT): cv.string, **TARGET_SLOTS}

    @override
    async def async_handle(self, intent_obj: intent.Intent) -> intent.IntentResponse:
        """Start the effect."""
        spoken = self.async_validate_slots(intent_obj.slots)[ATTR_EFFECT][
            "value"
        ].strip()
        lights = _targets(intent_obj)
        # The wildcard takes the article along, which a preset's name may have.
        if not _offering(lights, spoken):
            spoken = re.sub(r"^(the|an?|my) ", "", spoken, flags=re.IGNORECASE)
        lights = _offering(lights, spoken) or lights
        return await self._async_act(
            intent_obj,
            lights,
            "start_effect",
            {ATTR_EFFECT: spoken},
            f"Started {spoken}",
        )


class StopEffectHandler(EffectHandler):
    """Go back to the look before the effect."""

    intent_type = "SK6812StopEffect"
    description = "Stops the effect on an SK6812 LED strip"

    @property
    @override
    def slot_schema(self) -> dict[vol.Marker, Any]:
        """Return the slots."""
        return {vol.Optional(ATTR_EFFECT): cv.string, **TARGET_SLOTS}

    @override
    async def async_handle(self, intent_obj: intent.Intent) -> intent.IntentResponse:
        """Stop the effect."""
        return await self._async_act(
            intent_obj, _targets(intent_obj), "stop_effect", {}, "Stopped the effect"
        )


def _offering(lights: list[State], name: str) -> list[State]:
    """Return the lights that have an effect or a preset of this name."""
    return [
        light
        for light in lights
        if fold(name) in map(fold, light.attributes.get("effect_list", ()))
    ]


def _targets(request: intent.Intent) -> list[State]:
    """Return the lights named, or else those in the speaker's area, or else all."""
    hass = request.hass
    registry = er.async_get(hass)
    ours = [
        state
        for state in hass.states.async_all(Platform.LIGHT)
        if (entity := registry.async_get(state.entity_id)) and entity.platform == DOMAIN
    ]
    name, area = (request.slots.get(slot, {}).get("value") for slot in ("name", "area"))
    asked = intent.MatchTargetsConstraints(
        name=name, area_name=area, domains={Platform.LIGHT}, assistant=request.assistant
    )
    attempts = [asked]
    device = dr.async_get(hass).async_get(request.device_id or "")
    if not name and not area and device and device.area_id:
        attempts.insert(0, replace(asked, area_name=device.area_id))
    for constraints in attempts:
        result = intent.async_match_targets(hass, constraints, states=ours)
        if result.is_match:
            return result.states
    raise intent.MatchFailedError(result, asked)

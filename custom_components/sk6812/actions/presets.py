"""Save and delete presets."""

from typing import Final

from homeassistant.core import ServiceCall

from .. import parse
from ..errors import InputError
from ..leds.effects import EFFECTS
from ..leds.report import EFFECT_OFF, EFFECT_PAINTED, EFFECT_SOLID, STATE_EFFECTS, Looks
from ..light import StripLight
from ..names import fold
from .common import outermost

# Presets share the effect list with these.
TAKEN: Final = frozenset(
    map(
        fold,
        (*EFFECTS, *STATE_EFFECTS, EFFECT_OFF, EFFECT_PAINTED, EFFECT_SOLID, "none"),
    )
)


async def async_save_preset(lights: list[StripLight], call: ServiceCall) -> None:
    """Save each light's whole look, and return once it is on disk."""
    name = parse.name(call.data["name"])
    lights = outermost(lights)
    for light in lights:
        presets = light.controller.presets
        # A preset keeps its name when a later release adds an effect that has it.
        if fold(name) in TAKEN and not presets.find(light.light, name):
            raise InputError("preset_name_taken", value=name)
        siblings = [
            other.light for other in lights if other.controller is light.controller
        ]
        presets.check_room(siblings, name)
    snapshots = [light.controller.strip.snapshot(light.light) for light in lights]
    for light, looks in zip(lights, snapshots, strict=True):
        await _async_put(light, name, looks, call)


async def async_delete_preset(lights: list[StripLight], call: ServiceCall) -> None:
    """Delete a preset. A light that shows it keeps its look."""
    name = parse.name(call.data["name"])
    for light in outermost(lights):
        light.controller.presets.require(light.light, name)
    for light in outermost(lights):
        await _async_put(light, name, None, call)


async def _async_put(
    light: StripLight, name: str, looks: Looks | None, call: ServiceCall
) -> None:
    controller = light.controller
    old_name = controller.presets.find(light.light, name)
    await controller.presets.async_put(light.light, name, looks)
    with controller.command(None, context=call.context):
        if old_name and controller.strip.looks[light.light].preset == old_name:
            controller.strip.name(light.light, None)

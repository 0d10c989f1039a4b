"""Start and stop effects, and show alerts."""

from dataclasses import replace
from typing import Any, Final

from homeassistant.core import ServiceCall

from .. import parse
from ..errors import InputError
from ..leds.color import WHITE
from ..leds.effects import EFFECTS
from ..leds.look import (
    FULL,
    PALETTE_CHOICES,
    PALETTE_CUSTOM,
    PALETTE_DEFAULT,
    Running,
    Tuning,
)
from ..leds.paint import Paint
from ..leds.renderer import Alert
from ..leds.report import EFFECT_SOLID
from ..light import StripLight
from ..names import find
from .common import brightness_of, commands, optional, outermost, percent

ALERT_SECONDS: Final = 3


def _palette(value: Any, field: str) -> str:
    return find(parse.text(value, field), PALETTE_CHOICES, "unknown_palette")


def _tuning_in(call: ServiceCall) -> dict[str, Any]:
    readers = {
        "speed": percent,
        "intensity": percent,
        "palette": _palette,
        "colors": parse.colors,
        "reverse": parse.boolean,
    }
    settings: dict[str, Any] = {
        field: read(call.data[field], field)
        for field, read in readers.items()
        if field in call.data
    }
    if "colors" in settings:
        if settings.get("palette", PALETTE_CUSTOM) not in (
            PALETTE_CUSTOM,
            PALETTE_DEFAULT,
        ):
            raise InputError("palette_and_colors")
        settings["palette"] = PALETTE_CUSTOM
    return settings


async def async_start_effect(lights: list[StripLight], call: ServiceCall) -> None:
    """Start an effect or a preset. An effect that is running takes the new settings live."""
    lights = outermost(lights)
    name = parse.text(call.data["effect"], "effect")
    settings, brightness = _tuning_in(call), brightness_of(call)
    # No duration and a duration of 0 both mean the effect's own.
    duration = optional(call, "duration", parse.seconds) or None
    if any(light.controller.presets.find(light.light, name) for light in lights):
        if duration:
            raise InputError("preset_with_duration", value=name)
        _recall(lights, call, name, brightness, settings)
        return
    effect = EFFECTS[find(name, EFFECTS, "unknown_effect")]
    duration = duration or effect.duration
    first = lights[0]
    # One pace and one start for all, which keeps them in step.
    settings.setdefault("speed", first.controller.strip.looks[first.light].tuning.speed)
    running = first.controller.strip.running(first.light, effect.id)
    if duration or (running and running.duration):
        running = None
    for light, now in commands(lights, call):
        run = (
            replace(running, paint=Paint())
            if running
            else Running(effect.id, now, duration)
        )
        light.controller.strip.play(light.light, run, brightness, **settings)


def _recall(
    lights: list[StripLight],
    call: ServiceCall,
    name: str,
    brightness: int | None,
    settings: dict[str, Any],
) -> None:
    saved = {
        light.entity_id: light.controller.presets.require(light.light, name)
        for light in lights
    }
    for light, now in commands(lights, call):
        controller, preset = light.controller, saved[light.entity_id]
        looks = controller.presets.looks(light.light, preset)
        controller.strip.recall(light.light, preset, looks, now, brightness)
        controller.strip.tune(light.light, **settings)


async def async_stop_effect(lights: list[StripLight], call: ServiceCall) -> None:
    """Go back to the look before the effect."""
    for light, _ in commands(lights, call):
        light.controller.strip.stop(light.light)


async def async_alert(lights: list[StripLight], call: ServiceCall) -> None:
    """Cover the lights for a while. Their looks and states go on beneath."""
    color = optional(call, "color", parse.color)
    name = parse.text(call.data.get("effect", EFFECT_SOLID), "effect")
    effect = find(name, [EFFECT_SOLID, *EFFECTS], "unknown_effect")
    duration = parse.seconds(call.data.get("duration", ALERT_SECONDS), "duration")
    now = lights[0].controller.clock.now()
    alert = Alert(
        content=Running(effect, now, duration) if effect in EFFECTS else color or WHITE,
        tuning=Tuning(
            palette=PALETTE_CUSTOM if color else PALETTE_DEFAULT,
            colors=(color or WHITE,),
        ),
        brightness=brightness_of(call) or FULL,
        ends=now + duration,
    )
    for light in outermost(lights):
        light.controller.async_alert(light.light, alert, now)

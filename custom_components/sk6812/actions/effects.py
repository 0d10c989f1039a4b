"""Start and stop effects, and show alerts."""

from collections.abc import Callable
from dataclasses import replace
from functools import cache
from typing import Any, Final

from homeassistant.core import ServiceCall

from .. import parse
from ..clock import async_get_clock
from ..commands import playlists
from ..commands.fixtures import Fixture
from ..commands.queue import Turn
from ..commands.showing import common_settings, require_input, require_room, run_of
from ..commands.values import Command, Cover, Play, Recall, Stop, TurnOn
from ..errors import InputError
from ..leds.color import WHITE
from ..leds.effects import EFFECTS
from ..leds.look import FULL, PALETTE_CUSTOM, PALETTE_DEFAULT, Aspect, Running, Tuning
from ..leds.readings import Kind
from ..leds.renderer import Alert
from ..leds.report import EFFECT_OFF, EFFECT_SOLID
from ..library.playlists import Item
from ..library.store import async_get_library
from ..light import StripLight
from ..names import find
from .common import (
    async_command_all,
    async_command_each,
    async_require_readable,
    brightness_of,
    content_and,
    optional,
    percent,
    shares_of,
    transition_of,
)

ALERT_SECONDS: Final = 3
ITEM_FIELDS: Final = (
    *("effect", "speed", "intensity", "palette", "colors", "reverse", "source"),
    *("brightness", "brightness_pct", "duration", "transition"),
)


def _effect(value: Any, *also: str) -> str:
    name = parse.effect_name(value, "effect")
    return name if name in EFFECTS else find(name, [*also, *EFFECTS], "unknown_effect")


def _tuning_in(call: ServiceCall) -> dict[str, Any]:
    library = async_get_library(call.hass)
    readers: dict[str, Callable[[Any, str], Any]] = {
        "speed": percent,
        "intensity": percent,
        "palette": lambda value, field: library.palette(parse.text(value, field)),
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


def item_in(call: ServiceCall) -> Item:
    """Return the fields of `start_effect`, which a playlist's items have too."""
    source = optional(call, "source", parse.text)
    return Item(
        effect=parse.text(call.data["effect"], "effect"),
        settings=_tuning_in(call),
        brightness=brightness_of(call),
        # No duration and a duration of 0 both mean the effect's own.
        duration=optional(call, "duration", parse.seconds) or None,
        transition=transition_of(call),
        source=source.lower() if source else None,
    )


def require_effect(light: Fixture, item: Item, source: str | None = None) -> str:
    """Return the id of an item's effect, if the light can play it as it is asked to."""
    # The presets are there for the error's suggestions.
    if (effect := _effect(item.effect, EFFECT_OFF, *light.presets)) not in EFFECTS:
        return effect
    require_room(light, effect)
    require_input(light, effect)
    shows_entity = EFFECTS[effect].reads is Kind.HISTORY
    if shows_entity and not (item.source or source):
        raise InputError("needs_source", value=effect)
    if item.source and not shows_entity:
        raise InputError("source_not_shown", value=effect)
    return effect


async def async_start_effect(lights: list[StripLight], call: ServiceCall) -> None:
    """Start an effect, a preset or a playlist. A running effect takes new settings live."""
    fixtures, item = list(shares_of(lights)), item_in(call)
    name, settings, brightness = item.effect, dict(item.settings), item.brightness
    if item.source:
        await async_require_readable(call, item.source)
    transition = item.transition
    fade: dict[str, Any] = {"transition": transition, "named": content_and(brightness)}

    # Asked in the call's turn, and once for all lights.
    is_preset = cache(lambda: any(each.find_preset(name) for each in fixtures))

    def make(light: Fixture, turn: Turn) -> Command:
        if playlist := light.find_playlist(name):
            if settings or item.duration or item.source:
                raise InputError("playlist_with_settings", value=playlist)
            return replace(
                playlists.start(light, playlist, turn.now, brightness), **fade
            )
        if is_preset():
            if item.duration:
                raise InputError("preset_with_duration", value=name)
            preset, given = light.require_preset(name), tuple(settings.items())
            return Recall(preset, brightness, given, transition=transition)
        shown = light.look.effect.source if light.look.effect else None
        if (effect := require_effect(light, item, shown)) == EFFECT_OFF:
            return TurnOn(brightness, effect=EFFECT_OFF, **fade)
        # One pace and one start for all, which keeps them in step.
        run = run_of(fixtures[0], effect, item.duration, turn.now)
        if EFFECTS[effect].reads is Kind.HISTORY:
            run = replace(run, source=item.source or shown)
        pace = {"speed": fixtures[0].look.tuning.speed}
        return Play(
            run, brightness, common_settings(light, effect) | pace | settings, **fade
        )

    await async_command_each(lights, call, make)


async def async_stop_effect(lights: list[StripLight], call: ServiceCall) -> None:
    """Go back to the look before the effect."""
    transition = transition_of(call)
    named = Aspect.NONE if transition is None else Aspect.CONTENT
    await async_command_all(lights, call, Stop(transition=transition, named=named))


async def async_alert(lights: list[StripLight], call: ServiceCall) -> None:
    """Cover the lights for a while. Their looks and states go on beneath."""
    color = optional(call, "color", parse.color)
    effect = _effect(call.data.get("effect", EFFECT_OFF), EFFECT_OFF, EFFECT_SOLID)
    duration = parse.seconds(call.data.get("duration", ALERT_SECONDS), "duration")
    for light in shares_of(lights) if effect in EFFECTS else ():
        require_room(light, effect)
        require_input(light, effect)
    now = async_get_clock(call.hass).now()
    alert = Alert(
        content=Running(effect, now, duration) if effect in EFFECTS else color or WHITE,
        tuning=Tuning(
            palette=PALETTE_CUSTOM if color else PALETTE_DEFAULT,
            colors=(color or WHITE,),
        ),
        brightness=brightness_of(call) or FULL,
        ends=now + duration,
    )
    await async_command_all(lights, call, Cover(alert))

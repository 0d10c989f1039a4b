"""What the actions on lights share."""

from collections.abc import Callable, Iterator
from typing import Any

from homeassistant.core import ServiceCall

from .. import parse
from ..leds.layout import STRIP
from ..leds.look import FULL
from ..light import StripLight


def optional[T](
    call: ServiceCall, field: str, read: Callable[[Any, str], T]
) -> T | None:
    """Return a field's value, if it was given."""
    return read(call.data[field], field) if field in call.data else None


def percent(value: Any, field: str) -> float:
    """Return a number from 0 to 100."""
    return parse.number(value, field, 0, 100)


def brightness_of(call: ServiceCall) -> int | None:
    """Return the brightness, given as a light takes it or as a percentage."""
    level = optional(
        call, "brightness", lambda v, field: parse.number(v, field, 1, FULL)
    )
    share = optional(
        call, "brightness_pct", lambda v, field: parse.number(v, field, 1, 100)
    )
    if share is not None:
        level = share / 100 * FULL
    return None if level is None else round(level)


def outermost(lights: list[StripLight]) -> list[StripLight]:
    """Leave out segments whose strip is targeted too, as an area or a label does."""
    strips = {light.controller for light in lights if light.light == STRIP}
    return sorted(
        (
            light
            for light in lights
            if light.light == STRIP or light.controller not in strips
        ),
        key=lambda light: light.entity_id,
    )


def commands(
    lights: list[StripLight], call: ServiceCall, transition: float | None = None
) -> Iterator[tuple[StripLight, float]]:
    """Open a command on each light in turn, all at one moment, so that they stay in step."""
    if "transition" in call.data:
        transition = parse.seconds(call.data["transition"], "transition")
    now = lights[0].controller.clock.now()
    for light in outermost(lights):
        # A long fade of the brightness goes on, unless the call has its own transition.
        hurried = None if transition is None else light.light
        with light.controller.command(hurried, transition, call.context, now):
            yield light, now

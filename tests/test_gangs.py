"""Segments that are drawn together show what each would show alone."""

import random

import pytest

from custom_components.sk6812.leds import renderer

from .common import add_strip, call, frame

SEGMENTS = [
    ("A", 1, 4),
    ("B", 5, 4, True),
    ("C", 9, 4),
    ("D", 14, 3),
    ("E", {"leds": [[22, 22], [18, 20]]}),
]
COMMANDS = [
    ("light.turn_on", {"effect": "comet"}),
    ("light.turn_on", {"effect": "rainbow", "brightness": 255}),
    ("light.turn_on", {"brightness": 2}),
    ("light.turn_on", {"brightness": 90, "transition": 2}),
    ("light.turn_on", {"color_temp_kelvin": 2700}),
    ("light.turn_on", {"color_name": "teal", "transition": 1}),
    ("light.turn_off", {"transition": 1}),
    ("start_effect", {"effect": "comet", "speed": 70}),
    ("start_effect", {"effect": "sunrise", "duration": 3}),
    ("set_gradient", {"colors": "red, 2700K, blue"}),
    ("set_pixels", {"pixels": 1, "color": "3000K"}),
    ("alert", {"color": "red", "duration": 1}),
    ("sweep_on", {"duration": 2}),
]


@pytest.mark.parametrize("seed", range(3))
async def test_any_commands(hass, skip_time, monkeypatch, seed):
    chance = random.Random(seed)
    options = {"max_current": 500 * (seed % 2)}
    for name in ("One", "Two"):
        entry = await add_strip(
            hass, name=name, pixels=24, segments=SEGMENTS, options=options
        )
    gang_up, alone = renderer.gang_up, entry.runtime_data.strip.layout
    saved = []

    def gang_up_one(frame, gamma, layout, members):
        if layout is alone:
            return [member.region for member in members]
        gangs = gang_up(frame, gamma, layout, members)
        saved.append(len(members) - len(gangs))
        return gangs

    monkeypatch.setattr(renderer, "gang_up", gang_up_one)
    for step in range(40):
        action, data = chance.choice(COMMANDS)
        parts = chance.choice([[""], chance.sample(["_a", "_b", "_c", "_d", "_e"], 3)])
        for name in ("one", "two"):
            await call(hass, action, [f"light.{name}{part}" for part in parts], **data)
        await skip_time(0.7)
        assert await frame(hass, "light.one") == await frame(hass, "light.two"), step
    assert sum(saved) > 40


@pytest.mark.parametrize("brightness", [255, 120])
async def test_interleaved_segments_that_fill_the_strip(hass, skip_time, brightness):
    odd, even = ({"leds": [[n, n] for n in range(first, 8, 2)]} for first in (0, 1))
    await add_strip(hass, segments=[("Odd", odd), ("Even", even)])
    await add_strip(hass, name="Plain")
    lights = ["light.desk", "light.plain"]
    await call(hass, "light.turn_on", lights, effect="rainbow", brightness=brightness)
    await skip_time(1)
    assert await frame(hass) == await frame(hass, "light.plain")

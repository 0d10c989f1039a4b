"""Segments and scenes, and that the lights report what the strip shows."""

from itertools import permutations
import random

import pytest

from homeassistant.helpers import (
    area_registry as ar,
    device_registry as dr,
    entity_registry as er,
)
from homeassistant.helpers.state import async_reproduce_state
from homeassistant.setup import async_setup_component

from .common import DESK, add_strip, call, dies, frame, lit

LEFT, RIGHT = "light.desk_left", "light.desk_right"
LIGHTS = (DESK, LEFT, RIGHT)
RED, BLUE, DARK = [0, 255, 0, 0], [0, 0, 255, 0], [0, 0, 0, 0]
SEGMENTS = [("Left", 0, 4), ("Right", 4, 4, True)]


def reported(hass):
    return {
        state.entity_id: (state.state, dict(state.attributes))
        for state in hass.states.async_all(("light", "number", "select", "switch"))
    }


async def test_the_strip_and_its_segments_agree(hass):
    await add_strip(hass, pixels=10, segments=SEGMENTS)
    await call(hass, "start_effect", LEFT, effect="fire")
    await call(hass, "light.turn_on", color_name="blue")
    assert await frame(hass) == [BLUE] * 10
    assert {hass.states.get(light).attributes["rgb_color"] for light in LIGHTS} == {
        (0, 0, 255)
    }
    await call(hass, "light.turn_off")
    assert await lit(hass) == []
    assert [hass.states.get(light).state for light in LIGHTS] == ["off"] * 3
    await call(hass, "light.turn_on", RIGHT)
    assert await lit(hass) == [4, 5, 6, 7]
    assert [hass.states.get(light).state for light in LIGHTS] == ["on", "off", "on"]


async def test_a_segment_is_a_device_behind_its_strip(hass):
    await add_strip(hass, segments=[("Left", 0, 4), ("Desk top", 4, 4)])
    entities = er.async_get(hass)
    for light in (LEFT, "light.desk_top"):
        device = dr.async_get(hass).async_get(entities.async_get(light).device_id)
        assert device.via_device_id == entities.async_get(DESK).device_id
    assert hass.states.get("select.desk_left_palette").state == "default"


async def test_pixels_count_within_the_light(hass):
    await add_strip(hass, pixels=10, segments=SEGMENTS)
    await call(hass, "set_pixels", RIGHT, pixels=0, color="red")
    assert (await lit(hass), await lit(hass, RIGHT)) == ([7], [0])
    await call(hass, "show_progress", RIGHT, value=50)
    assert await lit(hass) == [6, 7]
    await call(hass, "set_pixels", pixels="4, 9", color="red")
    assert await lit(hass) == [4, 6, 7, 9]


async def test_the_strips_effect_runs_through_its_segments(hass, skip_time):
    await add_strip(hass, pixels=10, segments=SEGMENTS)
    await add_strip(hass, name="Plain", pixels=10)
    await call(hass, "light.turn_on", LEFT, color_name="red")
    await call(hass, "start_effect", [*LIGHTS, "light.plain"], effect="rainbow")
    await call(
        hass,
        "number.set_value",
        ["number.desk_effect_speed", "number.plain_effect_speed"],
        value=70,
    )
    await skip_time(1)
    assert await frame(hass) == await frame(hass, "light.plain")
    assert {hass.states.get(light).attributes["effect"] for light in LIGHTS} == {
        "rainbow"
    }
    await call(hass, "stop_effect")
    assert await frame(hass) == [RED] * 4 + [DARK] * 6


@pytest.mark.parametrize(
    "target",
    [
        {"area_id": "study"},
        {"entity_id": "all"},
        {"entity_id": ", ".join(LIGHTS[::-1])},
    ],
)
async def test_a_call_to_a_strip_and_its_segments_acts_once(hass, target):
    await add_strip(hass, segments=SEGMENTS)
    area = ar.async_get(hass).async_create("Study")
    for light in LIGHTS:
        device = er.async_get(hass).async_get(light).device_id
        dr.async_get(hass).async_update_device(device, area_id=area.id)
    await call(hass, "light.turn_on", color_name="red", brightness=100)
    await call(hass, "save_preset", name="Mine")

    async def levels_after(action, **data):
        await hass.services.async_call("light", action, target | data, blocking=True)
        return {hass.states.get(light).attributes["brightness"] for light in LIGHTS}

    assert [await levels_after("toggle") for _ in range(2)] == [{None}, {100}]
    assert await levels_after("turn_on", brightness_step=20) == {120}
    assert await levels_after("turn_on", effect="Mine") == {100}


async def test_a_button_press_toggles_once_and_later_steps_reach_a_segment(hass):
    await add_strip(hass, segments=SEGMENTS)
    actions = [
        {"action": "light.toggle", "entity_id": list(LIGHTS)},
        {"action": "light.turn_off", "entity_id": LEFT},
    ]
    config = {
        "triggers": {"trigger": "event", "event_type": "pressed"},
        "actions": actions,
    }
    assert await async_setup_component(hass, "automation", {"automation": config})
    hass.bus.async_fire("pressed")
    await hass.async_block_till_done()
    assert await lit(hass) == [4, 5, 6, 7]


async def test_a_segments_preset_keeps_the_colour_of_the_strips_effect(hass):
    await add_strip(hass, segments=SEGMENTS)
    await call(hass, "start_effect", effect="breathe", colors="blue")
    await call(hass, "save_preset", LEFT, name="Mine")
    await call(hass, "start_effect", effect="breathe", colors="red")
    await call(hass, "light.turn_on", LEFT, effect="Mine")
    assert (set(await dies(hass, LEFT)), set(await dies(hass, RIGHT))) == ({"B"}, {"R"})


async def test_a_strip_that_segments_cover_acts_on_what_it_reports(hass):
    await add_strip(hass, segments=SEGMENTS)
    await call(hass, "light.turn_on", LEFT, color_name="blue", brightness=20)
    await call(hass, "light.turn_on", RIGHT, color_name="blue")
    assert hass.states.get(DESK).attributes["brightness"] == 255
    await call(hass, "show_progress", value=50, brightness=255)
    assert await frame(hass) == [BLUE] * 4 + [DARK] * 4


async def test_an_alert_on_a_segment(hass, skip_time):
    await add_strip(hass, segments=SEGMENTS)
    await call(hass, "alert", color="blue", duration=10)
    await call(hass, "alert", LEFT, color="red", duration=1)
    assert await frame(hass) == [RED] * 4 + [BLUE] * 4
    await skip_time(2)
    assert await frame(hass) == [BLUE] * 8


async def test_a_scene_brings_back_an_effect_with_its_colours_and_speed(
    hass, skip_time
):
    assert await async_setup_component(hass, "homeassistant", {})
    assert await async_setup_component(hass, "scene", {})
    await add_strip(hass, pixels=20)
    await call(hass, "light.turn_on", color_name="red")
    await call(
        hass,
        "start_effect",
        effect="chase",
        colors=["red", "blue"],
        speed=80,
        brightness=99,
    )
    before, shown = reported(hass), await frame(hass)
    await hass.services.async_call(
        "scene",
        "create",
        {"scene_id": "was", "snapshot_entities": [*before]},
        blocking=True,
    )
    await call(
        hass,
        "start_effect",
        effect="fire",
        colors=["lime"],
        speed=10,
        reverse=True,
        brightness=255,
    )
    await call(hass, "start_effect", effect="plasma")
    await call(hass, "scene.turn_on", "scene.was")
    await call(hass, "light.turn_on", transition=0)
    assert (reported(hass), await frame(hass)) == (before, shown)


LOOKS = {
    "uniform": [("light.turn_on", DESK, {"color_name": "red", "brightness": 50})],
    "one segment": [("light.turn_on", LEFT, {"color_name": "red"})],
    "colours": [
        ("light.turn_on", DESK, {"color_name": "red"}),
        ("light.turn_on", LEFT, {"color_name": "blue", "brightness": 70}),
        ("light.turn_off", RIGHT, {}),
    ],
    "whole effect": [("start_effect", DESK, {"effect": "rainbow", "intensity": 80})],
    "effect and colour": [
        ("start_effect", DESK, {"effect": "rainbow"}),
        ("light.turn_on", LEFT, {"color_name": "blue"}),
    ],
    "own effects": [
        ("start_effect", LEFT, {"effect": "rainbow", "speed": 20}),
        ("start_effect", RIGHT, {"effect": "chase", "colors": "red, blue"}),
    ],
    "own colour effect": [
        ("light.turn_on", DESK, {"color_name": "red"}),
        ("start_effect", LEFT, {"effect": "breathe", "colors": "blue"}),
        ("start_effect", RIGHT, {"effect": "rainbow", "intensity": 10}),
    ],
    "whole effect in colours": [
        ("start_effect", DESK, {"effect": "fire", "colors": "blue, lime"}),
        ("light.turn_off", LEFT, {}),
    ],
    "preset": [
        ("set_gradient", DESK, {"colors": "red, blue"}),
        ("start_effect", LEFT, {"effect": "fire"}),
        ("save_preset", DESK, {"name": "Mine"}),
        ("light.turn_on", DESK, {"effect": "mine"}),
    ],
    "painted": [("set_pixels", DESK, {"pixels": "1, 5", "color": "red"})],
    "painted and colour": [
        ("set_gradient", DESK, {"colors": "red, blue"}),
        ("light.turn_on", LEFT, {"color_name": "lime"}),
    ],
}


@pytest.mark.parametrize("pixels", [8, 10])
@pytest.mark.parametrize("look", LOOKS)
async def test_scenes_restore_in_any_order(hass, skip_time, look, pixels, monkeypatch):
    # Time stands still here, so a blend would never end.
    monkeypatch.setattr("custom_components.sk6812.entity.TUNING_BLEND", 0)
    await add_strip(hass, pixels=pixels, segments=SEGMENTS)
    for action, light, data in LOOKS[look]:
        await call(hass, action, light, **data)
    before, shown = reported(hass), await frame(hass)
    saved = {entity: hass.states.get(entity) for entity in before}
    settings = [entity for entity in saved if entity not in LIGHTS]
    chance = random.Random(1)
    for lights in permutations(LIGHTS):
        for change in (
            {"effect": "plasma", "colors": "lime", "speed": 5},
            {"effect": "rainbow"},
            {"effect": "breathe"},
            None,
        ):
            await (
                call(hass, "start_effect", **change)
                if change
                else call(hass, "light.turn_off")
            )
            order = list(lights)
            for entity in settings:
                order.insert(chance.randint(0, len(order)), entity)
            for entity in order:
                await async_reproduce_state(hass, saved[entity])
            assert reported(hass) == before, (order, change)
            assert await frame(hass) == shown, (order, change)


def random_command(chance):
    color = chance.choice(["red", "blue", "white"])
    return chance.choice(
        [
            ("light.turn_on", {}),
            ("light.turn_on", {"color_name": color}),
            ("light.turn_on", {"brightness": chance.choice([1, 128, 255])}),
            ("light.turn_on", {"effect": chance.choice(["off", "rainbow", "painted"])}),
            ("light.turn_off", {}),
            ("light.toggle", {"transition": chance.uniform(0, 2)}),
            (
                "start_effect",
                {"effect": "rainbow", "duration": chance.choice([0, 1, 9])},
            ),
            ("stop_effect", {}),
            ("set_pixels", {"pixels": chance.randrange(4), "color": color}),
            ("set_gradient", {"colors": [color, "lime"]}),
            ("alert", {"color": "lime", "duration": 1}),
        ]
    )


@pytest.mark.parametrize("seed", range(8))
async def test_the_lights_report_what_the_strip_shows(hass, skip_time, seed):
    chance = random.Random(seed)
    await add_strip(
        hass,
        pixels=8 + seed % 2 * 2,
        segments=SEGMENTS,
        options={"default_transition": 0.5},
    )
    await call(hass, "light.turn_on", color_name="red")
    for _ in range(60):
        for _ in range(chance.randint(1, 4)):
            action, data = random_command(chance)
            await call(hass, action, chance.choice(LIGHTS), **data)
            await skip_time(chance.choice([0, 0.2]))
        await skip_time(2.1)
        await skip_time(0.6)
        await skip_time(0.6)
        for light in LIGHTS:
            state, pixels = hass.states.get(light), await frame(hass, light)
            effect = state.attributes["effect"]
            level = {1: 1, 128: 56, 255: 255, None: 0}[state.attributes["brightness"]]
            if state.state == "off":
                assert pixels == [DARK] * len(pixels)
            elif effect == "off":
                die = {(255, 0, 0): "R", (0, 0, 255): "B", (255, 255, 255): "W"}[
                    state.attributes["rgb_color"]
                ]
                assert await dies(hass, light) == {die: level}
                assert pixels == [pixels[0]] * len(pixels)
            elif effect == "rainbow":
                assert {max(pixel) for pixel in pixels} == {level}
        if "on" in {hass.states.get(light).state for light in (LEFT, RIGHT)}:
            assert hass.states.get(DESK).state == "on"

"""Effects, pixels and alerts, as automations call them."""

import logging

import numpy as np
import pytest

from custom_components.sk6812.leds.effects import EFFECTS, Effect
from homeassistant.core import Context
from homeassistant.exceptions import ServiceValidationError, Unauthorized
from homeassistant.helpers import (
    area_registry as ar,
    device_registry as dr,
    entity_registry as er,
    label_registry as lr,
)

from .common import DESK, add_strip, call, dies, frame, lit

SPEED = "number.desk_effect_speed"


def effect_of(hass, light=DESK):
    return hass.states.get(light).attributes["effect"]


async def test_one_action_sets_everything(hass, skip_time):
    await add_strip(hass, pixels=30)
    await call(
        hass,
        "start_effect",
        effect="Color Loop",
        speed="80",
        intensity="20 %",
        colors="red, blue",
        reverse="yes",
        brightness=128.0,
    )
    assert effect_of(hass) == "color_loop"
    assert hass.states.get(DESK).attributes["brightness"] == 128
    assert hass.states.get(SPEED).state == "80.0"
    assert hass.states.get("number.desk_effect_intensity").state == "20.0"
    assert hass.states.get("select.desk_palette").state == "custom"
    assert hass.states.get("switch.desk_reverse_effect").state == "on"
    seen = set()
    for _ in range(20):
        await skip_time(0.7)
        seen |= set(await dies(hass))
        assert np.max(await frame(hass)) <= 56
    assert seen == set("RB")


async def test_the_speed_changes_pace_without_a_jump(hass, skip_time):
    await add_strip(hass, pixels=30)
    await add_strip(hass, name="Shelf", pixels=30)
    await call(hass, "start_effect", [DESK, "light.shelf"], effect="rainbow")
    await skip_time(100)
    await call(hass, "number.set_value", SPEED, value=100)
    assert await frame(hass) == await frame(hass, "light.shelf")
    await skip_time(0.25)
    fast = await frame(hass)
    assert fast != await frame(hass, "light.shelf")
    await skip_time(2.25)
    assert np.abs(np.subtract(fast, await frame(hass, "light.shelf"))).max() <= 3


@pytest.mark.parametrize(
    ("action", "entity", "data"),
    [
        ("number.set_value", "number.desk_effect_intensity", {"value": 100}),
        ("select.select_option", "select.desk_palette", {"option": "ocean"}),
        ("switch.turn_on", "switch.desk_reverse_effect", {}),
    ],
)
async def test_other_settings_blend_in(hass, skip_time, action, entity, data):
    await add_strip(hass, pixels=30)
    await add_strip(hass, name="Shelf", pixels=30)
    await call(hass, "start_effect", [DESK, "light.shelf"], effect="rainbow")
    await call(hass, action, entity, **data)
    assert await frame(hass) == await frame(hass, "light.shelf")
    await skip_time(1)
    assert await frame(hass) != await frame(hass, "light.shelf")


async def test_reverse_mirrors(hass, skip_time):
    await add_strip(hass, pixels=30)
    await call(hass, "start_effect", effect="rainbow", reverse=True)
    mirrored = await frame(hass)
    await call(hass, "switch.turn_off", "switch.desk_reverse_effect")
    await call(hass, "light.turn_on", transition=0)
    assert await frame(hass) == mirrored[::-1]


async def test_one_call_brings_strips_into_step(hass, skip_time):
    await add_strip(hass, pixels=30)
    await add_strip(hass, name="Shelf", pixels=30)
    await call(hass, "start_effect", "light.shelf", effect="fire", speed=90)
    await skip_time(3.3)
    await call(hass, "start_effect", [DESK, "light.shelf"], effect="fire")
    await skip_time(7.7)
    assert await frame(hass) == await frame(hass, "light.shelf")


async def test_an_effect_keeps_moving_while_it_fades_out(hass, skip_time):
    await add_strip(hass, pixels=30)
    await call(hass, "start_effect", effect="rainbow")
    await call(hass, "light.turn_off", transition=100)
    hues = set()
    for _ in range(8):
        await skip_time(1)
        hues.add(frozenset(await dies(hass)))
    assert len(hues) > 2


async def test_stop_goes_back_to_the_look_before(hass, skip_time):
    await add_strip(hass)
    await call(hass, "start_effect", effect="fire")
    await call(hass, "stop_effect")
    assert hass.states.get(DESK).state == "off"
    await call(hass, "set_gradient", colors=["red", "blue"], brightness_pct=50)
    before = await frame(hass)
    await call(hass, "start_effect", effect="fire", brightness=255)
    await call(hass, "start_effect", effect="chase", colors=["lime"])
    for _ in range(2):
        await call(hass, "stop_effect")
        assert await frame(hass) == before


async def test_a_brightness_set_during_an_effect_stays(hass):
    await add_strip(hass)
    await call(hass, "light.turn_on", color_name="red")
    await call(hass, "light.turn_on", effect="fire")
    await call(hass, "light.turn_on", brightness=128)
    assert effect_of(hass) == "fire"
    await call(hass, "stop_effect")
    assert await dies(hass) == {"R": 56}


@pytest.mark.parametrize(
    "ending", [{"color_name": "red"}, {"effect": "off"}, {"effect": "Solid"}]
)
async def test_a_colour_or_no_effect_ends_an_effect(hass, ending):
    await add_strip(hass)
    await call(hass, "light.turn_on", color_name="red")
    await call(hass, "light.turn_on", effect="RAINBOW")
    await call(hass, "light.turn_on", **ending)
    assert effect_of(hass) == "off"
    assert await frame(hass) == [[0, 255, 0, 0]] * 8


@pytest.mark.parametrize("action", ["start_effect", "light.turn_on"])
@pytest.mark.parametrize("between", ["nothing", "colour", "stop", "time"])
async def test_colours_given_to_one_effect_do_not_reach_the_next(
    hass, skip_time, action, between
):
    await add_strip(hass, pixels=30)
    await call(hass, "start_effect", effect="chase", colors="blue", duration=5)
    if between == "colour":
        await call(hass, "light.turn_on", color_name="lime")
    elif between == "stop":
        await call(hass, "stop_effect")
    await skip_time(6 * (between == "time"))
    await call(hass, action, effect="fire")
    assert hass.states.get("select.desk_palette").state == "default"
    assert np.array(await frame(hass))[:, 1].any()


async def test_the_colour_that_an_effect_reports_is_the_one_it_shows(hass):
    await add_strip(hass, pixels=30)
    await call(hass, "light.turn_on", effect="fire")
    assert hass.states.get(DESK).attributes["rgb_color"] is None
    await call(hass, "light.turn_on", effect="fire", color_name="blue")
    assert hass.states.get(DESK).attributes["rgb_color"] == (0, 0, 255)
    assert np.any(await frame(hass), axis=0).tolist() == [False, False, True, False]
    await call(hass, "set_gradient", colors="black, lime")
    assert hass.states.get(DESK).attributes["rgb_color"] == (0, 255, 0)


async def test_a_timed_effect_gives_way_to_the_one_before(hass, skip_time):
    await add_strip(hass)
    await call(hass, "start_effect", effect="fire", speed=20)
    await call(hass, "start_effect", effect="chase", speed=90, duration="00:01:00")
    await skip_time(59)
    assert effect_of(hass) == "chase"
    await skip_time(1.1)
    assert (effect_of(hass), hass.states.get(SPEED).state) == ("fire", "20.0")


async def test_a_sunrise_goes_on_beneath_a_timed_effect(hass, skip_time):
    await add_strip(hass)
    await call(hass, "start_effect", effect="sunrise")
    await call(hass, "start_effect", effect="chase", duration=5)
    await skip_time(6)
    assert effect_of(hass) == "sunrise"
    await call(hass, "start_effect", effect="chase", duration=5)
    await call(hass, "light.turn_off")
    await call(hass, "light.turn_on")
    assert effect_of(hass) == "off"


@pytest.mark.parametrize("duration", [60, 1800])
async def test_a_sunrise_takes_its_duration_and_holds(hass, skip_time, duration):
    controller = (await add_strip(hass, pixels=30)).runtime_data
    await call(hass, "start_effect", effect="sunrise", duration=duration)
    light = [np.sum(await frame(hass))]
    for _ in range(4):
        await skip_time(duration / 4)
        light.append(np.sum(await frame(hass)))
    assert 0 < light[0] < light[1] < light[2] < light[3]
    await skip_time(1)
    rendered = controller.frames_rendered
    await skip_time(3600)
    assert np.sum(await frame(hass)) == light[-1]
    assert (effect_of(hass), controller.frames_rendered) == ("sunrise", rendered)
    await call(hass, "light.turn_off")
    await call(hass, "light.turn_on")
    assert effect_of(hass) == "off"


async def test_every_effect_shows_at_the_lowest_brightness(hass, skip_time):
    await add_strip(hass, pixels=30)
    for effect in hass.states.get(DESK).attributes["effect_list"]:
        await call(hass, "light.turn_on", effect=effect, brightness=1)
        seen = []
        for _ in range(3):
            await skip_time(0.7)
            seen += await lit(hass)
        assert seen, effect


async def test_set_pixels_changes_only_those(hass, skip_time):
    await add_strip(hass, pixels=60)
    chosen = [3, *range(10, 20)]
    await call(hass, "set_pixels", pixels="3, 10-19", color="red")
    assert await lit(hass) == chosen
    for start in ({"color_name": "blue"}, {"effect": "rainbow"}):
        await call(hass, "light.turn_on", **start)
        expected = await frame(hass)
        await call(hass, "set_pixels", pixels="3, 10-19", color="white")
        await call(hass, "set_pixels", pixels=[59], color="off")
        for pixel in chosen:
            expected[pixel] = [0, 0, 0, 255]
        expected[59] = [0, 0, 0, 0]
        assert await frame(hass) == expected


async def test_gradient(hass):
    await add_strip(hass, pixels=5)
    await call(hass, "set_gradient", colors=["red", "lime", "#00f"])
    assert [set(await dies(hass, pixel=n)) for n in range(5)] == list(
        map(set, ["R", "RG", "G", "GB", "B"])
    )
    assert effect_of(hass) == "painted"


@pytest.mark.parametrize(
    ("value", "count"), [(0, 0), (40, 24), ("55", 33), (41, 25), (100, 60)]
)
async def test_progress(hass, value, count):
    await add_strip(hass, pixels=60)
    await call(hass, "show_progress", value=value)
    assert await lit(hass) == list(range(count))
    await call(hass, "show_progress", value=value, color="lime", background="blue")
    assert (await frame(hass)).count([0, 0, 255, 0]) == 60 - count


@pytest.mark.parametrize(
    "channels",
    [
        {"R": 10, "W": 200},
        {"red": "10", " w": 200.0},
        "R: 10, W: 200",
        "{r=10; white=200}",
    ],
)
async def test_set_channels_is_exact_whatever_the_brightness(hass, channels):
    await add_strip(hass, options={"default_transition": 5})
    await call(hass, "light.turn_on", brightness=3)
    await call(hass, "set_channels", channels=channels)
    assert await frame(hass) == [[0, 10, 0, 200]] * 8


@pytest.mark.parametrize(
    "beneath", [None, {"color_name": "blue", "brightness": 9}, {"effect": "rainbow"}]
)
async def test_alerts_give_back_what_lay_beneath(hass, skip_time, beneath):
    await add_strip(hass)
    await add_strip(hass, name="Shelf")
    if beneath:
        await call(hass, "light.turn_on", [DESK, "light.shelf"], **beneath)
    state = hass.states.get(DESK)
    await call(hass, "alert", color="red", duration=10)
    assert await dies(hass) == {"R": 255}
    await skip_time(1)
    await call(hass, "alert", color="lime", effect="blink", duration=2)
    await skip_time(0.2)
    assert await dies(hass) == {"G": 255}
    await skip_time(2)
    assert await frame(hass) == await frame(hass, "light.shelf")
    assert hass.states.get(DESK) is state


async def test_a_command_during_an_alert_survives(hass, skip_time):
    await add_strip(hass)
    await call(hass, "alert")
    await call(hass, "light.turn_on", color_name="blue")
    assert await dies(hass) == {"W": 255}
    await skip_time(3.1)
    assert await dies(hass) == {"B": 255}


@pytest.mark.parametrize(
    ("action", "entity", "data"),
    [
        ("button.press", "button.desk_identify", {}),
        ("light.turn_on", DESK, {"flash": "short"}),
        ("light.turn_off", DESK, {"flash": "long"}),
    ],
)
async def test_identify_and_flash_blink_and_change_nothing(
    hass, skip_time, action, entity, data
):
    await add_strip(hass)
    await call(hass, action, entity, **data)
    levels = set()
    for _ in range(15):
        await skip_time(0.1)
        levels.add((await dies(hass)).get("W", 0))
    assert {0, 255} <= levels
    await skip_time(10)
    assert (await lit(hass), hass.states.get(DESK).state) == ([], "off")


@pytest.mark.parametrize(
    ("action", "data", "message"),
    [
        ("start_effect", {"effect": "ranbow"}, "nearest are rainbow"),
        ("light.turn_on", {"effect": "fyre"}, "nearest are fire"),
        ("start_effect", {"effect": "fire", "palette": "oceen"}, "nearest are ocean"),
        (
            "start_effect",
            {"effect": "fire", "palette": "ocean", "colors": "red"},
            "not both",
        ),
        (
            "start_effect",
            {"effect": "fire", "speed": 101},
            "speed must be from 0 to 100",
        ),
        ("start_effect", {"effect": "fire", "speed": float("nan")}, "must be a number"),
        ("start_effect", {"effect": "fire", "reverse": "unknown"}, "true or false"),
        ("start_effect", {"effect": "fire", "duration": -1}, "duration must be from 0"),
        ("start_effect", {"effect": "fire", "transition": "inf"}, "must be a number"),
        ("start_effect", {"effect": "f" * 70_000}, "limit of 64 KiB"),
        ("alert", {"color": "gren"}, "nearest names are green"),
        ("alert", {"duration": "unavailable"}, 'not "unavailable"'),
        ("set_pixels", {"pixels": 7, "color": "red"}, "light.shelf has pixels 0 to 3"),
        ("set_pixels", {"pixels": "0-99999999999", "color": "red"}, "pixels 0 to 3"),
        ("set_pixels", {"pixels": 1, "color": None}, "put quotes around"),
        ("set_gradient", {"colors": []}, "from 1 to 256"),
        ("show_progress", {"value": "unavailable"}, "value must be a number"),
        ("set_channels", {"channels": {"W": 1}}, "light.shelf has no channel W"),
        ("set_channels", {"channels": {"R": 256}}, "from 0 to 255"),
        ("set_channels", {"channels": {"R": 1.5}}, "whole number"),
        ("set_channels", {"channels": [1, 2, 3]}, "Cannot read the channels"),
        ("save_preset", {"name": "FIRE"}, "name of an effect"),
        ("save_preset", {"name": " "}, "name is empty"),
        ("save_preset", {"name": "n" * 101}, "at most 100"),
        ("delete_preset", {"name": "Nope"}, "none has been saved"),
    ],
)
async def test_a_refused_call_names_the_cause_and_changes_nothing(
    hass, action, data, message
):
    await add_strip(hass)
    await add_strip(hass, name="Shelf", chip="sk6812_mini", pixels=4)
    before = hass.states.async_all()
    with pytest.raises(ServiceValidationError, match=message):
        await call(hass, action, [DESK, "light.shelf"], **data)
    assert hass.states.async_all() == before
    assert await lit(hass) == await lit(hass, "light.shelf") == []


@pytest.mark.parametrize("kind", ["device_id", "area_id", "label_id"])
async def test_targets(hass, kind):
    await add_strip(hass)
    await add_strip(hass, name="Shelf")
    device = er.async_get(hass).async_get(DESK).device_id
    area, label = (
        ar.async_get(hass).async_create("Study"),
        lr.async_get(hass).async_create("Fun"),
    )
    dr.async_get(hass).async_update_device(
        device, area_id=area.id, labels={label.label_id}
    )
    target = {"device_id": device, "area_id": area.id, "label_id": label.label_id}[kind]
    await hass.services.async_call(
        "sk6812", "start_effect", {kind: target, "effect": "fire"}, blocking=True
    )
    assert (effect_of(hass), effect_of(hass, "light.shelf")) == ("fire", None)


async def test_permissions_and_context(hass, hass_admin_user, hass_read_only_user):
    await add_strip(hass)
    data = {"entity_id": DESK, "effect": "fire"}
    with pytest.raises(Unauthorized):
        await hass.services.async_call(
            "sk6812",
            "start_effect",
            data,
            True,
            Context(user_id=hass_read_only_user.id),
        )
    context = Context(user_id=hass_admin_user.id)
    await hass.services.async_call("sk6812", "start_effect", data, True, context)
    assert hass.states.get(DESK).context is context


async def test_an_effect_that_raises_stops_alone_and_is_logged_once(
    hass, skip_time, monkeypatch, caplog
):
    monkeypatch.setitem(EFFECTS, "fire", Effect("fire", lambda canvas: 1 / 0))
    await add_strip(hass, segments=[("Left", 0, 4), ("Right", 4, 4)])
    await call(hass, "light.turn_on", color_name="red")
    await call(hass, "start_effect", "light.desk_right", effect="rainbow")
    for _ in range(2):
        await call(hass, "start_effect", "light.desk_left", effect="fire")
        await skip_time(0.1)
        await skip_time(0.1)
        assert effect_of(hass, "light.desk_left") == "off"
        assert await dies(hass) == {"R": 255}
    assert effect_of(hass, "light.desk_right") == "rainbow"
    errors = [
        record.getMessage()
        for record in caplog.records
        if record.levelno >= logging.ERROR
    ]
    assert errors == ["The effect fire failed on Desk and was stopped"]

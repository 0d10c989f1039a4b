"""Colour, checked against the datasheets' figures with the colour-science library."""

from itertools import permutations

import numpy as np
import pytest

from .common import DATASHEETS, DESK, add_strip, call, dies, frame, get_frame
from .photometry import GRADES, colour, die_xyz, light, off_black_body


def light_of(chip, grade, levels):
    """Return X, Y and Z of a pixel's lit dies."""
    return sum(die_xyz(chip, grade, name) * level for name, level in levels.items())


@pytest.mark.parametrize(("chip", "grade"), GRADES)
async def test_whites_lie_on_the_black_body(hass, chip, grade, record_property):
    await add_strip(hass, chip=chip, white=grade, pixels=1)
    worst = 0
    for kelvin in range(2000, 6501, 50):
        await call(hass, "light.turn_on", color_temp_kelvin=kelvin)
        levels = await dies(hass)
        assert max(levels.values()) == 255
        # As much of the fourth die as possible leaves one of the three dark.
        assert len(levels) <= 3
        worst = max(worst, off_black_body(light_of(chip, grade, levels), kelvin))
    record_property("worst", float(worst))
    assert worst < 0.003


async def test_wwa_has_the_temperature_asked(hass, record_property):
    await add_strip(hass, chip="sk6812_wwa", pixels=1)
    kelvins, seen = np.arange(1800, 6501, 50), []
    for kelvin in kelvins.tolist():
        await call(hass, "light.turn_on", color_temp_kelvin=kelvin)
        seen.append(light_of("sk6812_wwa", "", await dies(hass)))
    uv = colour.xy_to_UCS_uv(colour.XYZ_to_xy(seen))
    errors = colour.uv_to_CCT(uv, method="Ohno 2013")[:, 0] / kelvins - 1
    record_property("worst", float(np.abs(errors).max()))
    assert np.abs(errors).max() < 0.02


@pytest.mark.parametrize(
    ("kelvin", "strong"),
    [(1800, "A"), (2200, "AW"), (2900, "W"), (4000, "CW"), (6500, "C")],
)
async def test_wwa_uses_all_three_dies(hass, kelvin, strong):
    await add_strip(hass, chip="sk6812_wwa")
    await call(hass, "light.turn_on", color_temp_kelvin=kelvin)
    assert {die for die, level in (await dies(hass)).items() if level > 12} == set(
        strong
    )


@pytest.mark.parametrize("chip", DATASHEETS)
async def test_modes_and_default_order(hass, chip):
    await add_strip(hass, chip=chip)
    order = DATASHEETS[chip]["order"]
    modes = ["color_temp", *["rgb"] * ("R" in order), *["rgbw"] * (len(order) == 4)]
    modes += ["white"] * ("R" in order and "W" in order)
    attributes = hass.states.get(DESK).attributes
    assert attributes["supported_color_modes"] == modes
    assert attributes["min_color_temp_kelvin"] == (2000 if "R" in order else 1800)
    assert attributes["max_color_temp_kelvin"] == 6500
    await call(
        hass, "set_channels", channels={die: n + 1 for n, die in enumerate(order)}
    )
    assert await frame(hass) == [list(range(1, len(order) + 1))] * 8


async def test_warm_white_is_not_pink_on_a_cool_strip(hass):
    await add_strip(hass, white="bw")
    await call(hass, "light.turn_on", color_temp_kelvin=3000)
    assert set(await dies(hass)) == set("RGW")


@pytest.mark.parametrize(
    ("chip", "option", "kelvin", "die"),
    [
        ("skc6812_rgbw", "white_kelvin", 3000, "W"),
        ("sk6812_wwa", "white_kelvin", 3200, "W"),
        ("sk6812_wwa", "cool_kelvin", 5500, "C"),
        ("sk6812_wwa", "amber_kelvin", 1900, "A"),
    ],
)
async def test_a_corrected_die_makes_its_white_alone(hass, chip, option, kelvin, die):
    await add_strip(hass, chip=chip, white="bw", options={option: kelvin})
    await call(hass, "light.turn_on", color_temp_kelvin=kelvin)
    assert await dies(hass) == {die: 255}


@pytest.mark.parametrize(("chip", "grade"), [*GRADES, ("sk6812_wwa", "nw")])
async def test_white_and_pure_colours(hass, chip, grade):
    await add_strip(hass, chip=chip, white=grade)
    order = DATASHEETS[chip]["order"]
    await call(hass, "light.turn_on", color_name="white")
    white = await dies(hass)
    assert max(white.values()) == 255
    if "R" not in order:
        return
    if "W" in order:
        assert white == {"W": 255}
    else:
        assert off_black_body(light_of(chip, grade, white), 6500) < 0.003
    for die, color in zip("RGB", np.eye(3, dtype=int) * 255, strict=True):
        await call(hass, "light.turn_on", rgb_color=color.tolist())
        assert await dies(hass) == {die: 255}


async def test_pastels_use_the_white_die(hass):
    await add_strip(hass)
    await call(hass, "light.turn_on", rgb_color=[255, 128, 128])
    assert await dies(hass) == {"R": 199, "W": 56}


@pytest.mark.parametrize("chip", ["skc6812_rgba", "skc6812_rgby"])
async def test_an_amber_hue_is_mostly_amber(hass, chip):
    await add_strip(hass, chip=chip)
    await call(hass, "light.turn_on", rgb_color=[255, 160, 0])
    levels = await dies(hass)
    assert levels.pop("A") == 255
    assert "B" not in levels
    assert sum(levels.values()) < 128


async def test_rgbw_addresses_the_dies_through_the_gamma(hass):
    await add_strip(hass)
    await call(hass, "light.turn_on", rgbw_color=[255, 255, 255, 255])
    assert await dies(hass) == dict.fromkeys("RGBW", 255)
    await call(hass, "light.turn_on", rgbw_color=[128, 0, 0, 64])
    assert await dies(hass) == {"R": 56, "W": 12}
    assert hass.states.get(DESK).attributes["rgbw_color"] == (128, 0, 0, 64)


async def test_gain_and_gamma(hass):
    await add_strip(hass, options={"red_gain": 80, "gamma": 1})
    await call(hass, "light.turn_on", rgbw_color=[255, 100, 0, 0])
    assert await dies(hass) == {"R": 204, "G": 100}
    await call(hass, "set_channels", channels={"R": 255})
    assert await dies(hass) == {"R": 255}


async def test_each_strip_plays_a_palette_with_its_own_corrections(hass, skip_time):
    strips = {
        "plain": {},
        "weak": {"options": {"red_gain": 80}},
        "swapped": {"options": {"color_order": "BGRW"}},
        "twin": {},
    }
    shown = []
    for name, fields in strips.items():
        await add_strip(hass, name=name, pixels=60, **fields)
    lights = [f"light.{name}" for name in strips]
    await call(hass, "light.turn_on", lights, effect="rainbow")
    for light_id in lights:
        answer = await get_frame(hass, light_id)
        rows = [answer["color_order"].index(die) for die in "RG"]
        shown.append(np.array(answer["pixels"]).T[rows])
    plain, weak, swapped, twin = shown
    assert swapped.tolist() == twin.tolist() == plain.tolist()
    yellow = plain.min(axis=0).argmax()
    red_to_green = [red[yellow] / green[yellow] for red, green in (plain, weak)]
    assert red_to_green[1] == pytest.approx(red_to_green[0] * 0.8, abs=0.01)


async def test_every_order(hass):
    for order in map("".join, permutations("RGBW")):
        await add_strip(hass, name=order, pixels=1, options={"color_order": order})
        light = f"light.{order.lower()}"
        await call(hass, "light.turn_on", light, color_name="red")
        assert await frame(hass, light) == [[255 * (die == "R") for die in order]]


@pytest.mark.parametrize("chip", ["skc6812_rgbw", "sk6812_mini", "sk6812_wwa"])
@pytest.mark.parametrize(
    "color", [{"color_temp_kelvin": 2700}, {"rgb_color": [40, 10, 0]}]
)
async def test_every_brightness_is_lit_and_none_dimmer(hass, chip, color):
    await add_strip(hass, chip=chip, pixels=2)
    levels = []
    for brightness in range(1, 256):
        await call(hass, "light.turn_on", brightness=brightness, **color)
        first, second = await frame(hass)
        assert first == second
        assert any(first)
        levels.append(first)
    assert (np.diff(light(chip, "nw", levels)[:, 1]) >= 0).all()


async def test_dim_orange_keeps_its_hue(hass):
    await add_strip(hass)
    await call(hass, "light.turn_on", color_name="orange")
    bright = await dies(hass)
    await call(hass, "light.turn_on", brightness_pct=5)
    dim = await dies(hass)
    assert set(dim) == set("RG")
    assert dim["R"] > dim["G"]
    await call(hass, "light.turn_on", brightness_pct=100)
    assert await dies(hass) == bright


async def test_dither_keeps_the_mean_and_exact_levels(hass):
    await add_strip(hass, pixels=200, options={"dither": True, "gamma": 2})
    await call(hass, "light.turn_on", rgbw_color=[255, 0, 0, 25])
    green, red, blue, white = np.array(await frame(hass)).T
    assert (set(green), set(red), set(blue), set(white)) == ({0}, {255}, {0}, {2, 3})
    assert white.mean() == pytest.approx(25**2 / 255, abs=0.005)


@pytest.mark.parametrize(("asked", "shown"), [(1000, 2000), (20_000, 6500)])
async def test_temperatures_past_the_slider_are_clamped(hass, asked, shown):
    await add_strip(hass)
    await call(hass, "light.turn_on", color_temp_kelvin=asked)
    assert hass.states.get(DESK).attributes["color_temp_kelvin"] == shown


@pytest.mark.parametrize(
    ("chip", "color", "strongest"),
    [
        ("sk6812_wwa", "red", "A"),
        ("sk6812_wwa", "cyan", "C"),
        ("sk6812_wwa", "1200K", "A"),
        ("sk6812_wwa", "12000K", "C"),
        ("sk6812_mini", [0, 0, 0, 255], "R"),
        ("skc6812_rgbw", "1000K", "R"),
    ],
)
async def test_colours_that_a_chip_lacks_come_close(hass, chip, color, strongest):
    await add_strip(hass, chip=chip)
    await call(hass, "set_gradient", colors=[color])
    assert (await dies(hass))[strongest] == 255
    await call(hass, "start_effect", effect="breathe", colors=[color])
    attributes = hass.states.get(DESK).attributes
    assert attributes["color_mode"] in attributes["supported_color_modes"]


@pytest.mark.parametrize(
    ("field", "value", "least", "most"),
    [
        ("color_name", "blue", 5500, 6500),
        ("hs_color", [240, 100], 5500, 6500),
        ("xy_color", [0.136, 0.04], 5500, 6500),
        ("rgbw_color", [0, 0, 255, 0], 5500, 6500),
        ("color_name", "red", 1800, 1800),
        ("hs_color", [0, 100], 1800, 1800),
        # Whites keep the temperature that core gives them.
        ("rgb_color", [255, 255, 255], 5962, 5962),
        ("rgb_color", [255, 167, 87], 1868, 1868),
        ("color_name", "no such colour", 5962, 5962),
    ],
)
async def test_a_colour_on_a_strip_of_whites(hass, field, value, least, most):
    await add_strip(hass, chip="sk6812_wwa")
    await call(hass, "light.turn_on", **{field: value})
    assert least <= hass.states.get(DESK).attributes["color_temp_kelvin"] <= most

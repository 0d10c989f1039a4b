"""Input as people and templates write it."""

from datetime import timedelta
import tracemalloc

from hypothesis import given, settings, strategies as st
import pytest

from custom_components.sk6812 import parse
from custom_components.sk6812.errors import InputError

ORANGE = ("rgb", (255, 136, 0))
RED, BLUE = ("rgb", (255, 0, 0)), ("rgb", (0, 0, 255))


@pytest.mark.parametrize(
    ("written", "meant"),
    [
        *[
            (w, ORANGE)
            for w in (
                "#ff8800",
                "FF8800",
                " f80 ",
                "#F80",
                "0xff8800",
                "255, 136, 0",
                "255 136 0",
            )
        ],
        *[
            (w, ORANGE)
            for w in (
                "[255,136,0]",
                "rgb(255, 136, 0)",
                "(255; 136; 0)",
                ["255", 136.0, 0],
                (255, 136, 0),
            )
        ],
        *[
            (w, ("kelvin", (2700,)))
            for w in (
                "Warm White",
                "warm_white",
                "WARMWHITE",
                "2700K",
                "2700 k",
                2700,
                "2700.0",
            )
        ],
        ("red", RED),
        ("\ufeffRed\u00a0", RED),
        ("Light Blue", ("rgb", (173, 216, 230))),
        (112233, ("rgb", (0x11, 0x22, 0x33))),
        ([0, 0, 0, 255], ("rgbw", (0, 0, 0, 255))),
        ("#000000ff", ("rgbw", (0, 0, 0, 255))),
        (False, ("rgb", (0, 0, 0))),
    ],
)
def test_colours(written, meant):
    assert parse.color(written, "color") == meant


@pytest.mark.parametrize(
    ("written", "key"),
    [
        ("unavailable", "unknown_color"),
        ("#ff880", "unknown_color"),
        *[(number, "number_as_color") for number in (255, 0, 0o4400, 0xFF0000)],
        ("500K", "out_of_range"),
        ([256, 0, 0], "out_of_range"),
        ("-1, 0, 0", "out_of_range"),
        ([1, 2], "color_length"),
        ([1, 2, None], "not_a_number"),
        ("", "empty_color"),
    ],
)
def test_bad_colours(written, key):
    with pytest.raises(InputError) as error:
        parse.color(written, "color")
    assert error.value.key == key


@pytest.mark.parametrize(
    "written",
    [
        ["red", "blue"],
        [[255, 0, 0], "#00f"],
        "red, blue",
        "red\r\nblue\r\n",
        "['red', 'blue']",
        "[[255, 0, 0], [0, 0, 255]]",
        "[255, 0, 0], [0, 0, 255]",
        "rgb(255,0,0); blue",
        ["red, blue"],
    ],
)
def test_lists_of_colours(written):
    assert parse.colors(written, "colors") == (RED, BLUE)


@pytest.mark.parametrize(
    "written",
    ["red", [255, 0, 0], "255, 0, 0", "[255, 0, 0]", ["255, 0, 0"], "255 0 0"],
)
def test_one_colour_is_a_list(written):
    assert parse.colors(written, "colors") == (RED,)


@pytest.mark.parametrize(
    "written",
    [
        "3, 10-12",
        "3 10 - 12",
        "3;12-10",
        "3,10\u201312,",
        [3, "10-12"],
        [3.0, 10, 11, 12],
        "[3, 10..12]",
        "3, 10 to 12",
    ],
)
def test_pixels(written):
    assert parse.pixels(written, 20, "light.desk").tolist() == [3, 10, 11, 12]


@pytest.mark.parametrize(
    ("written", "key"),
    [
        (-1, "pixel_out_of_range"),
        ("3, -1", "pixel_out_of_range"),
        ("9" * 5000, "pixel_out_of_range"),
        (1.5, "invalid_pixels"),
        ([], "invalid_pixels"),
        (True, "invalid_pixels"),
        (10**400, "text_too_long"),
    ],
    ids=range(7),
)
def test_bad_pixels(written, key):
    with pytest.raises(InputError) as error:
        parse.pixels(written, 20, "light.desk")
    assert error.value.key == key


def test_a_huge_range_is_refused_without_memory():
    tracemalloc.start()
    with pytest.raises(InputError):
        parse.pixels("0-99999999999", 10_240, "light.desk")
    _, peak = tracemalloc.get_traced_memory()
    tracemalloc.stop()
    assert peak < 1_000_000


@pytest.mark.parametrize(
    "written",
    [
        90,
        "90",
        " 90.0 ",
        "90s",
        "90 secs",
        "0.025 hr",
        "1,5 min",
        "1.5 minutes",
        "00:01:30",
        {"minutes": 1, "seconds": "30"},
        timedelta(seconds=90),
    ],
)
def test_seconds(written):
    assert parse.seconds(written, "duration") == 90


@pytest.mark.parametrize("written", ["1,000", "5 fortnights", {"weeks": 1}, True, None])
def test_unclear_durations_are_refused(written):
    with pytest.raises(InputError):
        parse.seconds(written, "duration")


TYPED = st.text("0123456789-.,;:#[]() \n%kKfre\u0663\u2013\ud800", max_size=14)
ANYTHING = st.recursive(
    st.none() | st.booleans() | st.integers() | st.floats() | st.text() | TYPED,
    lambda inner: (
        st.lists(inner, max_size=5)
        | st.dictionaries(st.sampled_from(["hours", "x"]), inner)
    ),
    max_leaves=6,
)


@settings(max_examples=400)
@given(ANYTHING | TYPED)
def test_any_input_gives_a_valid_value_or_a_clear_refusal(value):
    def is_color(color):
        limit = 15_000 if color.mode == "kelvin" else 255
        return all(type(level) is int and 0 <= level <= limit for level in color.values)

    for read, valid in (
        (lambda: parse.color(value, "f"), is_color),
        (
            lambda: parse.colors(value, "f"),
            lambda colors: colors and all(map(is_color, colors)),
        ),
        (
            lambda: parse.pixels(value, 50, "f"),
            lambda pixels: 0 <= pixels.min() <= pixels.max() < 50,
        ),
        (lambda: parse.seconds(value, "f"), lambda seconds: 0 <= seconds < 1e8),
        (lambda: parse.number(value, "f", 0, 100), lambda number: 0 <= number <= 100),
        (lambda: parse.name(value), lambda name: 0 < len(name.encode()) <= 400),
    ):
        try:
            result = read()
        except InputError:
            continue
        assert valid(result)


@given(
    st.sets(st.integers(0, 49), min_size=1), st.sampled_from([",", ", ", " ", ";\n"])
)
def test_listed_pixels_come_back(chosen, between):
    assert set(parse.pixels(between.join(map(str, chosen)), 50, "f").tolist()) == chosen

"""What every effect and palette must do, on every chip and at every length."""

from functools import cache
from itertools import chain, combinations
import json
from pathlib import Path
import re
import subprocess
import sys

import numpy as np
from PIL import Image
import pytest

from custom_components.sk6812.leds.chips import CHIPS, MAX_PIXELS
from custom_components.sk6812.leds.color import BLACK, WHITE, kelvin, rgb
from custom_components.sk6812.leds.effects import (
    EFFECTS,
    GROUPS,
    Canvas,
    Effect,
    playable,
)
from custom_components.sk6812.leds.effects.layouts import along
from custom_components.sk6812.leds.effects.life import step
from custom_components.sk6812.leds.effects.shapes import dots
from custom_components.sk6812.leds.geometry import Geometry
from custom_components.sk6812.leds.mixer import Mixer
from custom_components.sk6812.leds.palettes import PALETTES
from scripts.lib import effect_lists, gallery, translations

ROOT = Path(__file__).parents[1]
MIXERS = {name: Mixer(chip, chip.logical_order) for name, chip in CHIPS.items()}
RGB, RGBW, RGBA, WWA = "sk6812_mini", "skc6812_rgbw", "skc6812_rgba", "sk6812_wwa"
RED, GREEN, BLUE = rgb(0xFF0000), rgb(0x00FF00), rgb(0x0000FF)
YEAR = 365 * 86_400
FPS = 50
# Uneven, so that no effect's period lines up with them.
GLIMPSES = np.sort(np.random.default_rng(1).uniform(0, 20, 50))

# What an effect for panels is tried on, where the others get a line of so many pixels.
PANELS = {
    1: Geometry(2, 2),
    8: Geometry(8, 8),
    60: Geometry(16, 8),
    1024: Geometry(32, 32),
}
# Those that tell something stand still, and are read back in `test_displays.py`.
PICTURES = {e.id: e for e in EFFECTS.values() if e.category != "displays"}


def cone(count):
    """Return a tree as a scan gives it: one string, wound up a cone and out of true."""
    up = np.linspace(0, 1, count)
    angle, radius = np.sqrt(1 - up) * 50, 1 - up
    points = np.array([radius * np.cos(angle), -3 * up, radius * np.sin(angle)])
    points += np.random.default_rng(0).normal(0, 0.03, points.shape)
    return Geometry(count, points=points.astype(np.float32))


TREE = cone(150)

every_picture = pytest.mark.parametrize("effect", PICTURES.values(), ids=PICTURES)
every_effect = pytest.mark.parametrize("effect", EFFECTS.values(), ids=EFFECTS)


def player(effect, chip=RGB, count=60, palette=None, intensity=0.5, reverse=False):
    """Return a function from a time to levels, on so many pixels or on a geometry."""
    own = PALETTES[effect.palette] if effect.palette else (kelvin(2700),)
    if isinstance(count, int):
        count = Geometry(count) if effect.needs == 1 else PANELS[count]
    canvas, columns = effect.lay_out(
        MIXERS[chip], count, palette or own, intensity, reverse=reverse
    )

    def draw(time):
        canvas.time = float(time)
        canvas.progress = min(canvas.time / 20, 1)
        canvas.reading = effect.sample(canvas.time)
        levels = effect.draw(canvas)
        assert levels.shape == (CHIPS[chip].channels, canvas.count)
        return levels.take(columns, axis=1)

    return draw


def film(effect, times=GLIMPSES, **settings):
    """Return levels by time, die and pixel."""
    return np.array([*map(player(effect, **settings), times)])


@cache
def default_film(effect, count):
    return film(effect, np.arange(20 * FPS) / FPS, count=count)


def seen(levels):
    """Return levels in steps that are even to the eye."""
    return levels ** (1 / 2.2)


def difference(first, second):
    """Return the share of pixels that differ plainly between two films."""
    return (np.abs(seen(first) - seen(second)).max(axis=1) > 0.08).mean()


def luminance(levels, chip=RGB):
    """Return each pixel's luminance, where the strip's white is 1."""
    mcd = np.array([die.mcd for die in CHIPS[chip].dies.values()])
    shares = (mcd / (mcd @ MIXERS[chip].mix([WHITE]))).astype(np.float32)
    return np.einsum("d,...dp->...p", shares, levels)


def flashes_a_second(light, fps=FPS):
    """Return the most flashes of any pixel in one second, from light by time and pixel.

    As in WCAG 2.3.1, a flash is a pair of opposing changes of a tenth of full light.
    Its exemptions for small areas and for bright pairs are not taken, and a pixel's
    very first change counts from half that size.
    """
    # A follower with a tenth of slack turns round only for such a change.
    follower = light + 0.05
    last = light[0]
    for lowest, now in zip(light - 0.05, follower, strict=True):
        last = np.minimum(np.maximum(last, lowest), now, out=now)
    moves = np.sign(np.diff(follower, axis=0)).astype(np.int8)
    # Each pixel's moves follow the last one's, after a pause of a second.
    moves = np.pad(moves.T, ((0, 0), (0, fps))).ravel()
    frames = np.flatnonzero(moves)
    ways = moves[frames] + frames // (len(light) - 1 + fps) * 3
    changes = frames[np.diff(ways, prepend=-2) != 0]
    within = changes.searchsorted(changes + fps) - np.arange(len(changes))
    return within.max(initial=0) / 2


def most_flashes(frames, fps=FPS):
    """Return the most flashes a second of the whole light, a quarter of it or a pixel."""
    # Red is dim, and its flashes are the most harmful, so it is counted apart.
    lights = (luminance(frames), frames[:, 0])
    areas = [
        part.mean(axis=1)
        for light in lights
        for parts in (1, min(frames.shape[2], 4))
        for part in np.array_split(light, parts, axis=1)
    ]
    return flashes_a_second(np.column_stack([*areas, *lights]), fps)


def largest_jump(effect, count):
    """Close in on the largest changes between frames, and return what is left of them."""
    draw = player(effect, count=count)
    changes = np.abs(np.diff(default_film(effect, count), axis=0)).max(axis=(1, 2))
    jumps = []
    for frame in np.argsort(changes)[-8:]:
        times = [frame / FPS, (frame + 1) / FPS]
        ends = [*map(draw, times)]
        for _ in range(7):
            middle = draw(sum(times) / 2)
            calmer = np.argmin([np.abs(middle - end).max() for end in ends])
            times[calmer], ends[calmer] = sum(times) / 2, middle
        jumps.append(np.abs(ends[0] - ends[1]).max())
    return max(jumps)


def test_the_promised_effects_and_palettes_exist():
    assert len(EFFECTS) >= 40
    assert sum(effect.needs == 2 for effect in PICTURES.values()) >= 16
    assert len(PALETTES) >= 24
    assert EFFECTS.keys() >= {
        *("rainbow", "chase", "breathe", "comet", "twinkle", "fire", "candle"),
        *("sunrise", "wipe", "scanner", "color_loop", "plasma", "blink", "pulse"),
    }
    assert not EFFECTS.keys() & {"off", "solid", "painted", "segments"}
    assert not PALETTES.keys() & {"default", "color", "custom"}
    timed = {e.id: (e.duration, e.holds) for e in EFFECTS.values() if e.duration}
    assert timed == {
        "sunrise": (1800, True),
        "sunset": (1800, True),
        "countdown": (60, False),
    }


def words(selector):
    return json.loads(translations.TARGET.read_text("utf-8"))["selector"][selector][
        "options"
    ]


@pytest.mark.parametrize(("key", "table"), [("effect", EFFECTS), ("palette", PALETTES)])
def test_each_name_is_its_id_in_sentence_case(key, table):
    names = {
        n: n.replace("_", " ").replace("color", "colour").capitalize() for n in table
    }
    assert words(key).items() >= names.items()
    assert words(key).keys() - names.keys() <= {"default", "color", "custom"}


def test_each_effect_has_a_group_and_a_word_for_its_intensity():
    assert (
        {e.category for e in EFFECTS.values()} <= {*GROUPS} == {*words("effect_group")}
    )
    assert words("effect_intensity").keys() == EFFECTS.keys()
    assert max(map(len, words("effect_intensity").values())) <= 24


def lines(random):
    return [
        Geometry(n) for n in (1, 2, 3, *random.integers(4, (12, 100, 1500)).tolist())
    ]


def panels_and_maps(random):
    """Return a panel of any size, and points: in space, on any plane, or far apart."""
    count = int(random.integers(4, 200))
    points = random.random((3, count), np.float32) * 10.0 ** int(random.integers(-3, 6))
    # Scans leave some LEDs at one point.
    points[:, -1] = points[:, 0]
    sides = random.permutation([1, random.choice([0.05, 1]), random.choice([0, 1])])
    return [
        Geometry(*random.integers(2, random.choice([5, 40], 2)).tolist()),
        Geometry(count, points=points * sides.astype(np.float32).reshape(3, 1)),
    ]


@every_effect
def test_output_is_valid(effect):
    random = np.random.default_rng(list(effect.id.encode()))
    palettes = [(WHITE,), (BLACK,), (RED, BLACK, kelvin(6500)), *PALETTES.values()]
    cases = [
        (chip, pixels)
        for chip in CHIPS
        for pixels in (*lines(random), *panels_and_maps(random))
    ]
    cases += [(RGBW, Geometry(MAX_PIXELS)), (RGBW, Geometry(MAX_PIXELS // 40, 40))]
    for chip, pixels in cases:
        if pixels.dimensions < effect.needs:
            continue
        palette = palettes[random.integers(random.choice([3, len(palettes)]))]
        intensity = float(random.choice([0, 1, random.random()]))
        draw = player(effect, chip, pixels, palette, intensity, random.random() < 0.5)
        for time in (0, 20, *random.uniform(0, (20, 20, 3600, YEAR, 100 * YEAR))):
            with np.errstate(all="raise", under="ignore"):
                levels = draw(time)
            case = (chip, pixels, palette, intensity, time)
            assert levels.dtype == np.float32, case
            assert levels.shape[1] == pixels.count, case
            assert 0 <= levels.min() <= levels.max() <= 1, case


@every_effect
def test_a_frame_depends_on_the_time_alone(effect):
    frames = np.arange(20 * FPS)[::-17]
    np.testing.assert_array_equal(
        film(effect, frames / FPS), default_film(effect, 60)[frames]
    )


def test_every_process_draws_the_same_frames():
    # The package is imported on its own, which spares loading Home Assistant twice.
    code = f"""
import sys
sys.path.append({str(ROOT / "custom_components/sk6812")!r})
from leds import chips, effects, geometry, mixer, palettes
for effect in effects.EFFECTS.values():
    strip = mixer.Mixer(chips.CHIPS["{RGB}"], "RGB")
    pixels = geometry.Geometry(12, 1 if effect.needs == 1 else 8)
    canvas = effects.Canvas(strip, pixels, palettes.PALETTES["party"], 0.5)
    canvas.time, canvas.progress = 7.7, 0.4
    canvas.reading = effect.sample(7.7)
    print(effect.id, effect.draw(canvas).tolist())
"""
    first, second = (
        subprocess.check_output([sys.executable, "-I", "-c", code]) for _ in range(2)
    )
    assert len(first.splitlines()) == len(EFFECTS)
    assert first == second


@every_effect
def test_light_shows_from_the_start(effect):
    for count in (8, 60, 1024, PANELS[1024], TREE):
        assert film(effect, [0], count=count).max() > (0.008 if effect.holds else 0.1)


def smallest(effect):
    """Return the lights on which a jump or a flash would show most."""
    return (1, 8, 60) if effect.needs == 1 else (8, 60)


@every_picture
def test_motion_is_continuous(effect):
    for count in smallest(effect):
        assert largest_jump(effect, count) < 0.03, count


def test_the_jump_detector_finds_motion_in_whole_pixels():
    def hop(canvas):
        return canvas.backdrop * (np.arange(canvas.count) == int(canvas.time))

    assert largest_jump(Effect("hop", hop), 60) > 0.9


@pytest.mark.parametrize("repeats", [1 / 3, 1, 3])
def test_sliding_is_flowing(repeats):
    canvas, _ = EFFECTS["rainbow"].lay_out(
        MIXERS[RGBW], Geometry(300), PALETTES["rainbow"], 0.5, reverse=False
    )
    for phase in (0, 0.013, 0.5, 0.999):
        expected = canvas.flow(canvas.x * repeats - phase)
        assert np.array_equal(canvas.slide(repeats, phase), expected)


def test_a_spot_glides_between_pixels():
    canvas = Canvas(MIXERS[RGB], 20, (RED,), 0.5)
    for pixel in np.linspace(5, 7, 21):
        center = np.array([(pixel + 0.5) / 20], np.float32)
        red = dots(canvas, center, canvas.colors, 0.04)[0]
        assert np.average(range(20), weights=red) == pytest.approx(pixel, abs=0.07)
    assert not dots(canvas, np.float32([-9, -0.1, 1.1, 9]), canvas.colors, 0.04).any()


@pytest.mark.parametrize("name", [e.id for e in EFFECTS.values() if not e.duration])
def test_motion_is_still_fine_after_ten_years(name):
    """Time that met float32 would move in steps of half a minute by then."""
    early = default_film(EFFECTS[name], 60)[: 8 * FPS : 4]
    frames = film(EFFECTS[name], 10 * YEAR + np.arange(0, 8 * FPS, 4) / FPS)
    assert len(np.unique(frames, axis=0)) >= len(np.unique(early, axis=0)) / 2


@every_effect
def test_nothing_flashes_more_than_three_times_a_second(effect):
    for count in smallest(effect):
        assert most_flashes(default_film(effect, count)) <= 3, count


@pytest.mark.parametrize(
    "name", [e.id for e in EFFECTS.values() if e.layout is not along]
)
def test_nor_does_it_flash_on_a_panel_or_a_tree(name):
    for pixels in (Geometry(32, 8), TREE):
        frames = film(EFFECTS[name], np.arange(10 * 25) / 25, count=pixels)
        assert most_flashes(frames, 25) <= 3, pixels.count
        assert frames.max() > 0.1


@pytest.mark.parametrize("name", ["rain", "fireworks", "traffic"])
@pytest.mark.parametrize("count", [300, 1024])
def test_crossing_lights_flash_no_pixel_of_a_long_strip(name, count):
    frames = film(EFFECTS[name], np.arange(120 * FPS) / FPS, count=count)
    assert flashes_a_second(np.column_stack([luminance(frames), frames[:, 0]])) <= 3


@pytest.mark.parametrize("rate", [1, 2.5, 4, 10])
def test_the_flash_detector_counts_a_hurried_blink(rate):
    frames = film(EFFECTS["blink"], np.arange(3 * FPS) / FPS * rate, count=1)
    assert flashes_a_second(luminance(frames)) == pytest.approx(rate, abs=0.5)


@every_picture
def test_it_visibly_moves(effect):
    for chip, count, palette in (
        (RGB, smallest(effect)[0], None),
        (RGBW, 8, (WHITE,)),
        (RGBA, 60, (RED,)),
        (RGB, 1024, (GREEN, BLUE)),
        (WWA, 60, None),
        (WWA, 60, PALETTES["ocean"]),
    ):
        frames = seen(film(effect, chip=chip, count=count, palette=palette))
        moving = np.ptp(frames, axis=0).max(axis=0) > 0.1
        assert moving.mean() > 0.3, (chip, count, palette)


@every_picture
def test_intensity_matters_and_never_darkens(effect):
    films = [film(effect, intensity=intensity) for intensity in (0, 0.5, 1)]
    for first, second in combinations(films, 2):
        assert difference(first, second) > 0.04
    for frames in films:
        assert (frames.max(axis=(1, 2)) > 0.05).mean() > 0.2


@every_effect
def test_the_palette_matters(effect):
    unlit = film(effect, palette=(BLACK,))

    def hues(*palette):
        """Return the sum of each die, less what is white in any palette, as snow is."""
        return (film(effect, palette=palette) - unlit).sum(axis=(0, 2))

    red, _, blue = hues(RED)
    assert red > 2 * blue
    red, green, blue = hues(GREEN, BLUE)
    assert min(green, blue) > 1.5 * red


@pytest.mark.parametrize(
    "pixels", [Geometry(60), Geometry(16, 16)], ids=["line", "panel"]
)
def test_effects_differ_by_more_than_their_colours(pixels):
    """In one colour, no effect's pattern may explain most of another's."""
    names = [name for name in playable(pixels) if name in PICTURES]
    films = (film(EFFECTS[name], count=pixels, palette=(RED,)) for name in names)
    likeness = np.corrcoef([seen(frames[:, 0]).ravel() for frames in films])
    alike = [
        (first, second)
        for (i, first), (j, second) in combinations(enumerate(names), 2)
        if not likeness[i, j] < 0.8
    ]
    assert alike == []


def upward_motion(name, **settings):
    """Return by how many rows the picture on a panel moves up, in a fifth of a second."""
    times = np.add.outer(GLIMPSES, [0, 0.2]).ravel()
    frames = film(EFFECTS[name], times, count=Geometry(32, 32), **settings)
    pairs = seen(luminance(frames)).reshape(-1, 2, 32, 32)
    before, after = (pairs - pairs.mean(axis=0)).swapaxes(0, 1)
    return max(range(-6, 7), key=lambda rows: (np.roll(before, -rows, 1) * after).sum())


@pytest.mark.parametrize(
    ("name", "way"),
    [("fire", 1), ("hearth", 1), ("rain", -1), ("snowfall", -1), ("digital_rain", -1)],
)
def test_flames_rise_and_rain_falls_on_a_panel(name, way):
    assert np.sign(upward_motion(name)) == way


def test_reversed_a_fire_hangs_from_the_top():
    assert upward_motion("fire", reverse=True) < 0


@pytest.mark.parametrize(
    "name", ["beacon", "metaballs", "plasma", "repaint", "spiral", "tide"]
)
def test_the_back_of_a_tree_differs_from_its_front(name):
    behind = TREE.points * np.float32([[1], [1], [-1]])
    both = Geometry(2 * TREE.count, points=np.hstack([TREE.points, behind]))
    assert difference(*np.split(film(EFFECTS[name], count=both), 2, axis=2)) > 0.05


def test_life_keeps_conway_s_rules():
    """A glider moves one cell down and to the right in four generations, over any edge."""
    start = np.zeros((6, 7), np.uint8)
    start[:3, :3] = [[0, 1, 0], [0, 0, 1], [1, 1, 1]]
    board = start
    for moved in range(1, 9):
        board = step(step(step(step(board))))
        np.testing.assert_array_equal(board > 0, np.roll(start, (moved, moved), (0, 1)))


def test_life_never_dies_out():
    frames = film(EFFECTS["game_of_life"], np.arange(300), count=Geometry(8, 8))
    assert np.abs(frames[3:] - frames[:-3]).max(axis=(1, 2)).min() > 0.1


def test_palettes_differ():
    swatches = {
        name: seen(Canvas(MIXERS[RGB], 32, palette, 0.5).backdrop)
        for name, palette in PALETTES.items()
    }
    for first, second in combinations(swatches, 2):
        assert np.abs(swatches[first] - swatches[second]).mean() > 0.06, (first, second)


@pytest.mark.parametrize("chip", CHIPS)
@pytest.mark.parametrize(("name", "way"), [("sunrise", 1), ("sunset", -1)])
def test_the_sun_moves_evenly_between_an_ember_and_daylight(name, way, chip):
    frames = film(EFFECTS[name], np.linspace(0, 20, 451)[::way], chip=chip, count=8)
    ember, day = frames[0].max(axis=0), frames[-1].max(axis=0)
    assert np.all((ember > 2 / 255) & (ember < 6 / 255))
    assert np.all(day > 0.99)
    # Of half an hour, these frames are four seconds apart.
    assert np.abs(np.diff(seen(luminance(frames, chip)), axis=0)).max() < 0.02
    light = luminance(frames, chip)
    assert np.all(light > 0.97 * np.maximum.accumulate(light))


@pytest.mark.parametrize(
    ("name", "chip", "die"),
    [
        ("sunrise", RGBW, "W"),
        ("thunderstorm", RGBW, "W"),
        ("candle", RGBA, "A"),
        ("candle", WWA, "A"),
        ("clouds", WWA, "C"),
    ],
)
def test_white_and_amber_dies_serve(name, chip, die):
    frames = film(EFFECTS[name], np.arange(0, 20, 0.1), chip=chip)
    assert frames[:, CHIPS[chip].logical_order.index(die)].max() > 0.5


def test_countdown_shows_the_share_that_is_left():
    frames = film(EFFECTS["countdown"], [0, 5, 12, 20])
    assert (frames.max(axis=1) > 0.01).sum(axis=1).tolist() == [60, 45, 24, 0]


@pytest.mark.parametrize(("name", "period"), [("blink", 1), ("pulse", 1.6)])
def test_alerts_start_fully_lit_and_take_each_colour_in_turn(name, period):
    times = np.array([0, 0.9, 1, 2]) * period
    frames = film(EFFECTS[name], times, count=1, palette=(RED, BLUE))
    expected = [[1, 0, 0], [0, 0, 0], [0, 0, 1], [1, 0, 0]]
    np.testing.assert_allclose(frames[:, :, 0], expected, atol=0.01)


def test_wipe_fills_clears_and_starts_again():
    frames = film(EFFECTS["wipe"], [2.5, 5.5, 8.5], palette=(RED,))
    np.testing.assert_allclose(frames[:, 0].mean(axis=1), [1, 0, 1], atol=0.001)


def test_the_lists_of_effects_are_current():
    for path, text in effect_lists.build().items():
        assert path.read_text("utf-8") == text, "Run scripts/gallery"


def test_the_gallery_shows_every_picture_and_stays_small():
    page = gallery.PAGE.read_text("utf-8")
    assert page == gallery.page(), "Run scripts/gallery"
    pictures = sorted(gallery.IMAGES.iterdir())
    shown = re.findall(r"images/effects/([\w.]+)", page)
    assert sorted(shown) == [picture.name for picture in pictures]
    assert sum(picture.stat().st_size for picture in pictures) < 3_000_000


def assert_current(saved, drawn):
    # Processors round differently.
    error = np.abs(
        np.asarray(saved.convert("RGB"), int) - np.asarray(drawn, int)
    ).mean()
    assert error < 1, f"Run scripts/gallery for {saved.filename}"


def test_the_gallery_s_pictures_are_current():
    for name, palette in PALETTES.items():
        with Image.open(gallery.IMAGES / f"palette_{name}.png") as saved:
            assert_current(saved, gallery.palette_picture(palette))
    for clip in chain.from_iterable(map(gallery.clips, EFFECTS.values())):
        with Image.open(gallery.IMAGES / clip.file) as saved:
            saved.seek(saved.n_frames // 2)
            saved.load()
            assert saved.info["timestamp"] > 0
            assert_current(saved, *clip.frames([saved.info["timestamp"] / 1000]))

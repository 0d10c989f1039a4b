"""How often a node is told to write its flash, in simulated time."""

import asyncio
import selectors

import pytest

from custom_components.sk6812.transports.esphome_power_up import PowerUpColor

DARK = bytes(3)
DAY = 24 * 3600


class HurriedSelector(selectors.DefaultSelector):
    """Moves the clock on in place of waiting."""

    now = 0.0

    def select(self, timeout=None):
        assert timeout is not None, "Nothing is left to wait for"
        self.now += timeout
        return []


def saves_for(changes):
    """Set each colour and leave it for its seconds. Return what was saved, and when."""
    selector = HurriedSelector()
    loop = asyncio.SelectorEventLoop(selector)
    loop.time = lambda: selector.now
    saved = []

    async def save(pixel):
        saved.append((round(loop.time()), pixel))

    async def live():
        color = PowerUpColor()
        keeper = loop.create_task(color.keep_saved(save))
        for pixel, seconds in changes:
            if pixel:
                color.set(pixel)
            await asyncio.sleep(seconds)
        keeper.cancel()
        await asyncio.wait([keeper])

    try:
        loop.run_until_complete(live())
    finally:
        loop.close()
    return saved


def lit(number):
    return (number + 1).to_bytes(3)


def test_a_dragged_slider_saves_only_where_it_stops():
    drag = [(lit(step), 0.1) for step in range(100)]
    assert saves_for([*drag, (lit(99), 60), (lit(99), 60)]) == [(12, lit(99))]


def test_nothing_is_saved_before_there_is_a_colour():
    assert saves_for([(None, 60), (DARK, 60)]) == [(62, DARK)]


@pytest.mark.parametrize(("blinking", "most"), [(False, 116), (True, 233)])
def test_a_restless_automation_is_rationed(blinking, most):
    changes = [
        (DARK if blinking and step % 2 else lit(step), 30) for step in range(DAY // 30)
    ]
    pixels = [pixel for _, pixel in saves_for(changes)]
    writes = sum(old != new for old, new in zip([None, *pixels], pixels, strict=False))
    assert most - 3 <= writes <= most


def test_off_is_never_held_back_and_a_colour_only_for_a_while():
    spent = [(lit(step), 10) for step in range(30)]
    saved = saves_for([*spent, (DARK, 10), (lit(99), 900)])
    assert saved[-2:] == [(302, DARK), (902, lit(99))]

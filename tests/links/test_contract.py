"""What every link promises.

To hold another link to it, subclass `FaultContract` under a name that starts with
`Test`, and give it a `receiver` fixture: see `Receiver` in receivers.py.
"""

import asyncio
import gc
import logging
from pathlib import Path
import random
import threading

import pytest

from homeassistant.config_entries import ConfigEntryState
from tests.common import add_strip, call, until

from .helpers import LIGHT, available, complaints, connect, show, uniform, until_shown
from .receivers import DeviceReceiver, Receiver, VirtualReceiver


def resources():
    """Count what a reload could leave behind. The executor's threads are a pool."""
    gc.collect()
    timers = asyncio.get_running_loop()._scheduled  # noqa: SLF001
    return {
        "tasks": len(asyncio.all_tasks()),
        "timers": sum(not timer.cancelled() for timer in timers),
        "descriptors": len(list(Path("/proc/self/fd").iterdir())),
        "threads": sum(
            not thread.name.startswith(("SyncWorker", "asyncio_"))
            for thread in threading.enumerate()
        ),
    }


async def until_released(before):
    await until(
        lambda: all(count <= before[kind] for kind, count in resources().items())
    )


class LinkContract:
    """For any link."""

    async def test_exact_bytes(self, hass, receiver, caplog):
        await connect(hass, receiver)
        await until_shown(receiver)
        # Among them are a line feed, XON and 0xFF, which a terminal would act on.
        await show(hass, receiver, R=10, G=17, B=255, W=200)
        await call(hass, "light.turn_off", entity_id=LIGHT)
        await call(hass, "sk6812.set_pixels", entity_id=LIGHT, pixels=1, color="red")
        black, red = uniform(receiver.order, 1), uniform(receiver.order, 1, R=255)
        await until(
            lambda: receiver.shown == black + red + black * (receiver.pixels - 2)
        )
        assert not complaints(caplog)

    async def test_newest_frame_wins(self, hass, receiver):
        entry = await connect(hass, receiver)
        await show(hass, receiver, G=1)
        transport, seen = entry.runtime_data.transport, len(receiver.frames)
        frames = [bytes([level]) * 4 * receiver.pixels for level in range(2, 102)]
        for frame in frames:
            transport.send(frame)
        await until(lambda: receiver.shown == frames[-1])
        assert not set(receiver.frames[seen:]) & set(frames[:-1])
        assert transport.frames_dropped >= 99

    async def test_last_frame_of_a_fade_arrives(self, hass, receiver):
        await connect(hass, receiver)
        await show(hass, receiver, R=255)
        seen = len(receiver.frames)
        await call(hass, "light.turn_off", entity_id=LIGHT, transition=0.2)
        await until_shown(receiver)
        reds = [frame[receiver.order.index("R")] for frame in receiver.frames[seen:]]
        assert reds == sorted(reds, reverse=True)

    async def test_a_waiting_frame_leaves_before_unloading(self, hass, receiver):
        entry = await connect(hass, receiver)
        await show(hass, receiver, R=255)
        entry.runtime_data.transport.send(uniform(receiver.order, receiver.pixels))
        assert await hass.config_entries.async_unload(entry.entry_id)
        await until_shown(receiver)

    async def test_a_hundred_reloads_leave_nothing_behind(self, hass, receiver, caplog):
        # Recording where each callback came from would take most of the time.
        hass.loop.set_debug(False)
        caplog.set_level(logging.WARNING)
        entry = await connect(hass, receiver)
        await show(hass, receiver, B=9)
        assert await hass.config_entries.async_unload(entry.entry_id)
        await hass.async_block_till_done()
        before = resources()
        rng = random.Random(6812)
        for _ in range(100):
            assert await hass.config_entries.async_reload(entry.entry_id)
            # Some reloads catch the link while it opens, and some while it sends.
            await asyncio.sleep(rng.choice((0, 0, 0.001, 0.005)))
        await until(lambda: available(hass))
        await show(hass, receiver, G=9)
        assert await hass.config_entries.async_unload(entry.entry_id)
        await until_released(before)
        assert not complaints(caplog)


class FaultContract(LinkContract):
    """For a link whose receiver can fail."""

    async def test_the_look_returns_and_the_log_speaks_once(
        self, hass, receiver, caplog
    ):
        entry = await connect(hass, receiver)
        await show(hass, receiver, R=40, W=3)
        await receiver.vanish()
        await until(lambda: not available(hass))
        await asyncio.sleep(0.3)
        assert not available(hass)
        receiver.frames.clear()
        await receiver.come_back()
        await until_shown(receiver, R=40, W=3)
        await until(lambda: available(hass))
        assert entry.state is ConfigEntryState.LOADED
        (warning,) = complaints(caplog)
        assert warning.startswith("Desk is unavailable")
        assert caplog.text.count("Desk is available again") == 1

    async def test_absent_at_start_up(self, hass, receiver):
        await receiver.vanish()
        entry = await add_strip(
            hass,
            name="Desk",
            chip=receiver.chip,
            pixels=receiver.pixels,
            **receiver.fields,
        )
        assert entry.state is ConfigEntryState.LOADED
        await until(lambda: entry.runtime_data.transport.problem)
        assert not available(hass)
        await receiver.come_back()
        await until(lambda: available(hass))
        await until_shown(receiver)

    async def test_a_stall_holds_up_nothing(self, hass, receiver):
        entry = await connect(hass, receiver)
        await call(hass, "light.turn_on", entity_id=LIGHT, effect="rainbow")
        await until(lambda: len(set(receiver.frames)) > 2)
        await receiver.stall()
        try:
            other = await connect(hass, VirtualReceiver(), name="Other")
            await call(hass, "light.turn_on", entity_id="light.other", effect="rainbow")
            await until(lambda: other.runtime_data.transport.frames_sent > 10)
            # Home Assistant itself gives up on an entry's tasks after 10 s.
            async with asyncio.timeout(8):
                assert await hass.config_entries.async_unload(entry.entry_id)
                await hass.async_block_till_done()
        finally:
            await receiver.resume()

    @pytest.mark.parametrize("seed", [1, 2])
    async def test_fault_run(self, hass, receiver, caplog, seed):
        entry = await connect(hass, receiver)
        rng = random.Random(seed)
        faults = [self._vanish, self._stall, self._babble] * 3
        rng.shuffle(faults)
        for fault in faults:
            await self._use(hass, entry, rng)
            await fault(receiver, rng, self._use(hass, entry, rng))
        await until(lambda: available(hass))

        async def shows_what_is_reported():
            answer = await hass.services.async_call(
                "sk6812", "get_frame", {"entity_id": LIGHT}, True, return_response=True
            )
            order, pixels = answer[LIGHT]["color_order"], answer[LIGHT]["pixels"]
            return receiver.shown == bytes(
                pixel[order.index(die)] for pixel in pixels for die in receiver.order
            )

        # Past the longest fade and alert.
        await asyncio.sleep(0.3)
        async with asyncio.timeout(20):
            while not (available(hass) and await shows_what_is_reported()):  # noqa: ASYNC110
                await asyncio.sleep(0.02)
        assert any(receiver.shown) == (hass.states.get(LIGHT).state == "on")
        assert all(
            text.startswith("Desk is unavailable") for text in complaints(caplog)
        )

    async def _use(self, hass, entry, rng):
        color = [rng.randrange(256), rng.randrange(256), 255]
        action, data = rng.choice(
            [
                ("light.turn_on", {"rgb_color": color, "transition": 0.2}),
                ("light.turn_on", {"rgb_color": color, "brightness": 99}),
                ("light.turn_off", {"transition": 0.2}),
                ("sk6812.alert", {"color": color, "duration": 0.2}),
                (None, {}),
            ]
        )
        if action is None:
            async with asyncio.timeout(8):
                assert await hass.config_entries.async_reload(entry.entry_id)
        elif available(hass):
            await call(hass, action, entity_id=LIGHT, **data)
        await asyncio.sleep(rng.uniform(0, 0.08))

    async def _vanish(self, receiver, rng, meanwhile):
        await receiver.vanish()
        await meanwhile
        await receiver.come_back()

    async def _stall(self, receiver, rng, meanwhile):
        await receiver.stall()
        await meanwhile
        await receiver.resume()

    async def _babble(self, receiver, rng, meanwhile):
        await receiver.babble(rng.randbytes(rng.randint(1, 1400)))
        await meanwhile


class TestVirtual(LinkContract):
    @pytest.fixture
    def receiver(self):
        receiver = VirtualReceiver()
        with receiver.watching():
            yield receiver


class TestSerial(FaultContract):
    @pytest.fixture
    def receiver(self, board):
        return board


class TestSerialBridge(FaultContract):
    @pytest.fixture
    def receiver(self, bridge):
        return bridge


class TestSpi(FaultContract):
    @pytest.fixture
    def receiver(self, kernel):
        return DeviceReceiver("spi", kernel.add_spi(Receiver.chip, Receiver.pixels))


class TestPio(FaultContract):
    @pytest.fixture
    def receiver(self, kernel):
        return DeviceReceiver("pio", kernel.add_pio(Receiver.pixels, rgbw=True))


class TestDdp(FaultContract):
    @pytest.fixture
    def receiver(self, wled):
        return wled

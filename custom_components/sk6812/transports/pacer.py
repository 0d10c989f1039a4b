"""When a link's frames leave: one at a time, never too close, and repeated."""

import asyncio
from collections.abc import Awaitable, Callable, Sequence
import math
from typing import Final, NamedTuple

from .timetable import Timetable, timetable_of

AT_ONCE: Final = -math.inf


class Pace(NamedTuple):
    """A link's times, in seconds."""

    frame_time: float
    catch_up: float
    # The waits before each repeat of a frame. The last goes on for ever.
    repeats: Sequence[float]


class Pacer:
    """Has no task of its own between frames, as waking one costs more than a packet."""

    _loop: asyncio.AbstractEventLoop
    _timetable: Timetable
    _pace: Pace
    _failed: asyncio.Future[None]

    def __init__(
        self, hurry: Callable[[], bool], deliver: Callable[[], Awaitable[None]]
    ) -> None:
        """Take what sends a frame if that needs no waiting, and what does otherwise."""
        # No frame starts before this time of the loop.
        self.held_until = 0.0
        self._hurry, self._deliver = hurry, deliver
        self._slot = self._earliest = 0.0
        self._wanted_at = math.inf
        self._repeated = 0
        # Whether it runs, and no frame is on its way.
        self._idle = False
        self._delivery: asyncio.Task[None] | None = None

    async def run(self, pace: Pace, *, ring: bool) -> None:
        """Serve one connection until cancelled, or raise what a delivery raised."""
        self._loop = asyncio.get_running_loop()
        self._timetable = timetable_of(self._loop)
        self._pace, self._slot = pace, 0
        self._wanted_at = AT_ONCE if ring else math.inf
        self._failed = self._loop.create_future()
        self._rest()
        try:
            await self._failed
        finally:
            self._idle = False
            self._timetable.cancel(self._start)
            if self._delivery and self._delivery.cancel():
                await asyncio.wait([self._delivery])

    def ring(self) -> None:
        """Deliver as soon as the pace allows."""
        self._wanted_at = AT_ONCE
        if self._idle:
            self._timetable.book(self._start, self._earliest)

    def count_frame(self) -> float:
        """Note that a frame starts to leave, and return the time."""
        now, (frame_time, _, repeats) = self._loop.time(), self._pace
        self._slot = max(self._slot, now) + frame_time
        if self._wanted_at == AT_ONCE:
            self._repeated = 0
        elif self._repeated < len(repeats) - 1:
            self._repeated += 1
        self._wanted_at = now + repeats[self._repeated]
        return now

    def _rest(self) -> None:
        self._idle = True
        self._earliest = max(self._slot - self._pace.catch_up, self.held_until)
        self._timetable.book(self._start, max(self._wanted_at, self._earliest))

    def _start(self) -> None:
        self._idle = False
        if self._hurry():
            self.count_frame()
            self._rest()
        else:
            self._delivery = asyncio.Task(
                self._wait_for_delivery(), loop=self._loop, eager_start=True
            )

    async def _wait_for_delivery(self) -> None:
        try:
            await self._deliver()
        except Exception as err:  # noqa: BLE001 - raised again by `run`
            if not self._failed.done():
                self._failed.set_exception(err)
        if not self._failed.done():
            self._rest()

"""One timer for all links."""

import asyncio
from collections.abc import Callable
import math
from typing import Final
from weakref import WeakValueDictionary


class Timetable:
    """Makes each call at its time.

    A link moves its next repeat with every frame. Here that costs a dictionary's
    entry, where a timer of its own would cost more than sending the frame.
    """

    def __init__(self, loop: asyncio.AbstractEventLoop) -> None:
        """Set no timer yet."""
        self._loop = loop
        self._times: dict[Callable[[], None], float] = {}
        self._timer: asyncio.Handle | None = None
        self._set_for = math.inf

    def book(self, call: Callable[[], None], when: float) -> None:
        """Call at this time of the loop in place of any other, but never at once."""
        self._times[call] = when
        if when < self._set_for:
            self._set(when)

    def cancel(self, call: Callable[[], None]) -> None:
        """Forget a call. The last one leaves no timer behind."""
        self._times.pop(call, None)
        if not self._times:
            self._set(math.inf)

    def _run(self) -> None:
        now = max(self._loop.time(), self._set_for)
        # The calls book again, and the timer is set once for them all.
        self._timer, self._set_for = None, -math.inf
        try:
            for call in [call for call, when in self._times.items() if when <= now]:
                del self._times[call]
                call()
        finally:
            self._set(min(self._times.values(), default=math.inf))

    def _set(self, when: float) -> None:
        if self._timer:
            self._timer.cancel()
        self._timer, self._set_for = None, when
        if when <= self._loop.time():
            self._timer, self._set_for = self._loop.call_soon(self._run), -math.inf
        elif when < math.inf:
            self._timer = self._loop.call_at(when, self._run)


_TIMETABLES: Final[WeakValueDictionary[asyncio.AbstractEventLoop, Timetable]] = (
    WeakValueDictionary()
)


def timetable_of(loop: asyncio.AbstractEventLoop) -> Timetable:
    """Return the one that the loop's links share."""
    return _TIMETABLES.setdefault(loop, Timetable(loop))

"""Keep a node's power-up colour current without wearing its flash."""

import asyncio
from collections.abc import Awaitable, Callable
from contextlib import suppress
from typing import Final

# A colour is saved once it has stood for this many seconds.
SETTLE_TIME: Final = 2.0
# So many lit colours are saved as they come. Then one more is earned each interval.
BURST: Final = 20
REFILL_TIME: Final = 15 * 60.0


class PowerUpColor:
    """Rations the colours that go to one output's flash.

    Darkness is never held back, so a strip that was off stays dark. That at most
    doubles the writes, since it costs one only after a lit colour.
    """

    def __init__(self) -> None:
        """Start with a full allowance and no colour."""
        self._wanted = b""
        self._saved = b""
        self._changed = asyncio.Event()
        self._paid_until = 0.0

    def set(self, pixel: bytes) -> None:
        """Make this the colour to save next."""
        if pixel != self._wanted:
            self._wanted = pixel
            self._changed.set()

    async def keep_saved(self, save: Callable[[bytes], Awaitable[object]]) -> None:
        """Save the colour now, as the node may have lost it, and after each change."""
        loop = asyncio.get_running_loop()
        while True:
            self._changed.clear()
            pixel = self._wanted
            rationed = any(pixel) and pixel != self._saved
            due = loop.time() + SETTLE_TIME
            if rationed:
                due = max(due, self._paid_until - (BURST - 1) * REFILL_TIME)
            with suppress(TimeoutError):
                async with asyncio.timeout_at(due if pixel else None):
                    await self._changed.wait()
                continue
            if rationed:
                self._paid_until = max(self._paid_until, loop.time()) + REFILL_TIME
            self._saved = pixel
            await save(pixel)
            await self._changed.wait()

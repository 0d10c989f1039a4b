"""What every link shares: newest frame wins, pacing, keep-alive and reconnection."""

from abc import ABC, abstractmethod
import asyncio
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
import logging
from typing import Final

from ..leds.chips import Chip

_LOGGER = logging.getLogger(__name__)

FIRST_RETRY: Final = 0.5
LAST_RETRY: Final = 5.0
CLOSE_TIMEOUT: Final = 1.0


class LinkError(Exception):
    """A fault of a link. The key and the details make a translated message."""

    def __init__(self, key: str, **details: object) -> None:
        """Keep the details as text."""
        self.key = key
        self.details = {name: str(value) for name, value in details.items()}
        summary = ", ".join(f"{name}: {value}" for name, value in self.details.items())
        super().__init__(key.replace("_", " ") + (f" ({summary})" if summary else ""))


class LinkSetupError(LinkError):
    """A fault that lasts until someone changes a setting, so worth a repair."""


@dataclass(frozen=True)
class StripSpec:
    """What a link must know of its strip. The name is for the log."""

    name: str
    chip: Chip
    pixels: int


class Transport(ABC):
    """Carries frames to one strip, for as long as `run` runs.

    A frame is each pixel's bytes in turn, already in the order to send.
    """

    # Seconds after which an unchanged frame is sent again.
    keep_alive: float | None = None

    def __init__(self, spec: StripSpec) -> None:
        """Do no I/O: forms build a transport only to ask for its frame time."""
        self.spec = spec
        self.available = False
        self.problem: LinkError | None = None
        self.frames_sent = 0
        self.frames_dropped = 0
        self.connections = 0
        self._frame: bytes | None = None
        self._pending = False
        self._fault: LinkError | None = None
        self._wake = asyncio.Event()

    @property
    def frame_time(self) -> float:
        """Return the least time from the start of one frame to the next."""
        return self.spec.chip.wire_time(self.spec.pixels)

    def send(self, frame: bytes) -> None:
        """Make this the next frame to go, in place of any that still waits."""
        self.frames_dropped += self._pending
        self._frame = frame
        self._pending = True
        self._wake.set()

    def set_power_up_pixel(self, pixel: bytes) -> None:  # noqa: B027
        """Tell a receiver that can remember it what to show after a power cut."""

    async def run(self, on_change: Callable[[], None]) -> None:
        """Stay connected until cancelled, and report each change of the link's state."""
        delay = FIRST_RETRY
        while True:
            sent = self.frames_sent
            try:
                await self._serve(on_change)
            except Exception as err:  # noqa: BLE001 - no fault may end the link for good
                self._report(err, on_change)
            finally:
                with suppress(OSError, LinkError):
                    async with asyncio.timeout(CLOSE_TIMEOUT):
                        await self._close()
            delay = FIRST_RETRY if self.frames_sent > sent else min(delay * 2, LAST_RETRY)
            await asyncio.sleep(delay)

    @abstractmethod
    async def _open(self) -> None:
        """Connect, or raise LinkError."""

    @abstractmethod
    async def _write(self, frame: bytes) -> None:
        """Return once the frame has left, or raise LinkError. Never wait for ever."""

    @abstractmethod
    async def _close(self) -> None:
        """Release everything, even after `_open` failed or was cancelled."""

    def _fail(self, error: LinkError) -> None:
        """End the connection, for a fault that shows outside `_write`."""
        self._fault = error
        self._wake.set()

    async def _serve(self, on_change: Callable[[], None]) -> None:
        loop = asyncio.get_running_loop()
        self._fault = None
        await self._open()
        self.connections += 1
        self._pending = self._frame is not None
        # After a fault only a frame that leaves proves the link, or one that
        # opens and cannot write would flap.
        if self.problem is None:
            self.available = True
            on_change()
        while True:
            frame = await self._next_frame()
            ready_at = loop.time() + self.frame_time
            await self._write(frame)
            self.frames_sent += 1
            if self.problem is not None:
                _LOGGER.info("%s is available again", self.spec.name)
                self.available, self.problem = True, None
                on_change()
            if (wait := ready_at - loop.time()) > 0:
                await asyncio.sleep(wait)

    async def _next_frame(self) -> bytes:
        due = False
        while self._fault is None:
            if self._frame is not None and (self._pending or due):
                self._pending = False
                return self._frame
            self._wake.clear()
            try:
                async with asyncio.timeout(self.keep_alive):
                    await self._wake.wait()
            except TimeoutError:
                due = True
        raise self._fault

    def _report(self, err: Exception, on_change: Callable[[], None]) -> None:
        error = (
            err
            if isinstance(err, LinkError)
            else LinkError("link_failed", error=str(err) or type(err).__name__)
        )
        if self.problem is None:
            _LOGGER.warning(
                "%s is unavailable: %s",
                self.spec.name,
                error,
                exc_info=None if isinstance(err, LinkError | OSError) else err,
            )
        changed = self.problem is None or str(self.problem) != str(error)
        self.available, self.problem = False, error
        if changed:
            on_change()

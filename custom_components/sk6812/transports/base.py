"""What every link shares: newest frame wins, pacing, keep-alive and reconnection."""

from abc import ABC, abstractmethod
import asyncio
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
import logging
import math
from typing import Final

from ..leds.chips import Chip
from .pacer import Pace, Pacer

_LOGGER = logging.getLogger(__name__)

FIRST_RETRY: Final = 0.5
LAST_RETRY: Final = 5.0
FLUSH_TIMEOUT: Final = 0.5
CLOSE_TIMEOUT: Final = 1.0
# Under a second, and short enough that WLED's 2.5 s outlasts two lost frames.
KEEP_ALIVE: Final = 0.8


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


class LinkWarning(LinkError):  # noqa: N818
    """A likely fault, which a form lets the user overrule by submitting again."""


def link_failed(err: BaseException) -> LinkError:
    """Return the fault for an error that has no message of ours."""
    return LinkError("link_failed", error=str(err) or type(err).__name__)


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
    # Shorter waits for a frame's first repeats, where a frame can be lost unseen.
    quick_repeats: tuple[float, ...] = ()
    # Seconds by which a frame may go early to make up for a late one.
    catch_up: float = 0.0
    # Seconds for which frames must leave, after a fault, to prove the link.
    proving_time: float = 0.0

    def __init__(self, spec: StripSpec) -> None:
        """Do no I/O: forms build a transport only to ask for its frame time."""
        self.spec = spec
        self.available = False
        self.problem: LinkError | None = None
        # Outlives the fault, for a report of a link that fails now and then.
        self.last_problem: LinkError | None = None
        self.frames_sent = 0
        self.frames_dropped = 0
        self.connections = 0
        self._frame = b""
        self._pending = False
        self._fault: Exception | None = None
        self._pacer = Pacer(self._hurry, self._deliver)
        self._proven_at = 0.0
        self._on_change: Callable[[], None] = lambda: None

    @property
    def frame_time(self) -> float:
        """Return the least time from the start of one frame to the next."""
        return self.spec.chip.wire_time(self.spec.pixels)

    def send(self, frame: bytes) -> None:
        """Make this the next frame to go, in place of any that still waits."""
        self.frames_dropped += self._pending
        self._frame = frame
        self._pending = True
        self._pacer.ring()

    def set_power_up_pixel(self, pixel: bytes) -> None:  # noqa: B027
        """Tell a receiver that can remember it what to show after a power cut."""

    def details(self) -> dict[str, object]:
        """Return what was agreed with the receiver, for diagnostics and the log.

        The values are plain JSON, and none is a key or an address.
        """
        return {}

    async def run(self, on_change: Callable[[], None]) -> None:
        """Stay connected until cancelled, and report each change of the link's state."""
        self._on_change = on_change
        delay = FIRST_RETRY
        while True:
            try:
                await self._serve()
            except Exception as err:  # noqa: BLE001 - no fault may end the link for good
                delay = FIRST_RETRY if self.available else min(delay * 2, LAST_RETRY)
                self._report(err)
                self._debug("%s; trying again in %.1f s", self.problem, delay)
            finally:
                await self._release()
            await asyncio.sleep(delay)

    async def probe(self) -> None:
        """Connect and let go again, or raise LinkError."""
        try:
            await self._open()
        finally:
            await self._release()

    @abstractmethod
    async def _open(self) -> None:
        """Connect, or raise LinkError."""

    @abstractmethod
    async def _write(self, frame: bytes) -> None:
        """Return once the frame has left, or raise LinkError. Report a long wait."""

    @abstractmethod
    async def _close(self) -> None:
        """Release everything, even after `_open` failed or was cancelled."""

    def _put(self, frame: bytes) -> bool:
        """Do as `_write` does if that takes no waiting, and return whether it did."""
        return False

    async def _settle(self) -> None:  # noqa: B027
        """Wait for a receiver that is connected but cannot take frames yet."""

    async def _make_way(self) -> None:  # noqa: B027
        """Wait for the last frame to leave, where `_write` has not."""

    def _debug(self, message: str, *args: object) -> None:
        """Log a step of the connection under the strip's name. Not for each frame."""
        _LOGGER.debug(f"%s: {message}", self.spec.name, *args)  # noqa: G004

    def _hold(self, seconds: float) -> None:
        """Let no frame start for this long from now, whatever the frame time."""
        self._pacer.held_until = asyncio.get_running_loop().time() + seconds

    def _fail(self, error: LinkError) -> None:
        """End the connection, for a fault that shows outside `_write`."""
        self._fault = error
        self._pacer.ring()

    async def _serve(self) -> None:
        self._fault = None
        await self._open()
        self.connections += 1
        self._pending = bool(self._frame)
        # After a fault only a frame that leaves proves the link, or one that
        # opens and cannot write would flap.
        if self.problem is None:
            self.available = True
            self._on_change()
        await self._settle()
        self._debug(
            "connected to %d pixels of %s, %.1f ms a frame: %s",
            self.spec.pixels,
            self.spec.chip.id,
            self.frame_time * 1e3,
            self.details(),
        )
        self._proven_at = asyncio.get_running_loop().time() + self.proving_time
        repeats = (*self.quick_repeats, self.keep_alive or math.inf)
        pace = Pace(self.frame_time, self.catch_up, repeats)
        try:
            await self._pacer.run(pace, ring=self._pending or self._fault is not None)
        except asyncio.CancelledError:
            await self._flush()
            self._debug("closing; %d frames were sent", self.frames_sent)
            raise

    def _hurry(self) -> bool:
        """Send the frame now, if the link is sound and need not wait."""
        try:
            if self.problem or self._fault or not self._put(self._frame):
                return False
        except Exception as err:  # noqa: BLE001 - raised again by `_deliver`
            self._fault = err
            return False
        self._pending = False
        self.frames_sent += 1
        return True

    async def _deliver(self) -> None:
        await self._make_way()
        if self._fault is not None:
            raise self._fault
        self._pending = False
        started = self._pacer.count_frame()
        await self._write(self._frame)
        self.frames_sent += 1
        if self.problem and not self._fault and started >= self._proven_at:
            _LOGGER.info("%s is available again", self.spec.name)
            self.available, self.problem = True, None
            self._on_change()

    async def _flush(self) -> None:
        """Send the frame that still waits, so that a last "off" is not lost."""
        if self._pending and self._fault is None:
            with suppress(OSError, LinkError):
                async with asyncio.timeout(FLUSH_TIMEOUT):
                    now = asyncio.get_running_loop().time()
                    await asyncio.sleep(self._pacer.held_until - now)
                    await self._write(self._frame)

    async def _release(self) -> None:
        with suppress(OSError, LinkError):
            async with asyncio.timeout(CLOSE_TIMEOUT):
                await self._close()

    def _report(self, err: Exception) -> None:
        """Make the link unavailable until frames leave again."""
        error = err if isinstance(err, LinkError) else link_failed(err)
        if self.problem is None:
            _LOGGER.warning(
                "%s is unavailable: %s",
                self.spec.name,
                error,
                exc_info=None if isinstance(err, LinkError | OSError) else err,
            )
        changed = self.problem is None or str(self.problem) != str(error)
        self.available, self.problem = False, error
        self.last_problem = error
        if changed:
            self._on_change()

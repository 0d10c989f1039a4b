"""A serial port, local or across the network, that says when its bytes have left."""

import asyncio
from collections.abc import Callable
from contextlib import suppress
import errno
import fcntl
import os
import re
import socket
import struct
import termios
from typing import Final, cast, override

from serialx import BaseSerialTransport, PinState, create_serial_connection

from .base import LinkError, LinkSetupError, link_failed
from .serial_greetings import MAX_GREETING, Greeting, find_greeting

OPEN_TIMEOUT: Final = 10.0
STALL_TIMEOUT: Final = 5.0
DRAIN_TIMEOUT: Final = 0.5
POLL_INTERVAL: Final = 0.004
STALLED_POLL_INTERVAL: Final = 0.1
# A released name. `serial_greetings` now reads these, and more.
GREETINGS: Final = (b"Ada\n", b"Awa driver")
# Our sketch sends this for each frame that it has shown.
CONFIRMATION: Final = b"\x06"
# From linux/sockios.h: the bytes that a TCP socket has not yet sent.
SIOCOUTQNSD: Final = 0x894B
# From asm-generic/ioctls.h: whether a program has claimed a terminal for itself.
TIOCGEXCL: Final = 0x80045440


def public_name(device: str) -> str:
    """Return a port's name without the parts in which a URL can hold a secret."""
    return re.sub(r"://.*@", "://", device.partition("?")[0])


def _read_number(fd: int, request: int) -> int:
    return int(struct.unpack("i", fcntl.ioctl(fd, request, bytes(4)))[0])


def _refuse_if_claimed(path: str) -> None:
    """Honour a claim that Linux lets root ignore, before changing any setting. Blocks."""
    fd = os.open(path, os.O_RDWR | os.O_NOCTTY | os.O_NONBLOCK)
    try:
        claimed = 0
        with suppress(OSError):  # Not a terminal, which opening it will say.
            claimed = _read_number(fd, TIOCGEXCL)
    finally:
        os.close(fd)
    if claimed:
        raise OSError(errno.EBUSY, os.strerror(errno.EBUSY))


def _watch_bridge(tcp: socket.socket) -> int:
    """Return the bytes not yet sent, and have Linux drop a bridge that is silent.

    One that loses power would stay connected for a quarter of an hour. One that has
    acknowledged all it got is merely full, and a new connection would hide that.
    """
    unsent = _read_number(tcp.fileno(), SIOCOUTQNSD)
    full = unsent and unsent == _read_number(tcp.fileno(), termios.TIOCOUTQ)
    patience_ms = 0 if full else int(STALL_TIMEOUT * 1000)
    tcp.setsockopt(socket.IPPROTO_TCP, socket.TCP_USER_TIMEOUT, patience_ms)
    return unsent


async def _set_within(event: asyncio.Event, seconds: float) -> bool:
    with suppress(TimeoutError):
        async with asyncio.timeout(seconds):
            await event.wait()
    return event.is_set()


class SerialPort(asyncio.Protocol):
    """One connection. Of what the receiver says, greetings and confirmations count."""

    def __init__(self, device: str, on_lost: Callable[[LinkError], None]) -> None:
        """Do no I/O."""
        # Set once there is no more reason to wait for the board to start.
        self.started = asyncio.Event()
        self.name = public_name(device)
        self.greeting: Greeting | None = None
        self.bytes_heard = 0
        self._device = device
        self._on_lost = on_lost
        self._heard = b""
        self._confirmed = asyncio.Event()
        self._lost = asyncio.Event()
        self._transport: BaseSerialTransport | None = None
        self._socket: socket.socket | None = None

    async def open(self, baudrate: int) -> None:
        """Open the port, or raise LinkError."""
        loop = asyncio.get_running_loop()
        try:
            async with asyncio.timeout(OPEN_TIMEOUT):
                if self.is_local:
                    await loop.run_in_executor(None, _refuse_if_claimed, self._device)
                await create_serial_connection(
                    loop,
                    lambda: self,
                    self._device,
                    baudrate,
                    # Lowering these would reset the board at every reload.
                    dtr_on_close=PinState.UNDEFINED,
                    rts_on_close=PinState.UNDEFINED,
                )
        except Exception as err:  # Each of serialx's back ends has errors of its own.
            raise self._explain(err) from err

    def write(self, packet: bytes) -> None:
        """Hand a packet to the system."""
        if self._transport is None or self._transport.is_closing():
            raise self._loss()
        self._transport.write(packet)

    async def listen(self, seconds: float) -> Greeting | None:
        """Return the board's greeting, as soon as it comes within this time."""
        await _set_within(self.started, seconds)
        await self.require_open(0)
        return self.greeting

    async def ask(self, query: bytes, seconds: float) -> Greeting | None:
        """Return the greeting that answers a query, or else the one before."""
        self.write(query)
        self._heard = b""
        self.started.clear()
        return await self.listen(seconds)

    async def deliver(self, packet: bytes, seconds: float) -> bool:
        """Write a packet, and return whether it is confirmed within this time."""
        self._confirmed.clear()
        self.write(packet)
        return await _set_within(self._confirmed, seconds)

    async def require_open(self, seconds: float) -> None:
        """Raise LinkError if the port has gone, or goes within this time."""
        if await _set_within(self._lost, seconds):
            raise self._loss()

    def unsent(self) -> int:
        """Return the number of bytes that are still buffered."""
        if (transport := self._transport) is None or transport.is_closing():
            return 0
        unsent = transport.get_write_buffer_size()
        if self._socket is not None:
            unsent += _watch_bridge(self._socket)
        elif self.is_local:
            unsent += transport.serial.num_unwritten_bytes()
        return unsent

    async def drain(self) -> None:
        """Wait until nothing is buffered, for as long as bytes keep leaving."""
        clock = asyncio.get_running_loop().time
        least, moved_at = None, 0.0
        while unsent := self.unsent():
            if least is None or unsent < least:
                least, moved_at = unsent, clock()
            elif clock() - moved_at > STALL_TIMEOUT:
                raise LinkError("device_stalled", device=self.name)
            await asyncio.sleep(POLL_INTERVAL)

    async def outwait_stall(self) -> None:
        """Wait until nothing is buffered, however long that takes."""
        while self.unsent():  # noqa: ASYNC110 - the system has no event for this
            await asyncio.sleep(STALLED_POLL_INTERVAL)

    async def close(self) -> None:
        """Let the last packet leave if it will, and release the port."""
        if (transport := self._transport) is None:
            return
        try:
            with suppress(OSError, LinkError):
                async with asyncio.timeout(DRAIN_TIMEOUT):
                    await self.drain()
        finally:
            # Linux takes 30 s to close a port that holds bytes it cannot send.
            with suppress(OSError, termios.error):
                if self.is_local and self.unsent():
                    transport.serial.reset_write_buffer()
            self._transport = None
            transport.abort()
        await transport.wait_closed()

    @override
    def connection_made(self, transport: asyncio.BaseTransport) -> None:
        """Keep the transport, and a bridge's socket."""
        self._transport = cast(BaseSerialTransport, transport)
        # serialx has no public way to its socket.
        if (tcp := getattr(transport, "_tcp_transport", None)) is not None:
            self._socket = tcp.get_extra_info("socket")

    @override
    def data_received(self, data: bytes) -> None:
        """Listen for a greeting, which may come in pieces."""
        self.bytes_heard += len(data)
        if CONFIRMATION in data:
            self._confirmed.set()
        if not self.started.is_set():
            self._heard = self._heard[-MAX_GREETING:] + data
            if greeting := find_greeting(self._heard):
                self.greeting = greeting
                self.started.set()

    @override
    def connection_lost(self, exc: Exception | None) -> None:
        """Report a port that went away by itself."""
        self.started.set()
        self._lost.set()
        if self._transport is not None:
            self._transport = None
            self._on_lost(self._loss())

    @property
    def is_local(self) -> bool:
        """Return whether the port is a device of this machine."""
        return self._device.startswith("/")

    def _loss(self) -> LinkError:
        if self.is_local:
            return LinkError("port_lost", device=self.name)
        return LinkError("port_hung_up", device=self.name)

    def _explain(self, err: Exception) -> LinkError:
        if not self.is_local:
            reason = link_failed(err).details["error"].replace(self._device, self.name)
            return LinkError("port_unreachable", device=self.name, error=reason)
        match (
            err.args[0] if isinstance(err, OSError | termios.error) and err.args else 0
        ):
            case errno.ENOENT | errno.ENOTDIR | errno.ENODEV | errno.ENXIO:
                return LinkError("port_missing", device=self.name)
            case errno.EBUSY:
                return LinkError("port_busy", device=self.name)
            case errno.EACCES | errno.EPERM:
                return LinkSetupError("device_forbidden", device=self.name)
            case errno.ENOTTY | errno.EISDIR:
                return LinkSetupError("not_serial_port", device=self.name)
        return link_failed(err)

"""A serial port, local or across the network, that says when its bytes have left."""

import asyncio
from collections.abc import Callable
from contextlib import suppress
import errno
import fcntl
import socket
import struct
import termios
from typing import Final, cast, override

from serialx import BaseSerialTransport, PinState, create_serial_connection

from .base import LinkError, LinkSetupError, link_failed

OPEN_TIMEOUT: Final = 10.0
STALL_TIMEOUT: Final = 5.0
DRAIN_TIMEOUT: Final = 0.5
POLL_INTERVAL: Final = 0.004
GREETINGS: Final = (b"Ada\n", b"Awa driver")
# From linux/sockios.h: the bytes that a TCP socket has not yet sent.
SIOCOUTQNSD: Final = 0x894B


def public_name(device: str) -> str:
    """Return a port's name without the query, in which a URL can hold a key."""
    return device.partition("?")[0]


class SerialPort(asyncio.Protocol):
    """One connection. What the receiver says is dropped, but for its greeting."""

    def __init__(self, device: str, on_lost: Callable[[LinkError], None]) -> None:
        """Do no I/O."""
        # Set once there is no more reason to wait for the board to start.
        self.started = asyncio.Event()
        self._device = device
        self._name = public_name(device)
        self._on_lost = on_lost
        self._heard = b""
        self._transport: BaseSerialTransport | None = None
        self._socket: socket.socket | None = None

    async def open(self, baudrate: int) -> None:
        """Open the port, or raise LinkError."""
        try:
            async with asyncio.timeout(OPEN_TIMEOUT):
                await create_serial_connection(
                    asyncio.get_running_loop(),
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
            raise LinkError("port_lost", device=self._name)
        self._transport.write(packet)

    async def drain(self) -> None:
        """Wait until nothing is buffered, for as long as bytes keep leaving."""
        clock = asyncio.get_running_loop().time
        least, moved_at = None, 0.0
        while unsent := self._unsent():
            if least is None or unsent < least:
                least, moved_at = unsent, clock()
            elif clock() - moved_at > STALL_TIMEOUT:
                raise LinkError("device_stalled", device=self._name)
            await asyncio.sleep(POLL_INTERVAL)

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
                if self._is_local and self._unsent():
                    transport.serial.reset_write_buffer()
            self._transport = None
            transport.abort()
        await transport.wait_closed()

    @override
    def connection_made(self, transport: asyncio.BaseTransport) -> None:
        """Keep the transport, and have a silent network peer count as lost."""
        self._transport = cast(BaseSerialTransport, transport)
        # serialx has no public way to its socket. Without one, a bridge that
        # loses power stays connected for a quarter of an hour.
        if (tcp := getattr(transport, "_tcp_transport", None)) is not None:
            self._socket = tcp.get_extra_info("socket")
            self._socket.setsockopt(
                socket.IPPROTO_TCP, socket.TCP_USER_TIMEOUT, int(STALL_TIMEOUT * 1000)
            )

    @override
    def data_received(self, data: bytes) -> None:
        """Listen for a greeting, which may come in pieces."""
        if not self.started.is_set():
            self._heard = self._heard[-16:] + data
            if any(greeting in self._heard for greeting in GREETINGS):
                self.started.set()

    @override
    def connection_lost(self, exc: Exception | None) -> None:
        """Report a port that went away by itself."""
        self.started.set()
        if self._transport is not None:
            self._transport = None
            self._on_lost(LinkError("port_lost", device=self._name))

    @property
    def _is_local(self) -> bool:
        return self._device.startswith("/")

    def _unsent(self) -> int:
        if (transport := self._transport) is None or transport.is_closing():
            return 0
        unsent = transport.get_write_buffer_size()
        if self._socket is not None:
            answer = fcntl.ioctl(self._socket.fileno(), SIOCOUTQNSD, bytes(4))
            unsent += struct.unpack("i", answer)[0]
        elif self._is_local:
            unsent += transport.serial.num_unwritten_bytes()
        return unsent

    def _explain(self, err: Exception) -> LinkError:
        if not self._is_local:
            reason = link_failed(err).details["error"].replace(self._device, self._name)
            return LinkError("port_unreachable", device=self._name, error=reason)
        match (
            err.args[0] if isinstance(err, OSError | termios.error) and err.args else 0
        ):
            case errno.ENOENT | errno.ENOTDIR | errno.ENODEV | errno.ENXIO:
                return LinkError("port_missing", device=self._name)
            case errno.EBUSY:
                return LinkError("port_busy", device=self._name)
            case errno.EACCES | errno.EPERM:
                return LinkSetupError("device_forbidden", device=self._name)
            case errno.ENOTTY | errno.EISDIR:
                return LinkSetupError("not_serial_port", device=self._name)
        return link_failed(err)

"""The Distributed Display Protocol over UDP, as WLED takes it."""

import asyncio
from collections.abc import Awaitable, Callable, Sequence
from contextlib import suppress
import errno
from ipaddress import ip_address
from itertools import cycle
import socket
import struct
from typing import Final, override

from .base import KEEP_ALIVE, LinkError, StripSpec, Transport

# Gives a host's numeric addresses, best first, or raises LinkError.
type Resolver = Callable[[str], Awaitable[Sequence[str]]]

DEFAULT_PORT: Final = 4048
# Fits one Ethernet frame, and holds whole pixels of three bytes or four.
MAX_PAYLOAD: Final = 1440
VERSION_1: Final = 0x40
PUSH: Final = 0x01
DATA_TYPES: Final = {3: 0x0B, 4: 0x1B}
DISPLAY: Final = 0x01
HEADER: Final = struct.Struct(">BBBBIH")

# WLED shows frames no closer than 15 ms.
MIN_FRAME_TIME: Final = 0.016
LOOKUP_INTERVAL: Final = 30.0
# A closed port is reported at once, an absent host after three ARP requests.
REFUSAL_TIME: Final = 0.5
ABSENCE_TIME: Final = 4.0
# The packet is lost, as it might be anywhere on the way, but the link stands.
PACKET_LOST: Final = (errno.EAGAIN, errno.ENOBUFS, errno.EMSGSIZE)
# From linux/in.h and in6.h. Without these, Linux reports no absent host.
REPORT_ERRORS: Final = {
    socket.AF_INET: (socket.IPPROTO_IP, 11),
    socket.AF_INET6: (socket.IPPROTO_IPV6, 25),
}


class DdpEncoder:
    """Splits numbered frames into packets, of which the last shows the frame."""

    def __init__(self, pixels: int, channels: int) -> None:
        """Work out each packet's header, for each number that a frame can have."""
        size, kind = pixels * channels, DATA_TYPES[channels]

        def packet(number: int, start: int) -> tuple[bytes, slice]:
            end = min(start + MAX_PAYLOAD, size)
            flags = VERSION_1 | (PUSH if end == size else 0)
            header = HEADER.pack(flags, number, kind, DISPLAY, start, end - start)
            return header, slice(start, end)

        # WLED takes the four numbers before the last frame's for late packets, so a
        # number for each packet would wrap round into them.
        self._frames = cycle(
            [packet(number, start) for start in range(0, size, MAX_PAYLOAD)]
            for number in range(1, 16)
        )

    def __call__(self, frame: bytes) -> list[bytes]:
        """Return the packets for a frame."""
        return [header + frame[part] for header, part in next(self._frames)]


class DdpTransport(Transport):
    """Nothing is acknowledged, so only the network's own error reports are faults."""

    keep_alive = KEEP_ALIVE
    quick_repeats = (0.1, 0.2)

    def __init__(
        self, spec: StripSpec, host: str, port: int, resolve: Resolver
    ) -> None:
        """Do no I/O."""
        super().__init__(spec)
        # The receiver buffers a frame, and a late timer must not cost frame rate.
        self.catch_up = self.frame_time / 2
        # Told of each frame's packets, so that live frames can know their own echo.
        self.on_packets: Callable[[list[bytes]], None] = lambda _: None
        self._host = host
        self._port = port
        self._resolve = resolve
        self._encode = DdpEncoder(spec.pixels, spec.chip.channels)
        self._socket: socket.socket | None = None
        self._address = ""
        self._frames_cut_short = 0
        self._lookup: asyncio.Task[None] | None = None
        self._lookup_at = 0.0

    @property
    @override
    def frame_time(self) -> float:
        """Return the wire's time, or WLED's least."""
        return max(super().frame_time, MIN_FRAME_TIME)

    @override
    def details(self) -> dict[str, object]:
        """Return how frames are sent, since nothing comes back."""
        size = self.spec.pixels * self.spec.chip.channels
        return {
            "ip_version": ip_address(self._address).version if self._address else None,
            "port": self._port,
            "data_type": f"{DATA_TYPES[self.spec.chip.channels]:#04x}",
            "packets_a_frame": -(-size // MAX_PAYLOAD),
            "frames_cut_short": self._frames_cut_short,
        }

    @override
    async def _open(self) -> None:
        addresses = await self._resolve(self._host)
        self._address = addresses[0]
        self._debug("sending to %s at %s", self._host, self._address)
        try:
            self._socket = await _connect(self._address, self._port)
        except OSError as err:
            raise self._explain(err) from err
        self._lookup_at = asyncio.get_running_loop().time() + LOOKUP_INTERVAL

    @override
    async def _write(self, frame: bytes) -> None:
        self._put(frame)

    @override
    def _put(self, frame: bytes) -> bool:
        assert self._socket is not None
        packets = self._encode(frame)
        self.on_packets(packets)
        try:
            for packet in packets:
                self._socket.send(packet)
        except OSError as err:
            if err.errno not in PACKET_LOST:
                raise self._explain(err) from err
            self._frames_cut_short += 1
        if self._host != self._address:
            loop = asyncio.get_running_loop()
            if loop.time() >= self._lookup_at:
                self._lookup_at = float("inf")
                self._lookup = loop.create_task(self._follow_host())
        return True

    @override
    async def _close(self) -> None:
        if self._socket is not None:
            self._socket.close()
            self._socket = None
        if (lookup := self._lookup) is not None:
            self._lookup = None
            lookup.cancel()
            await asyncio.wait([lookup])

    async def _follow_host(self) -> None:
        """Move to a name's new address. A failed look-up leaves the old one in use."""
        try:
            addresses = await self._resolve(self._host)
            if self._address not in addresses:
                moved = await _connect(addresses[0], self._port)
                assert self._socket is not None
                self._socket.close()
                self._socket, self._address = moved, addresses[0]
                self._debug("%s has moved to %s", self._host, self._address)
        except (LinkError, OSError) as err:
            self._debug("keeping %s, after %s", self._address, err)
        self._lookup_at = asyncio.get_running_loop().time() + LOOKUP_INTERVAL

    def _explain(self, err: OSError) -> LinkError:
        if isinstance(err, ConnectionRefusedError):
            self.proving_time = REFUSAL_TIME
            return LinkError("ddp_refused", host=self._host, port=self._port)
        self.proving_time = ABSENCE_TIME
        return LinkError("ddp_unreachable", host=self._host, error=err.strerror)


async def _connect(address: str, port: int) -> socket.socket:
    """Return a socket tied to one receiver, so that it hears of errors on the way."""
    # This also turns an IPv6 address's interface name into its number.
    family, *_, target = (
        await asyncio.get_running_loop().getaddrinfo(
            address, port, type=socket.SOCK_DGRAM, flags=socket.AI_NUMERICHOST
        )
    )[0]
    udp = socket.socket(family, socket.SOCK_DGRAM)
    try:
        udp.setblocking(False)
        with suppress(OSError):  # Only Linux has the option.
            udp.setsockopt(*REPORT_ERRORS[family], 1)
        udp.connect(target)
    except OSError:
        udp.close()
        raise
    return udp

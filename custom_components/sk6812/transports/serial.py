"""Frames to a microcontroller on a serial port."""

import asyncio
from contextlib import suppress
from typing import Final, override

from .base import KEEP_ALIVE, StripSpec, Transport
from .serial_port import SerialPort
from .serial_protocols import (
    UNCHANGED_ORDER,
    AdalightEncoder,
    AwaEncoder,
    Encoder,
    Protocol,
)

# Opening a port resets most boards, and a bootloader takes what comes meanwhile.
RESET_DELAY: Final = 1.5
# These carry no control lines, so reset nothing.
RAW_SCHEMES: Final = ("socket://", "tcp://")
# A start bit, eight data bits and a stop bit.
BITS_PER_BYTE: Final = 10
# A USB adapter can be one bus frame behind the system's buffer.
USB_LATENCY: Final = 0.001


class SerialTransport(Transport):
    """Writes a packet only once the last has left, so that none can queue."""

    keep_alive = KEEP_ALIVE
    # A receiver that lost a byte finds its place again only at a later header.
    quick_repeats = (0.2,)

    def __init__(
        self,
        spec: StripSpec,
        device: str,
        baudrate: int,
        protocol: Protocol,
        receiver_order: str = UNCHANGED_ORDER,
    ) -> None:
        """Work out how long a packet takes."""
        super().__init__(spec)
        self._device = device
        self._baudrate = baudrate
        self._port = SerialPort(device, self._fail)
        pixels, channels = spec.pixels, spec.chip.channels
        self._encode: Encoder
        if protocol is Protocol.AWA:
            self._encode = AwaEncoder(pixels, channels)
            self._deaf_time = 0.0
        else:
            self._encode = AdalightEncoder(pixels, channels, receiver_order)
            # An AVR loses the bytes that arrive while it drives the strip.
            self._deaf_time = spec.chip.wire_time(pixels) + USB_LATENCY
        size = len(self._encode(bytes(pixels * channels)))
        self._send_time = size * BITS_PER_BYTE / baudrate

    @property
    @override
    def frame_time(self) -> float:
        """Return the time for the packet and for the receiver to show it."""
        return max(self._send_time + self._deaf_time, super().frame_time)

    @override
    async def _open(self) -> None:
        self._port = SerialPort(self._device, self._fail)
        await self._port.open(self._baudrate)

    @override
    async def _settle(self) -> None:
        if not self._device.startswith(RAW_SCHEMES):
            with suppress(TimeoutError):
                async with asyncio.timeout(RESET_DELAY):
                    await self._port.started.wait()

    @override
    async def _write(self, frame: bytes) -> None:
        self._port.write(self._encode(frame))
        # Held twice, as unloading may cut the waits short and send one more frame.
        self._hold(self._send_time + self._deaf_time)
        await asyncio.sleep(self._send_time)
        await self._port.drain()
        self._hold(self._deaf_time)

    @override
    async def _close(self) -> None:
        await self._port.close()

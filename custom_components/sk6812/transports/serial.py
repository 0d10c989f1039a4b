"""Frames to a microcontroller on a serial port."""

import asyncio
from dataclasses import asdict
from typing import Final, override

from .base import KEEP_ALIVE, LinkError, StripSpec, Transport
from .serial_greetings import HYPERSERIAL_QUERY, Firmware, Greeting
from .serial_port import SerialPort
from .serial_protocols import (
    UNCHANGED_ORDER,
    AdalightEncoder,
    AwaEncoder,
    Encoder,
    Protocol,
    packed_pixels,
)

# Opening a port resets most boards, and a bootloader takes what comes meanwhile.
RESET_DELAY: Final = 1.5
# For a greeting that is sure to come, even behind the slowest bootloader.
GREETING_TIMEOUT: Final = 3.0
ANSWER_TIMEOUT: Final = 1.0
# A bridge that has another client accepts, and hangs up within this time.
HANG_UP_TIME: Final = 0.5
# A connection that is lost sooner may be lost the same way each time.
SHORT_LIFE: Final = 10.0
# These carry no control lines, so reset nothing.
RAW_SCHEMES: Final = ("socket://", "tcp://")
# A start bit, eight data bits and a stop bit.
BITS_PER_BYTE: Final = 10
# A USB adapter can be one bus frame behind the system's buffer.
USB_LATENCY: Final = 0.001
# Timers wake late, and HyperSerial takes a frame while it still shows the last.
AWA_CATCH_UP: Final = 0.004


class SerialTransport(Transport):
    """Writes a packet only once the last has left, so that none can queue."""

    keep_alive = KEEP_ALIVE
    # A receiver that lost a byte finds its place again only at the first repeat, and
    # so shows the second.
    quick_repeats: tuple[float, ...] = (0.1, 0.1)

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
        self._protocol = protocol
        self._port = SerialPort(device, self._fail)
        self._opened_at: float | None = None
        pixels, channels = spec.pixels, spec.chip.channels
        self._encode: Encoder
        self._sketch_settings: dict[str, object] = {}
        if protocol in (Protocol.AWA, Protocol.SKETCH):
            self._encode = AwaEncoder(pixels, channels)
        else:
            self._encode = AdalightEncoder(pixels, channels, receiver_order)
            self._sketch_settings = {"sketch_leds": packed_pixels(pixels, channels)}
        self._deaf_time = 0.0
        if protocol is not Protocol.AWA:
            # An AVR loses the bytes that arrive while it drives the strip.
            self._deaf_time = spec.chip.wire_time(pixels) + USB_LATENCY
        size = len(self._encode(bytes(pixels * channels)))
        self._send_time = size * BITS_PER_BYTE / baudrate
        if protocol is Protocol.AWA:
            self.catch_up = AWA_CATCH_UP

    @property
    @override
    def frame_time(self) -> float:
        """Return the time for the packet and for the receiver to show it."""
        return max(self._send_time + self._deaf_time, super().frame_time)

    @override
    def details(self) -> dict[str, object]:
        """Return the settings and the greeting. Bytes with none suggest a wrong rate."""
        greeting = self._port.greeting
        return {
            "port": "local" if self._port.is_local else self._device.partition(":")[0],
            "protocol": self._protocol.value,
            "baudrate": self._baudrate,
            **self._sketch_settings,
            "bytes_heard": self._port.bytes_heard,
            "greeting": greeting
            and asdict(greeting) | {"firmware": str(greeting.firmware)},
        }

    @override
    async def probe(self) -> None:
        """Also give a bridge the time to hang up."""
        try:
            await self._open()
            await self._port.require_open(0 if self._port.is_local else HANG_UP_TIME)
        finally:
            await self._release()

    async def identify(self) -> Greeting | None:
        """Connect, return what the receiver says of itself, and let go again.

        Only with AWA is anything sent: at a guessed rate it could pass for a command.
        """
        try:
            await self._connect()
            if self._protocol is not Protocol.AWA:
                return await self._hear()
            await self._settle()
            greeting = self._port.greeting
            if greeting is None or greeting.firmware is Firmware.HYPERSERIAL:
                greeting = await self._port.ask(HYPERSERIAL_QUERY, ANSWER_TIMEOUT)
                self._debug("asked for HyperSerial's version, and got: %s", greeting)
            return greeting
        finally:
            await self._release()

    async def _connect(self) -> None:
        self._port = SerialPort(self._device, self._fail)
        self._debug("opening %s at %d baud", self._port.name, self._baudrate)
        await self._port.open(self._baudrate)
        self._opened_at = asyncio.get_running_loop().time()

    async def _hear(self) -> Greeting | None:
        greeting = await self._port.listen(GREETING_TIMEOUT)
        self._debug("heard %d bytes, greeting: %s", self._port.bytes_heard, greeting)
        return greeting

    @override
    async def _open(self) -> None:
        await self._connect()

    @override
    async def _settle(self) -> None:
        if not self._device.startswith(RAW_SCHEMES):
            await self._port.listen(RESET_DELAY)

    @override
    def _put(self, frame: bytes) -> bool:
        if is_clear := not self._deaf_time and not self._port.unsent():
            self._start_packet(frame)
        return is_clear

    def _start_packet(self, frame: bytes) -> None:
        self._port.write(self._encode(frame))
        self._hold(self._send_time + self._deaf_time)

    @override
    async def _write(self, frame: bytes) -> None:
        # Held twice, as unloading may cut the waits short and send one more frame.
        self._start_packet(frame)
        # Only these need to know when the bytes left. Others ask before the next frame.
        if self._deaf_time or self.problem:
            await asyncio.sleep(self._send_time)
            await self._make_way()
            self._hold(self._deaf_time)

    @override
    async def _make_way(self) -> None:
        try:
            await self._port.drain()
        except LinkError as stall:
            # A new connection would have empty buffers, and pass for a recovery.
            self._report(stall)
            await self._port.outwait_stall()

    @override
    async def _close(self) -> None:
        if self._opened_at is not None:
            life = asyncio.get_running_loop().time() - self._opened_at
            self._opened_at = None
            # The next connection is trusted only once it has outlived a short one.
            self.proving_time = life + HANG_UP_TIME if life < SHORT_LIFE else 0
        await self._port.close()

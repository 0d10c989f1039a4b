"""Stand-ins for the system calls of spidev and ws2812-pio, after the drivers' manuals."""

from contextlib import ExitStack, contextmanager
import errno
import fcntl
import math
import os
import stat
import sys
import threading
from types import SimpleNamespace
from unittest.mock import patch

from .chain import Chain, spi_waveform

PACKAGE = "custom_components.sk6812"
# What a Pi's SPI controller divides its clock from, with the advised boot settings.
CORE_CLOCKS = {"pi3": 250e6, "pi4": 500e6, "pi5": 200e6}
OLD_KERNEL = "6.12.47-haos-raspi"
NEW_KERNEL = "6.12.62+rpt-rpi-2712"
REAL = SimpleNamespace(
    open=os.open,
    close=os.close,
    write=os.write,
    stat=os.stat,
    ioctl=fcntl.ioctl,
    uname=os.uname(),
)


def _error(number):
    return OSError(number, os.strerror(number))


class Device:
    """A device node. `frames` holds what the strip showed, in wire order."""

    def __init__(self, path):
        self.path = path
        self.frames = []
        self.forbidden = False
        self.write_error = None
        self.flowing = threading.Event()
        self.flowing.set()
        self.stuck = 0
        path.touch()

    def write(self, handle, data):
        self.stuck += 1
        self.flowing.wait()
        self.stuck -= 1
        if not self.path.exists():
            raise _error(errno.ESHUTDOWN)
        if self.write_error:
            raise _error(self.write_error)
        return self.take(handle, bytes(data))

    def ioctl(self, request, argument):
        raise _error(errno.ENOTTY)


class Spidev(Device):
    """An SPI controller with a simulated chain on its data pin."""

    number = os.makedev(153, 0)

    def __init__(self, path, chip, pixels, core_clock, bufsiz):
        super().__init__(path)
        self.chain = Chain(chip, pixels)
        self.core_clock = core_clock
        self.bufsiz = bufsiz
        self.transfers = []
        # As another program might have left them.
        self.settings = {0x40016B01: 3, 0x40016B03: 16, 0x40046B04: 125_000_000}

    def ioctl(self, request, argument):
        if request not in self.settings or len(argument) != request >> 16 & 0xFF:
            raise _error(errno.EINVAL)
        self.settings[request] = int.from_bytes(argument, sys.byteorder)

    def take(self, handle, data):
        if len(data) > self.bufsiz:
            raise _error(errno.EMSGSIZE)
        mode, word, request = self.settings.values()
        assert (mode, word) == (0, 8)
        divider = math.ceil(self.core_clock / request / 2) * 2
        self.transfers.append(data)
        self.chain.feed(spi_waveform(data, self.core_clock / divider))
        self.frames.append(b"".join(self.chain.latched))
        return len(data)


def kernel_gamma(value):
    return int(255 * (value / 255) ** (1 / 0.45))


class Ws2812Pio(Device):
    """Four bytes a pixel in, green first out, and an offset that never rewinds."""

    number = os.makedev(236, 0)

    def __init__(self, path, pixels, rgbw, passthrough, brightness):
        super().__init__(path)
        self.pixels = pixels
        self.sources = (1, 0, 2, 3) if rgbw else (1, 0, 2)
        self.passthrough = passthrough
        self.brightness = brightness

    def take(self, handle, data):
        size = self.pixels * 4
        if len(data) > size:
            raise _error(errno.EFBIG)
        if handle.offset + len(data) > size:
            raise _error(errno.ENOSPC)
        if handle.offset == 0 and len(data) == 1:
            self.brightness = data[0]
            return 1
        buffer = (bytes(handle.offset) + data).ljust(size, b"\0")
        handle.offset += len(data)
        self.frames.append(
            bytes(
                self._level(buffer[start + source])
                for start in range(0, size, 4)
                for source in self.sources
            )
        )
        return len(data)

    def _level(self, value):
        if self.passthrough and self.brightness == 0:
            return value
        return kernel_gamma(value * self.brightness // 255)


class Kernel:
    """Holds /dev and /sys in a directory. Calls on any other file go to the real one."""

    def __init__(self, root):
        self.dev = root / "dev"
        self.char_devices = root / "sys/dev/char"
        self.device_tree = root / "sys/devicetree"
        self.bufsiz = root / "sys/bufsiz"
        for directory in (self.dev, self.char_devices, self.device_tree):
            directory.mkdir(parents=True, exist_ok=True)
        self.release = NEW_KERNEL
        self.devices = {}
        self.handles = {}

    def add_spi(self, chip, pixels, board="pi4", bufsiz=4096, name="spidev0.0"):
        self.bufsiz.write_text(f"{bufsiz}\n")
        device = Spidev(self.dev / name, chip, pixels, CORE_CLOCKS[board], bufsiz)
        self.devices[str(device.path)] = device
        return device

    def add_pio(self, pixels, rgbw, brightness=255):
        passthrough = self.release == NEW_KERNEL
        device = Ws2812Pio(self.dev / "leds0", pixels, rgbw, passthrough, brightness)
        self.devices[str(device.path)] = device
        node, overlay = self.char_devices / "236:0", self.device_tree / "ws2812_pio@12"
        if not node.exists():
            node.mkdir()
            (node / "subsystem").symlink_to("../../../class/ws2812-pio-rp1")
        overlay.mkdir(exist_ok=True)
        (overlay / "rpi,num-leds").write_bytes(pixels.to_bytes(4))
        (overlay / "rpi,rgbw").unlink(missing_ok=True)
        if rgbw:
            (overlay / "rpi,rgbw").touch()
        return device

    @contextmanager
    def installed(self):
        with ExitStack() as stack:
            for target, value in {
                "os.open": self._open,
                "os.close": self._close,
                "os.write": self._write,
                "os.stat": self._stat,
                "os.uname": self._uname,
                "fcntl.ioctl": self._ioctl,
                f"{PACKAGE}.links.device.DEVICES": self.dev,
                f"{PACKAGE}.transports.spi.BUFSIZ_PATH": self.bufsiz,
                f"{PACKAGE}.transports.pio.CHAR_DEVICES": self.char_devices,
                f"{PACKAGE}.transports.pio.DEVICE_TREE": self.device_tree,
            }.items():
                stack.enter_context(patch(target, value))
            try:
                yield self
            finally:
                for device in self.devices.values():
                    device.flowing.set()

    def _find(self, path):
        ours = str(path).startswith(str(self.dev))
        return self.devices.get(os.path.realpath(path)) if ours else None

    def _open(self, path, *args, **kwargs):
        if (device := self._find(path)) and device.forbidden:
            raise _error(errno.EACCES)
        fd = REAL.open(path, *args, **kwargs)
        if device:
            self.handles[fd] = SimpleNamespace(device=device, offset=0)
        return fd

    def _close(self, fd):
        self.handles.pop(fd, None)
        REAL.close(fd)

    def _write(self, fd, data):
        handle = self.handles.get(fd)
        return handle.device.write(handle, data) if handle else REAL.write(fd, data)

    def _ioctl(self, fd, *args):
        handle = self.handles.get(fd)
        return handle.device.ioctl(*args) if handle else REAL.ioctl(fd, *args)

    def _stat(self, path, **kwargs):
        result = REAL.stat(path, **kwargs)
        if device := self._find(path):
            return SimpleNamespace(st_mode=stat.S_IFCHR, st_rdev=device.number)
        return result

    def _uname(self):
        return os.uname_result((*REAL.uname[:2], self.release, *REAL.uname[3:]))

"""A chain of pixels, simulated from the datasheets and not from our chip table."""

from dataclasses import dataclass
from itertools import groupby
from math import inf


class WaveformError(AssertionError):
    """A pulse that the datasheet does not allow."""


@dataclass(frozen=True)
class Sheet:
    """The dies in wire order, and each time's window in ns."""

    order: str
    t0h: tuple[float, float]
    t0l: tuple[float, float]
    t1h: tuple[float, float]
    t1l: tuple[float, float]
    period: tuple[float, float]
    reset: float


def _newer(order, least_t1h, reset):
    return Sheet(
        order,
        (200, 400),
        (800, 20e3),
        (least_t1h, 1000),
        (200, 20e3),
        (1200, inf),
        reset,
    )


SHEETS = {
    "skc6812_rgbw": _newer("GRBW", 650, 200e3),
    "skc6812_rgby": _newer("GRBA", 650, 200e3),
    "skc6812_rgba": _newer("GRBA", 650, 200e3),
    "sk6812_rgbw_p8": _newer("RGBW", 620, 200e3),
    "sk6812_wwa": _newer("CAW", 600, 80e3),
    "sk6812_rgbw": Sheet(
        "RGBW", (150, 450), (750, 1050), (450, 750), (450, 750), (650, 1850), 80e3
    ),
    "sk6812_mini": Sheet(
        "GRB", (150, 450), (750, 1050), (750, 1050), (150, 450), (650, 1850), 80e3
    ),
}


def spi_waveform(data, clock_hz):
    """Return the (level, ns) runs on the data pin during a transfer."""
    bits = "".join(f"{byte:08b}" for byte in data)
    return [(int(bit), len(list(run)) * 1e9 / clock_hz) for bit, run in groupby(bits)]


def _within(time, window):
    return window[0] <= round(time, 3) <= window[1]


class Chain:
    """Each pixel keeps the first bits that reach it and forwards the rest."""

    def __init__(self, chip, pixels):
        self.sheet = SHEETS[chip]
        self.pixels = pixels
        self.latched = [bytes(len(self.sheet.order))] * pixels
        self.latches = 0
        self._bits = ""

    def feed(self, waveform):
        """Take (level, ns) runs. What the line did before them is unknown."""
        (level, lead), *runs = waveform
        if level or lead <= self.sheet.reset:
            raise WaveformError("No reset leads the data")
        if len(runs) % 2:
            raise WaveformError("The line is left high")
        for (_, high), (_, low) in zip(runs[::2], runs[1::2], strict=True):
            self._pulse(high, low)

    def _pulse(self, high, low):
        sheet = self.sheet
        if _within(high, sheet.t0h):
            bit, low_window = "0", sheet.t0l
        elif _within(high, sheet.t1h):
            bit, low_window = "1", sheet.t1l
        else:
            raise WaveformError(f"High for {high:.0f} ns is neither 0 nor 1")
        self._bits += bit
        if low > sheet.reset:
            self._latch()
        elif not _within(low, low_window):
            raise WaveformError(f"Low for {low:.0f} ns after a {bit}")
        elif not _within(high + low, sheet.period):
            raise WaveformError(f"A period of {high + low:.0f} ns")

    def _latch(self):
        size = len(self.sheet.order)
        passing, self._bits = self._bits, ""
        for pixel in range(self.pixels):
            kept, passing = passing[: size * 8], passing[size * 8 :]
            if len(kept) == size * 8:
                self.latched[pixel] = int(kept, 2).to_bytes(size)
        self.latches += 1

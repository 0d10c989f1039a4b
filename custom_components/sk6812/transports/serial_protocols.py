"""The packets that serial LED receivers take. No I/O."""

from collections.abc import Callable
from enum import StrEnum
from functools import lru_cache
from typing import Final

import numpy as np
from numpy.typing import NDArray

type Encoder = Callable[[bytes], bytes]

AWA_MAX_PIXELS: Final = 4096
UNCHANGED_ORDER: Final = "RGB"


class Protocol(StrEnum):
    """What a receiver's firmware speaks."""

    ADALIGHT = "adalight"
    ADALIGHT_PACKED = "adalight_packed"
    AWA = "awa"
    # AWA to our own sketch, which leaves the bytes as they are.
    SKETCH = "sk6812_receiver"


def _header(magic: bytes, pixels: int) -> bytes:
    high, low = divmod(pixels - 1, 256)
    return magic + bytes((high, low, high ^ low ^ 0x55))


def packed_pixels(pixels: int, channels: int) -> int:
    """Return how many three-byte pixels hold a strip's bytes."""
    return -(-pixels * channels // 3)


def reordering(source: str, target: str) -> Encoder:
    """Return what turns three-byte pixels of one order into those of another."""
    columns = [source.index(die) for die in target]

    def reorder(payload: bytes) -> bytes:
        filled = np.frombuffer(payload + bytes(-len(payload) % 3), np.uint8)
        return filled.reshape(-1, 3).take(columns, axis=1).tobytes()

    return reorder


class AdalightEncoder:
    """Sends any frame as three-byte pixels, the last one filled with zeros.

    A receiver set to an order other than RGB shuffles each three bytes. Give that
    order to have the shuffle undone beforehand.
    """

    def __init__(
        self, pixels: int, channels: int = 3, receiver_order: str = UNCHANGED_ORDER
    ) -> None:
        """Work out all that is the same in every packet."""
        count = packed_pixels(pixels, channels)
        self._header = _header(b"Ada", count)
        self._filling = bytes(count * 3 - pixels * channels)
        self._shuffle = None
        if receiver_order != UNCHANGED_ORDER:
            self._shuffle = reordering(receiver_order, UNCHANGED_ORDER)

    def __call__(self, frame: bytes) -> bytes:
        """Return the packet for a frame."""
        payload = frame + self._filling
        if self._shuffle is not None:
            payload = self._shuffle(payload)
        return self._header + payload


@lru_cache
def _sum_weights(size: int) -> NDArray[np.float64]:
    """Return each byte's count in a sum, and in a sum of the running sums.

    Floats are exact at this size, and NumPy multiplies them faster than integers.
    """
    return np.array([np.ones(size), np.arange(size, 0, -1)])


class AwaEncoder:
    """HyperSerial's packet: version 1 for three channels, version 3 for four."""

    def __init__(self, pixels: int, channels: int) -> None:
        """Work out all that is the same in every packet."""
        size = pixels * channels
        self._header = _header(b"AWa" if channels == 4 else b"Awa", pixels)
        self._positions = np.arange(size).astype(np.uint8)
        self._weights = _sum_weights(size)

    def __call__(self, frame: bytes) -> bytes:
        """Return the packet for a frame."""
        payload = np.frombuffer(frame, np.uint8)
        first, second, third, _ = (
            int(total) % 255
            for summed in (payload, payload ^ self._positions)
            for total in self._weights.dot(summed).tolist()
        )
        # 0x41 would look like the start of a header.
        sums = bytes((first, second, 0xAA if third == 0x41 else third))
        return self._header + frame + sums

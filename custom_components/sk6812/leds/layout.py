"""Where a strip's lights lie."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Final

import numpy as np

from .paint import Indices

# The id of the whole strip's light, and of the part that lies in no segment.
STRIP: Final = "strip"


@dataclass(frozen=True)
class Span:
    """A run of pixels, which a reversed span counts from its far end."""

    start: int
    length: int
    reverse: bool = False

    @property
    def stop(self) -> int:
        """Return the first pixel past the span."""
        return self.start + self.length

    @property
    def slice(self) -> slice:
        """Return the span's pixels in the strip, in the span's own direction."""
        if self.reverse:
            return slice(self.stop - 1, self.start - 1 if self.start else None, -1)
        return slice(self.start, self.stop)

    def overlaps(self, other: Span) -> bool:
        """Return whether the two share a pixel."""
        return self.start < other.stop and other.start < self.stop

    def to_strip(self, pixels: Indices) -> Indices:
        """Return the strip's numbers for the span's own."""
        return self.stop - 1 - pixels if self.reverse else pixels + self.start

    def from_strip(self, pixels: Indices) -> Indices:
        """Return the span's own numbers for those of the strip's that lie in it."""
        inside = pixels[(pixels >= self.start) & (pixels < self.stop)]
        return self.stop - 1 - inside if self.reverse else inside - self.start


class Layout:
    """A strip's segments, and the rest of its pixels."""

    def __init__(self, pixels: int, segments: Mapping[str, Span]) -> None:
        """Take segments that fit the strip and do not overlap."""
        self.pixels = pixels
        self.segments = dict(segments)
        self.spans = {STRIP: Span(0, pixels), **segments}
        self.rest = np.ones(pixels, np.bool_)
        for span in segments.values():
            self.rest[span.slice] = False
        # The parts that have pixels of their own.
        self.visible = [STRIP, *segments] if self.rest.any() else [*segments]

    def parts_of(self, light: str) -> list[str]:
        """Return the parts that a command to a light reaches."""
        return [*self.spans] if light == STRIP else [light]

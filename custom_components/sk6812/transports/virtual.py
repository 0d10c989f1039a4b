"""A link to no hardware."""

from typing import override

from .base import Transport


class VirtualTransport(Transport):
    """Takes frames at the pace of a real data wire."""

    @override
    async def _open(self) -> None:
        """Connect to nothing."""

    @override
    async def _write(self, frame: bytes) -> None:
        """Discard the frame, which `get_frame` and the card still show."""

    @override
    async def _close(self) -> None:
        """Release nothing."""

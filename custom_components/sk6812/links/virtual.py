"""The link for a strip that is not there."""

from typing import override

from homeassistant.core import HomeAssistant

from ..transports.base import StripSpec, Transport
from ..transports.virtual import VirtualTransport
from .base import Link, LinkData


class VirtualLink(Link):
    """Needs no settings."""

    @override
    async def async_create_transport(
        self, hass: HomeAssistant, data: LinkData, spec: StripSpec
    ) -> Transport:
        """Return a transport that discards its frames."""
        return VirtualTransport(spec)

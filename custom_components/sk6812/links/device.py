"""What the links to a kernel's device share."""

from abc import abstractmethod
from pathlib import Path
import re
from typing import Any, Final, override

import voluptuous as vol

from homeassistant.const import CONF_DEVICE
from homeassistant.core import HomeAssistant
from homeassistant.helpers.selector import (
    SelectSelector,
    SelectSelectorConfig,
    SelectSelectorMode,
)

from ..transports.base import StripSpec
from ..transports.device import DeviceTransport
from .base import Link, LinkData
from .typed import device_path

DEVICES: Final = Path("/dev")


class DeviceLink(Link):
    """Offers the devices that are there, and takes any other path."""

    address_field = CONF_DEVICE
    # Offered when none is found, so that submitting says how to enable it.
    usual_device: str
    device_names: re.Pattern[str]

    @override
    async def async_fields(self, hass: HomeAssistant) -> dict[vol.Marker, Any]:
        """Ask for the device."""
        found = await hass.async_add_executor_job(self._find) or [self.usual_device]
        return {
            vol.Required(CONF_DEVICE, default=found[0]): SelectSelector(
                SelectSelectorConfig(
                    options=found, custom_value=True, mode=SelectSelectorMode.DROPDOWN
                )
            )
        }

    @override
    async def async_clean(
        self, hass: HomeAssistant, data: LinkData, spec: StripSpec
    ) -> dict[str, Any]:
        """Refuse a strip that the system's settings do not fit."""
        cleaned = {CONF_DEVICE: device_path(data[CONF_DEVICE], CONF_DEVICE)}
        await (await self.async_create_transport(hass, cleaned, spec)).check()
        return cleaned

    @override
    async def async_address(self, hass: HomeAssistant, data: LinkData) -> str:
        """Return the device behind any of its names."""
        return str(await hass.async_add_executor_job(Path(data[CONF_DEVICE]).resolve))

    @abstractmethod
    @override
    async def async_create_transport(
        self, hass: HomeAssistant, data: LinkData, spec: StripSpec
    ) -> DeviceTransport:
        """Return a transport for the device."""

    def _find(self) -> list[str]:
        paths = DEVICES.iterdir()
        return sorted(str(p) for p in paths if self.device_names.fullmatch(p.name))

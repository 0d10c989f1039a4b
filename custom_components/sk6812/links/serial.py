"""The link to a microcontroller on a serial port."""

from itertools import permutations
from pathlib import Path
import re
from typing import Any, Final, override

from serialx import SerialException, get_serial_classes
import voluptuous as vol

from homeassistant.components import usb
from homeassistant.const import CONF_DEVICE, CONF_PROTOCOL
from homeassistant.core import HomeAssistant
from homeassistant.helpers.selector import (
    NumberSelector,
    NumberSelectorConfig,
    NumberSelectorMode,
    SelectSelector,
    SelectSelectorConfig,
    SelectSelectorMode,
    SerialPortSelector,
)

from ..errors import InputError
from ..parse import whole_number
from ..transports.base import StripSpec, Transport
from ..transports.serial import SerialTransport
from ..transports.serial_port import public_name
from ..transports.serial_protocols import AWA_MAX_PIXELS, UNCHANGED_ORDER, Protocol
from .base import Link, LinkData
from .typed import device_path, host_and_port, unquoted

CONF_BAUDRATE: Final = "baudrate"
CONF_RECEIVER_ORDER: Final = "receiver_order"

AUTOMATIC: Final = "auto"
ADALIGHT_BAUDRATE: Final = 115_200
AWA_BAUDRATE: Final = 2_000_000
# Opening at 1200 baud sends many boards to their bootloader.
MIN_BAUDRATE: Final = 9600
MAX_BAUDRATE: Final = 12_000_000
TCP_SCHEMES: Final = ("socket", "tcp", "rfc2217")


class SerialLink(Link):
    """Adalight or AWA, on a local port or one that serialx reaches by URL."""

    address_field = CONF_DEVICE

    @override
    async def async_fields(self, hass: HomeAssistant) -> dict[vol.Marker, Any]:
        """Ask for the port and for what its receiver speaks."""
        return {
            vol.Required(CONF_DEVICE): SerialPortSelector(),
            vol.Required(CONF_PROTOCOL, default=AUTOMATIC): SelectSelector(
                SelectSelectorConfig(
                    options=[AUTOMATIC, *(protocol.value for protocol in Protocol)],
                    translation_key="serial_protocol",
                )
            ),
            vol.Optional(CONF_BAUDRATE): NumberSelector(
                NumberSelectorConfig(mode=NumberSelectorMode.BOX)
            ),
            vol.Required(CONF_RECEIVER_ORDER, default=UNCHANGED_ORDER): SelectSelector(
                SelectSelectorConfig(
                    options=["".join(order) for order in permutations(UNCHANGED_ORDER)],
                    mode=SelectSelectorMode.DROPDOWN,
                )
            ),
        }

    @override
    async def async_clean(
        self, hass: HomeAssistant, data: LinkData, spec: StripSpec
    ) -> dict[str, Any]:
        """Settle the protocol and the rate, and name the port so that it lasts."""
        protocol = _protocol(data[CONF_PROTOCOL], spec)
        usual = AWA_BAUDRATE if protocol is Protocol.AWA else ADALIGHT_BAUDRATE
        return {
            CONF_DEVICE: await hass.async_add_executor_job(_port, data[CONF_DEVICE]),
            CONF_PROTOCOL: protocol.value,
            CONF_BAUDRATE: whole_number(
                data.get(CONF_BAUDRATE, usual),
                CONF_BAUDRATE,
                MIN_BAUDRATE,
                MAX_BAUDRATE,
            ),
            CONF_RECEIVER_ORDER: data[CONF_RECEIVER_ORDER],
        }

    @override
    async def async_address(self, hass: HomeAssistant, data: LinkData) -> str:
        """Return the port behind any of its names."""
        device: str = data[CONF_DEVICE]
        if device.startswith("/"):
            return str(await hass.async_add_executor_job(Path(device).resolve))
        if device.partition("://")[0] in TCP_SCHEMES:
            host, port = host_and_port(device, CONF_DEVICE)
            return f"tcp://{host}:{port}"
        return device

    @override
    def reorders(self, data: LinkData) -> bool:
        """Return False for packed pixels, which the receiver cannot tell apart."""
        return bool(data[CONF_PROTOCOL] != Protocol.ADALIGHT_PACKED)

    @override
    async def async_create_transport(
        self, hass: HomeAssistant, data: LinkData, spec: StripSpec
    ) -> Transport:
        """Return a transport for the port."""
        protocol = Protocol(data[CONF_PROTOCOL])
        order = UNCHANGED_ORDER
        if protocol is Protocol.ADALIGHT_PACKED:
            order = data.get(CONF_RECEIVER_ORDER, order)
        return SerialTransport(
            spec, data[CONF_DEVICE], data[CONF_BAUDRATE], protocol, order
        )


def _protocol(choice: str, spec: StripSpec) -> Protocol:
    four_dies = spec.chip.channels == 4
    if choice == AUTOMATIC:
        return Protocol.ADALIGHT_PACKED if four_dies else Protocol.ADALIGHT
    if choice == Protocol.ADALIGHT and four_dies:
        raise InputError("protocol_lacks_fourth_die", CONF_PROTOCOL)
    if choice == Protocol.AWA and spec.pixels > AWA_MAX_PIXELS:
        raise InputError("awa_too_long", CONF_PROTOCOL, max=AWA_MAX_PIXELS)
    return Protocol(choice)


def _port(text: str) -> str:
    """Return the name to store for a port. Blocks."""
    text = unquoted(text).removeprefix("device://")
    if re.fullmatch(r"[^/]+:\d+", text):
        text = f"socket://{text}"
    if "://" in text and not text.startswith("/"):
        return _url(text)
    path = device_path(text, CONF_DEVICE)
    # A link was chosen on purpose: boards without serial numbers share one by-id name.
    return path if Path(path).is_symlink() else usb.get_serial_by_id(path)


def _url(text: str) -> str:
    scheme, _, rest = text.partition("://")
    url = f"{scheme.lower()}://{rest}"
    if scheme.lower() in TCP_SCHEMES and not host_and_port(url, CONF_DEVICE)[1]:
        raise InputError("invalid_serial_url", CONF_DEVICE, device=public_name(url))
    try:
        # With no scheme that a parser knows, serialx would take it for a path.
        if not re.fullmatch(r"[a-z][a-z\d+.-]*://\S+", url):
            raise ValueError(scheme)
        get_serial_classes(url)
    except SerialException, ValueError:
        raise InputError(
            "invalid_serial_url", CONF_DEVICE, device=public_name(url)
        ) from None
    return url

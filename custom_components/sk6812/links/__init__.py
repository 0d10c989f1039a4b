"""The ways to reach a strip."""

from typing import Final

from .base import Link
from .ddp import DdpLink
from .esphome import EsphomeLink
from .pio import PioLink
from .serial import SerialLink
from .spi import SpiLink
from .virtual import VirtualLink

LINKS: Final[dict[str, Link]] = {
    "esphome": EsphomeLink(),
    "serial": SerialLink(),
    "spi": SpiLink(),
    "pio": PioLink(),
    "ddp": DdpLink(),
    "virtual": VirtualLink(),
}

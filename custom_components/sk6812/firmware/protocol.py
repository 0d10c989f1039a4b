"""The frame protocol, which flashed nodes speak for ever. See docs/esphome.md."""

from typing import Final

PROJECT: Final = "sk6812.node"
VERSION: Final = 1

DESCRIBE: Final = "sk6812_describe"
FRAME: Final = "sk6812_frame"
POWER_UP: Final = "sk6812_power_up"

# A node leaves the wire this long for each byte (1 % more than 800 kbit/s needs)
# and then this long for the reset (more than any chip needs).
BYTE_NS: Final = 10_100
RESET_US: Final = 300

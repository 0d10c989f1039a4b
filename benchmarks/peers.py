"""One frame of a moving rainbow, by each renderer that we compare with."""

from collections.abc import Callable
from itertools import count
from types import SimpleNamespace

from adafruit_led_animation.animation.rainbow import Rainbow
from ledfx.devices.packets import build_adalight_packet
from ledfx.effects.rainbow import RainbowEffect
from ledfx.virtuals import Virtual
from neopixel_spi import NeoPixel_SPI
import numpy as np

type Work = Callable[[], object]


def ledfx(pixels: int) -> Work:
    """Return LedFx's rainbow, output stage and Adalight packet, at their defaults."""
    core = SimpleNamespace(config={"global_brightness": 1.0})
    effect = RainbowEffect(core, {})
    # Activating it would start its thread, whose one step is called below instead.
    effect.pixels = np.zeros((pixels, 3))
    virtual = SimpleNamespace(
        _ledfx=core,
        _active_effect=effect,
        _transition_effect=None,
        _config={"center_offset": 0, "max_brightness": 1.0},
    )

    def frame() -> object:
        effect.effect_loop()
        return build_adalight_packet(Virtual.assemble_frame(virtual), "RGB")

    return frame


def adafruit(pixels: int) -> Work:
    """Return Adafruit's rainbow, encoded for an SPI bus that takes no time."""
    bus = SimpleNamespace(
        try_lock=lambda: True,
        configure=lambda **_: None,
        unlock=lambda: None,
        write=lambda _: None,
    )
    animation = Rainbow(NeoPixel_SPI(bus, pixels, auto_write=False), speed=0)

    def frame() -> None:
        animation.draw()
        animation.show()

    return frame


def bare_numpy(pixels: int) -> Work:
    """Return one look-up and a copy: no mixing, brightness or current limit."""
    table = np.random.default_rng(0).integers(0, 256, (256, 3), np.uint8)
    hues = (np.arange(pixels) * 256 // pixels).astype(np.uint8)
    steps = count()

    def frame() -> object:
        return table[hues + np.uint8(next(steps) % 256)].tobytes()

    return frame

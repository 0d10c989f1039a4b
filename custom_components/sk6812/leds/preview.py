"""Short clips of the effects and samples of the palettes, for a picker."""

from typing import Final

import numpy as np

from .effects import EFFECTS
from .gradient import gradient
from .layers import Animation
from .look import PALETTE_CUSTOM, Running, Tuning
from .mixer import Mixer
from .palettes import PALETTES, Palette
from .screen import Screen

POINTS: Final = 30
FPS: Final = 12
SECONDS: Final = 5


def effect_clips(mixer: Mixer, colors: Palette) -> dict[str, bytes]:
    """Return each effect's frames in sRGB. Those with no palette play in the colours."""
    screen, tuning = Screen(mixer), Tuning(colors=colors)
    times = (np.arange(FPS * SECONDS) / FPS).tolist()
    clips = {}
    for effect in EFFECTS.values():
        # An effect that runs once is squeezed into the clip.
        run = Running(effect.id, started=0, duration=effect.duration and SECONDS)
        # One that fails stands still here, and is logged when a strip plays it.
        animation = Animation(mixer, run, tuning, POINTS, lambda *_: None)
        frames = [animation.levels(now).copy() for now in times]
        clips[effect.id] = screen.show_levels(np.hstack(frames))
    return clips


def palette_samples(mixer: Mixer, colors: Palette) -> dict[str, bytes]:
    """Return each palette from end to end in sRGB, with the colours as the custom one."""
    screen = Screen(mixer)
    return {
        name: screen.show_levels(
            gradient(mixer, palette, np.linspace(0, len(palette) - 1, POINTS))
        )
        for name, palette in {**PALETTES, PALETTE_CUSTOM: colors}.items()
    }

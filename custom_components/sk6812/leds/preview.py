"""Short clips of the effects and samples of the palettes, for a picker."""

from functools import lru_cache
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
# Those of about five strips, in 1.4 MB.
CACHED_CLIPS: Final = 256


def effect_clips(mixer: Mixer, colors: Palette) -> dict[str, bytes]:
    """Return each effect's frames in sRGB. Those with no palette play in the colours."""
    tuning = Tuning(colors=colors)
    return {
        effect_id: _clip(mixer, effect_id, tuning.palette_for(effect_id))
        for effect_id in EFFECTS
    }


@lru_cache(maxsize=CACHED_CLIPS)
def _clip(mixer: Mixer, effect_id: str, palette: Palette) -> bytes:
    # An effect that runs once is squeezed into the clip.
    run = Running(
        effect_id, started=0, duration=EFFECTS[effect_id].duration and SECONDS
    )
    tuning = Tuning(palette=PALETTE_CUSTOM, colors=palette)
    # One that fails stands still here, and is logged when a strip plays it.
    animation = Animation(mixer, run, tuning, POINTS, lambda *_: None)
    frames = [animation.levels(step / FPS).copy() for step in range(FPS * SECONDS)]
    return Screen(mixer).show_levels(np.hstack(frames))


def palette_samples(mixer: Mixer, colors: Palette) -> dict[str, bytes]:
    """Return each palette from end to end in sRGB, with the colours as the custom one."""
    screen = Screen(mixer)
    return {
        name: screen.show_levels(
            gradient(mixer, palette, np.linspace(0, len(palette) - 1, POINTS))
        )
        for name, palette in {**PALETTES, PALETTE_CUSTOM: colors}.items()
    }

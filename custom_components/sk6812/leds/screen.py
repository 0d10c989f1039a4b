"""Show a strip's light on a screen."""

from typing import Final

import numpy as np

from .color import Levels
from .layout import Span
from .mixer import NEUTRAL_KELVIN, Mixer

SCREEN_GAMMA: Final = 2.2
# Lightness goes with the cube root of light, so that a dim strip still looks lit.
LIGHTNESS_ROOT: Final = 3


class Screen:
    """Turns die levels into sRGB, three bytes a point."""

    def __init__(self, mixer: Mixer) -> None:
        """Take each die's colour from the mixer."""
        colors = mixer.screen_colors()
        # WWA's daylight is one die of three, and would otherwise look grey.
        daylight = (colors @ mixer.whites(np.array([float(NEUTRAL_KELVIN)]))).max()
        self._colors = (colors / min(daylight, 1)).astype(np.float32)

    def show_levels(self, levels: Levels) -> bytes:
        """Return one point for each column. Light too strong to show keeps its hue."""
        light = np.maximum(self._colors @ levels, 0)
        peak = np.maximum(light.max(axis=0), 1e-12)
        light *= np.minimum(peak, 1) ** (SCREEN_GAMMA / LIGHTNESS_ROOT) / peak
        return bytes(
            np.rint(255 * light ** (1 / SCREEN_GAMMA)).astype(np.uint8).T.tobytes()
        )

    def show_frame(self, frame: bytes, span: Span, points: int) -> bytes:
        """Return a span in at most so many points, blending neighbours as the eye would."""
        pixels = np.frombuffer(frame, np.uint8).reshape(-1, self._colors.shape[1])
        levels = pixels[span.slice].T.astype(np.float32, order="C")
        levels /= 255
        if span.length > points:
            edges = np.arange(points + 1) * span.length // points
            levels = np.add.reduceat(levels, edges[:-1], axis=1)
            levels /= np.diff(edges)
        return self.show_levels(levels)

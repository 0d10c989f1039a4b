"""Effects that wake, time and signal."""

import numpy as np

from ..color import Levels
from .canvas import Canvas
from .registry import effect


@effect()
def blink(canvas: Canvas) -> Levels:
    """Switch on and off once a second."""
    level = min(
        max(0.5 + 3 * float(np.sin((canvas.time % 1 + 0.05) * 2 * np.pi)), 0), 1
    )
    return canvas.cycle(canvas.x) * level


@effect()
def breathe(canvas: Canvas) -> Levels:
    """Swell and sink."""
    return canvas.cycle(canvas.x) * (
        0.55 + 0.45 * float(np.cos(canvas.time % 5 * 0.4 * np.pi))
    )


@effect()
def chase(canvas: Canvas) -> Levels:
    """Run bands along the strip."""
    return canvas.cycle(canvas.x) * np.abs(
        np.cos((canvas.x * 4 - canvas.time % 1) * np.pi)
    )


@effect(palette="fire")
def fire(canvas: Canvas) -> Levels:
    """Burn."""
    return canvas.cycle(canvas.x - canvas.time % 1)


@effect(palette="fire", duration=1800, holds=True)
def sunrise(canvas: Canvas) -> Levels:
    """Brighten."""
    return canvas.cycle(canvas.x) * (0.01 + 0.99 * canvas.progress**2)


@effect(palette="fire", duration=1800, holds=True)
def sunset(canvas: Canvas) -> Levels:
    """Darken."""
    return canvas.cycle(canvas.x) * (0.01 + 0.99 * (1 - canvas.progress) ** 2)


@effect(duration=60)
def countdown(canvas: Canvas) -> Levels:
    """Shrink a bar."""
    return canvas.cycle(canvas.x) * np.clip(
        (1 - canvas.progress - canvas.x) * canvas.count + 0.5, 0, 1
    )

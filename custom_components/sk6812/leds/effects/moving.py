"""Effects that travel along the strip."""

from ..color import Levels
from .canvas import Canvas
from .registry import effect


@effect(palette="rainbow")
def rainbow(canvas: Canvas) -> Levels:
    """Slide the whole palette along the strip."""
    return canvas.cycle(canvas.x * (2 * canvas.intensity) - canvas.time / 8 % 1)

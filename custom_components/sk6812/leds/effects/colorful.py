"""Effects that fill the strip with a palette and keep it in motion."""

import math

import numpy as np

from ..color import Levels
from . import wide
from .canvas import Canvas, Curve
from .chance import crowd, events
from .fields import tile_numbers
from .layouts import cells, places, slanted
from .registry import effect
from .shapes import blend, clamp, ease, shade, steps, wave


@effect(palette="rainbow")
def color_loop(canvas: Canvas) -> Levels:
    """Fade the whole strip from each colour to the next.

    Intensity: from an even drift to resting on each colour.
    """
    stop, part = divmod(canvas.phase(4 * canvas.stops) * canvas.stops, 1)
    part += (ease(part * 4) - part) * canvas.intensity**2
    position = (stop + part) / canvas.stops
    return canvas.flow(np.full(canvas.count, position, np.float32))


@effect(palette="party", layout=cells)
def kaleidoscope(canvas: Canvas) -> Levels:
    """Turn a pattern of colours between mirrors.

    Intensity: the number of mirrors.
    """
    fold = canvas.cached(_mirrored)
    hue = fold * (0.8 * canvas.swing(17)) + canvas.phase(13)
    facets = wave(fold * (1.3 + 0.5 * canvas.swing(11)) - canvas.phase(3))
    return shade(canvas.cycle(hue), 0.3 + 0.7 * facets)


def _mirrored(canvas: Canvas) -> Curve:
    if canvas.wide:
        space = canvas.space
        wedge = np.abs(space.turn * 2 * round(canvas.between(2, 4)) % 1 - 0.5)
        fold: Curve = space.radius * (0.7 + 2.2 * wedge) * space.fineness
        return fold
    return np.abs(canvas.x * crowd(canvas, 0.6, 3.2) % 1 * 2 - 1)


@effect(palette="twilight", layout=cells)
def mosaic(canvas: Canvas) -> Levels:
    """Lay tiles that each fade to a new colour in their own time.

    Intensity: the number of tiles.
    """
    count = min(crowd(canvas, 3, 17), canvas.count)
    tiles = events(canvas, count, 4)
    old, new = (
        canvas.pick(tiles.roll(0, ahead)) * (0.15 + 0.85 * tiles.roll(1, ahead))
        for ahead in (0, 1)
    )
    colors = blend(old, new, clamp(tiles.age * 3 - 2))
    return colors.take(canvas.cached(tile_numbers, count), axis=1)


@effect(palette="neon", layout=places)
def plasma(canvas: Canvas) -> Levels:
    """Swirl colours into pools that open and close.

    Intensity: how tightly the colours are packed.
    """
    if canvas.wide:
        return wide.plasma(canvas)
    field = np.sin(canvas.place * 7 + math.tau * canvas.phase(11))
    field += np.sin(canvas.place * 12.3 - math.tau * canvas.phase(7.3) + field)
    return canvas.flow(field * canvas.between(0.08, 0.5) + canvas.phase(19))


@effect(palette="rainbow")
def rainbow(canvas: Canvas) -> Levels:
    """Slide the whole palette along the strip.

    Intensity: how much of the palette shows at once.
    """
    return canvas.slide(3 ** canvas.between(-1, 1), canvas.phase(8))


@effect(palette="candy_cane", layout=slanted)
def stripes(canvas: Canvas) -> Levels:
    """Turn crisp bands of colour, like a barber's pole, that swell and narrow as they go.

    Intensity: the number of bands.
    """
    bands = canvas.between(3, 13)
    position = canvas.place * bands - canvas.phase(canvas.stops) * canvas.stops
    position += np.sin(canvas.place * 5 + math.tau * canvas.phase(9)) * (bands * 0.11)
    edge = min(max(bands * canvas.pitch, 0.1), 0.6)
    return canvas.flow(steps(position, edge) / canvas.stops)


@effect(palette="neon", layout=cells)
def weave(canvas: Canvas) -> Levels:
    """Cross two trains of waves, which mix where they meet.

    Intensity: the number of waves.
    """
    place = canvas.place * canvas.between(1.2, 5)
    out = np.square(wave(place - canvas.phase(3)))
    if canvas.wide:
        place = canvas.space.y * (
            canvas.between(1.2, 5) * canvas.pitch / canvas.space.pitch
        )
    back = np.square(wave(place * 0.8 + canvas.phase(4.3)))
    hue = canvas.x * 0.2 + canvas.phase(41)
    light: Levels = canvas.cycle(hue) * out + canvas.cycle(hue + 0.5) * back
    return light.clip(0, 1)

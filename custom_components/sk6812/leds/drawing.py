"""An effect on a whole picture, which the members of a joined light draw only once."""

from collections.abc import Hashable
from typing import Any, Final
from weakref import WeakValueDictionary

from .color import Levels
from .effects import EFFECTS
from .geometry import Geometry
from .look import Running, Tuning
from .mixer import Mixer


class Drawing:
    """Keeps its last frame."""

    _levels: Levels

    def __init__(
        self, mixer: Mixer, effect_id: str, tuning: Tuning, geometry: Geometry
    ) -> None:
        """Lay the effect out. `steps` has the column that each pixel shows."""
        effect, palette = EFFECTS[effect_id], tuning.palette_for(effect_id)
        self._canvas, self.steps = effect.lay_out(
            mixer, geometry, palette, tuning.intensity / 100, reverse=tuning.reverse
        )
        self._effect = effect
        self.count = self._canvas.count
        self._shape = (len(mixer.order), self.count)
        self._moment: Hashable = None

    def at(self, run: Running, now: float, reading: Any) -> Levels:
        """Return the levels, which the caller must not change."""
        canvas = self._canvas
        canvas.time, canvas.reading = run.time(now), reading
        if run.duration:
            canvas.progress = min(max((now - run.started) / run.duration, 0), 1)
        moment = (canvas.time, canvas.progress)
        # Each strip follows its own inputs.
        if moment != self._moment or self._effect.reads:
            levels = self._effect.draw(canvas)
            if levels.shape != self._shape:
                levels = levels.reshape(self._shape)
            self._levels, self._moment = levels, moment
        return self._levels


_JOINED: Final[WeakValueDictionary[Hashable, Drawing]] = WeakValueDictionary()


def drawing_of(
    mixer: Mixer, run: Running, tuning: Tuning, geometry: Geometry
) -> Drawing:
    """Return a drawing, which for a window is that of any member with the same LEDs."""
    if run.window is None:
        return Drawing(mixer, run.id, tuning, geometry)
    key = (
        mixer,
        (run.id, run.started, run.duration, geometry.width, geometry.height),
        (tuning.palette_for(run.id), tuning.intensity, tuning.reverse),
    )
    drawing = _JOINED[key] = _JOINED.get(key) or Drawing(
        mixer, run.id, tuning, geometry
    )
    return drawing

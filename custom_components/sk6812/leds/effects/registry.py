"""The table of effects."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Final

from ..color import Levels
from .canvas import Canvas

type Draw = Callable[[Canvas], Levels]


@dataclass(frozen=True)
class Effect:
    """A pure function of time, so that strips stay in step at any frame rate."""

    id: str
    draw: Draw
    # Its own palette. With none, it plays in the light's colour.
    palette: str | None = None
    # The default length in seconds of an effect that runs once, by `progress`.
    duration: float | None = None
    # Whether its last frame stays, rather than give way to the earlier look.
    holds: bool = False

    @property
    def category(self) -> str:
        """Return its kind, which is the name of the module that it is written in."""
        return self.draw.__module__.rpartition(".")[2]


EFFECTS: Final[dict[str, Effect]] = {}


def effect(
    *, palette: str | None = None, duration: float | None = None, holds: bool = False
) -> Callable[[Draw], Draw]:
    """Register a function as the effect of the same name.

    Its docstring is its entry in the gallery: what it does, then what intensity sets.
    """

    def register(draw: Draw) -> Draw:
        EFFECTS[draw.__name__] = Effect(draw.__name__, draw, palette, duration, holds)
        return draw

    return register

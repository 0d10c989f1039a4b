"""Effects. Importing a module of them registers each one."""

from . import moving, useful
from .canvas import Canvas
from .registry import EFFECTS, Effect

__all__ = ["EFFECTS", "Canvas", "Effect", "moving", "useful"]

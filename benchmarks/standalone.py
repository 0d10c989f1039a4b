"""Run the frame benchmark in the peers' environment, which has no Home Assistant."""

from importlib import import_module
from pathlib import Path
import sys
from types import ModuleType

# Only the package's own __init__ needs Home Assistant, so an empty one stands in.
package = ModuleType("custom_components.sk6812")
package.__path__ = [str(Path(__file__).parents[1] / "custom_components" / "sk6812")]
sys.modules[package.__name__] = package
import_module("benchmarks.frames").main()

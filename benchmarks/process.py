"""The CPU time of a whole process for each frame that arrives, beside its peers."""

from argparse import ArgumentParser
from collections.abc import Sequence
from contextlib import ExitStack
from operator import sub
from pathlib import Path
from statistics import median
import time
from typing import Final

from .contenders import STRIPS, Bare, Contender, LedFx, Ours, Totals
from .receivers import PIXELS, HyperSerial, Node, Receiver, Wled

LINKS: Final[dict[str, type[Receiver]]] = {
    "DDP": Wled,
    "ESPHome": Node,
    "serial": HyperSerial,
}
ROUNDS: Final = 9
# Outlasts the fade and what follows a command, such as the saving of looks.
SETTLE_SECONDS: Final = 6
SECONDS: Final = 4


def measure(contender: Contender) -> Totals:
    """Return what one spell of steady playing adds to the counters."""
    with contender.playing():
        time.sleep(SETTLE_SECONDS if isinstance(contender, Ours) else 1)
        before = contender.totals()
        time.sleep(SECONDS)
        return Totals(*map(sub, contender.totals(), before, strict=True))


def compare(contenders: Sequence[Contender], rounds: int) -> None:
    """Print each one's medians. They take turns, so that a busy minute hits all."""
    with ExitStack() as stack:
        for contender in contenders:
            stack.enter_context(contender.running())
        turns = [[measure(each) for each in contenders] for _ in range(rounds)]
    ours = [turn[0].cpu_seconds / turn[0].frames for turn in turns]
    for contender, spells in zip(contenders, zip(*turns, strict=True), strict=True):
        costs = [spell.cpu_seconds / spell.frames for spell in spells]
        ratios = [cost / own for cost, own in zip(costs, ours, strict=True)]
        print(
            f"  {contender.name:20}{median(costs) * 1e6:5.0f} µs a frame"
            f"{median(s.frames / s.seconds for s in spells) / STRIPS:6.1f} frames and"
            f"{median(s.wakes / s.seconds for s in spells):5.0f} wakes a second"
            + ("" if costs == ours else f"  {_in_words(ratios)}")
        )


def _in_words(ratios: list[float]) -> str:
    words = "ours is {:.1f} times as fast ({:.1f} to {:.1f})"
    if median(ratios) < 1:
        ratios = [1 / ratio for ratio in ratios]
        words = "ours takes {:.1f} times as long ({:.1f} to {:.1f})"
    return words.format(median(ratios), min(ratios), max(ratios))


def main() -> None:
    """Compare on each link."""
    parser = ArgumentParser(description=__doc__)
    parser.add_argument("--link", choices=LINKS, action="append")
    parser.add_argument("--rounds", type=int, default=ROUNDS)
    parser.add_argument("--ledfx", type=Path, metavar="PYTHON")
    parser.add_argument(
        "--against",
        type=Path,
        metavar="FOLDER",
        help="another version's custom_components/sk6812",
    )
    arguments = parser.parse_args()
    for link in arguments.link or LINKS:
        kind = LINKS[link]
        contenders = [Ours("Ours", kind), Bare("A bare asyncio loop", kind)]
        # LedFx has no ESPHome link, and refuses a pseudo-terminal.
        if kind is Wled and arguments.ledfx:
            contenders.append(LedFx("LedFx", kind, arguments.ledfx))
        if arguments.against:
            other = arguments.against.resolve()
            contenders.append(Ours("The other version", kind, other))
        print(f"\nThe whole process: {STRIPS} rainbows of {PIXELS} RGB pixels, {link}")
        compare(contenders, arguments.rounds)


if __name__ == "__main__":
    main()

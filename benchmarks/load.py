"""Twenty long strips over DDP, in a real Home Assistant."""

from argparse import ArgumentParser
from collections import Counter
from collections.abc import Callable
from functools import partial
from itertools import cycle
from pathlib import Path
import random
import selectors
import shutil
import socket
from statistics import median
from tempfile import TemporaryDirectory
from threading import Thread
import time
from typing import Any, Final

import psutil

from scripts.lib.instance import HOST, Instance, wait_for

STRIPS: Final = 20
LIGHTS: Final = [f"light.strip_{number}" for number in range(STRIPS)]
PUSH: Final = 0x01
HEADER: Final = 10
SLOWER: Final = 40


class Receivers:
    """One UDP socket a strip, which count the frames that are shown."""

    def __init__(self) -> None:
        """Listen."""
        self.frames: Counter[int] = Counter()
        self.awaited = b""
        self.arrivals: dict[bytes, float] = {}
        self.ports = []
        self._selector = selectors.DefaultSelector()
        for number in range(STRIPS):
            receiver = socket.socket(type=socket.SOCK_DGRAM)
            receiver.bind((HOST, 0))
            self.ports.append(receiver.getsockname()[1])
            self._selector.register(receiver, selectors.EVENT_READ, (number, receiver))
        Thread(target=self._receive, daemon=True).start()

    def _receive(self) -> None:
        while True:
            for key, _ in self._selector.select():
                number, receiver = key.data
                packet = receiver.recv(2048)
                if packet[0] & PUSH:
                    self.frames[number] += 1
                    if packet[HEADER : HEADER + 6] == self.awaited:
                        self.arrivals.setdefault(self.awaited, time.monotonic())


def observe(
    home: Instance, receivers: Receivers, title: str, wait: Callable[[], object]
) -> None:
    """Print the process's share of a core and the slowest strip's frame rate."""
    process = psutil.Process(home.pid)
    process.cpu_percent()
    receivers.frames.clear()
    started = time.monotonic()
    wait()
    slowest = min(receivers.frames[n] for n in range(STRIPS)) / (
        time.monotonic() - started
    )
    print(
        f"  {title:28}{process.cpu_percent():5.1f} % of a core, at least {slowest:.1f} frames a second"
    )


def probe(home: Instance, name: str, **data: Any) -> Any:
    """Return a probe's answer."""
    return home.call(f"probe.{name}", return_response=True, **data)


def report_commands(home: Instance, receivers: Receivers) -> None:
    """Print the time from a command, to a strip in mid-effect, to its frame's arrival."""
    chance, actions, waits = random.Random(0), [], []
    for level in range(1, 61):
        home.call(
            "sk6812.start_effect", entity_id=LIGHTS[0], effect="rainbow", transition=0
        )
        time.sleep(chance.uniform(0.1, 0.2))
        receivers.awaited = bytes([level, 7, 9] * 2)
        # The monotonic clock is the same in both processes.
        times = probe(
            home, "command", entity_id=LIGHTS[0], channels={"R": level, "G": 7, "B": 9}
        )
        arrived = wait_for(
            partial(receivers.arrivals.get, receivers.awaited), "the frame"
        )
        actions.append((times["ended"] - times["began"]) * 1000)
        waits.append((arrived - times["began"]) * 1000)
    print(
        f"  Command to frame: median {median(waits):.1f} ms, longest {max(waits):.1f} ms (a frame is 30.8 ms)"
    )
    print(
        f"  Of that, the action itself: median {median(actions):.1f} ms, longest {max(actions):.1f} ms"
    )


def soak(home: Instance, minutes: int) -> None:
    """Change every strip's effect four times a second, and print the process's memory each minute."""
    effects = cycle(home.state(LIGHTS[0])["attributes"]["effect_list"][1:])
    for minute in range(1, minutes + 1):
        end = time.monotonic() + 60
        while time.monotonic() < end:
            home.call("sk6812.start_effect", entity_id=LIGHTS, effect=next(effects))
            time.sleep(0.25)
        resident = psutil.Process(home.pid).memory_info().rss / 1e6
        blocks = probe(home, "live_blocks")["blocks"]
        print(
            f"  Soak, minute {minute}: {resident:.1f} MB resident, {blocks} blocks in use"
        )


def run(home: Instance, soak_minutes: int) -> None:
    """Take every measurement."""
    receivers = Receivers()
    print(
        f"\n{STRIPS} strips of 1024 RGB pixels over DDP, in Home Assistant {home.get('/api/config')['version']}"
    )
    for number, port in enumerate(receivers.ports):
        if number == STRIPS - 1:
            probe(home, "traced_memory")
        home.add_strip(
            f"Strip {number}",
            "ddp",
            host=HOST,
            port=port,
            chip="sk6812_mini",
            pixels=1024,
            max_current=5000,
        )
    home.call("sk6812.start_effect", entity_id=LIGHTS[-1], effect="fire")
    time.sleep(1)
    print(
        f"  One more strip, with its entities and an effect: {probe(home, 'traced_memory')['bytes'] / 1e6:.2f} MB"
    )
    home.call("light.turn_on", entity_id=LIGHTS, color_name="red")
    time.sleep(15)
    observe(home, receivers, "At rest", lambda: time.sleep(20))
    for effect in ("ripple", "rainbow"):
        home.call("sk6812.start_effect", entity_id=LIGHTS, effect=effect)
        time.sleep(5)
        observe(home, receivers, f"Effect {effect}", lambda: time.sleep(20))
    print(
        f"  Event loop lag, 99th percentile: {probe(home, 'lag', seconds=20)['p99']:.1f} ms"
    )
    report_commands(home, receivers)
    soak(home, soak_minutes)
    home.call("sk6812.start_effect", entity_id=LIGHTS, effect="rainbow")
    probe(home, "slow_down", times=SLOWER)
    time.sleep(5)
    observe(
        home, receivers, f"Rendering {SLOWER} times as slow", lambda: time.sleep(10)
    )
    print(f"  Event loop lag then: {probe(home, 'lag', seconds=10)['p99']:.1f} ms")


def main() -> None:
    """Run the benchmark in a Home Assistant of its own."""
    parser = ArgumentParser(description=__doc__)
    parser.add_argument("--soak", type=int, default=1, metavar="MINUTES")
    arguments = parser.parse_args()
    with TemporaryDirectory() as folder:
        shutil.copytree(
            Path(__file__).parent / "probe", Path(folder, "custom_components/probe")
        )
        with Instance(Path(folder), configuration="probe:\n") as home:
            run(home, arguments.soak)


if __name__ == "__main__":
    main()

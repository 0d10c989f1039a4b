"""Frames a second from a real Home Assistant to ESPHome's host build.

`scripts/benchmark esphome` runs this with loopback as the only network.
The node takes as long over each frame as a data wire would.
"""

import asyncio
from pathlib import Path
import sys
from tempfile import TemporaryDirectory
import time
from typing import Final

from custom_components.sk6812.firmware.generator import new_key
from custom_components.sk6812.leds.chips import CHIPS
from scripts.lib.instance import Instance, wait_for
from tests.esphome.gateway import Gateway
from tests.esphome.host_build import build, todays_yaml
from tests.esphome.host_node import HOST, HostNode

OUTPUT: Final = 2
CHIP: Final = CHIPS["sk6812_mini"]
PIXELS: Final = 1024
SECONDS: Final = 10
# The datasheets' figure for 1024 RGB pixels.
TARGET_FPS: Final = 30


def cpu_seconds(pid: int) -> float:
    """Return the time that a process's threads have run."""
    threads = Path(f"/proc/{pid}/task").glob("*/schedstat")
    return sum(int(thread.read_text().split()[0]) for thread in threads) / 1e9


def measure(folder: Path, node: HostNode, gateway: Gateway) -> tuple[float, float]:
    """Return the frames shown a second, and Home Assistant's share of one core."""
    with Instance(folder) as home:
        home.add_strip(
            "Desk",
            "esphome_connect",
            host=HOST,
            port=gateway.port,
            noise_psk=gateway.key,
            output=OUTPUT,
        )
        wait_for(lambda: home.state("light.desk")["state"] == "off", "the link")
        home.call("light.turn_on", entity_id="light.desk", effect="rainbow")
        time.sleep(2)
        skipped = len(node.shown(OUTPUT))
        before = cpu_seconds(home.pid)
        time.sleep(SECONDS)
        load = (cpu_seconds(home.pid) - before) / SECONDS
        shown = node.shown(OUTPUT)[skipped:]
    assert {len(frame) for _, frame in shown} == {PIXELS * CHIP.channels}
    # The node's clock has 32 bits.
    micros = (shown[-1].micros - shown[0].micros) % 2**32
    return (len(shown) - 1) / micros * 1e6, load


async def run(program: Path, folder: Path) -> tuple[float, float]:
    """Measure over an encrypted connection."""
    node = HostNode(program, folder)
    gateway = Gateway(node.port, new_key())
    await gateway.start()
    try:
        await node.start()
        return await asyncio.to_thread(measure, folder / "config", node, gateway)
    finally:
        await gateway.stop()
        node.kill()


def main() -> int:
    """Print the figures, and fail below the target."""
    with TemporaryDirectory() as folder:
        fps, load = asyncio.run(run(build(todays_yaml()), Path(folder)))
    ceiling = 1 / CHIP.wire_time(PIXELS)
    print(
        f"ESPHome link, {PIXELS} RGB pixels: {fps:.1f} frames a second, "
        f"{fps / ceiling:.0%} of the wire's {ceiling:.1f}; "
        f"Home Assistant uses {load:.1%} of one core"
    )
    return 0 if fps >= TARGET_FPS else 1


if __name__ == "__main__":
    sys.exit(main())

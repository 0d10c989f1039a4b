"""Check that an installed integration lights a strip and serves its card.

Arguments: Home Assistant's Python, the install's name, and the folder to copy, if any.
"""

from pathlib import Path
import re
import shutil
import socket
import sys
from tempfile import TemporaryDirectory

import httpx

from scripts.lib.instance import HOST, Instance, InstanceError, wait_for

DDP_HEADER = 10


def check(home: Instance) -> None:
    """Raise unless red reaches a receiver, the card is served and the log is clean."""
    with socket.socket(type=socket.SOCK_DGRAM) as receiver:
        receiver.bind((HOST, 0))
        receiver.settimeout(10)
        home.add_strip(
            "Desk", "ddp", host=HOST, port=receiver.getsockname()[1], pixels=2
        )
        home.call("light.turn_on", entity_id="light.desk", color_name="red")
        red = bytes([255, 0, 0, 0] * 2)
        wait_for(lambda: receiver.recv(2048)[DDP_HEADER:] == red, "a red frame", 10)
    with httpx.Client(base_url=home.url, trust_env=False) as browser:
        module = re.search(r"/sk6812/[^\"']+\.js", browser.get("/").text)
        if not module or "sk6812-card" not in browser.get(module[0]).text:
            raise InstanceError("The frontend does not load the card")
    if complaints := home.complaints():
        raise InstanceError("".join(complaints))


def main(python: str, name: str, source: str | None = None) -> None:
    """Run the check in a new configuration folder."""
    with TemporaryDirectory() as folder:
        if source:
            shutil.copytree(source, Path(folder, "custom_components", "sk6812"))
        with Instance(
            Path(folder), python=python, integration=None, skip_pip=False
        ) as home:
            check(home)
            print(f"Home Assistant {home.get('/api/config')['version']}, {name}: works")


if __name__ == "__main__":
    main(*sys.argv[1:])

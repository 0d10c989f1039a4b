"""Print what the installed Home Assistant needs to serve its frontend.

Core lists these in its integrations' manifests and installs them on first use,
which is slow and unpinned. Names of further integrations may be given.
"""

import json
from pathlib import Path
import sys

import homeassistant
from homeassistant import bootstrap
from homeassistant.const import BASE_PLATFORMS

COMPONENTS = Path(homeassistant.__file__).parent / "components"


def collect(domains: set[str]) -> set[str]:
    """Return the requirements of the domains and of all that they import."""
    requirements: set[str] = set()
    seen: set[str] = set()
    while pending := domains - seen:
        for domain in pending:
            seen.add(domain)
            manifest = json.loads((COMPONENTS / domain / "manifest.json").read_text())
            requirements.update(manifest.get("requirements", ()))
            domains.update(manifest.get("dependencies", ()))
            domains.update(manifest.get("after_dependencies", ()))
    return requirements


if __name__ == "__main__":
    wanted = {
        *BASE_PLATFORMS,
        *bootstrap.DEFAULT_INTEGRATIONS,
        "conversation",
        "recorder",
        "usb",
        *sys.argv[1:],
    }
    print("\n".join(sorted(collect(wanted), key=str.lower)))

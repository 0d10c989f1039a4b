"""Read paths and hosts as people type or paste them."""

from ipaddress import ip_address
import posixpath
import re
from typing import Final
from urllib.parse import urlsplit

from ..errors import InputError

MAX_PATH: Final = 1024
MAX_HOST: Final = 253
HOST_NAME: Final = re.compile(r"[\w-]+(\.[\w-]+)*", re.ASCII)

MAX_PORT: Final = 65_535


def unquoted(text: str) -> str:
    """Return text without the spaces and quotation marks around it."""
    return text.strip().strip("\"'`").strip()


def device_path(text: str, field: str) -> str:
    """Return the full path for `/dev/ttyUSB0`, `dev/ttyUSB0` or `ttyUSB0`."""
    path = unquoted(text)
    if (
        not path
        or len(path.encode(errors="replace")) > MAX_PATH
        or not path.isprintable()
    ):
        raise InputError("invalid_device", field)
    if not path.startswith("/"):
        path = f"/dev/{path.removeprefix('dev/')}"
    return posixpath.normpath(f"/{path.lstrip('/')}")


def host_and_port(text: str, field: str) -> tuple[str, int | None]:
    """Split a name, an address or a URL, with or without a port."""
    text = unquoted(text)
    try:
        return str(ip_address(text)), None
    except ValueError:
        pass
    try:
        url = urlsplit(text if "://" in text else f"//{text}")
        host, port = _canonical_host(url.hostname or ""), url.port
    except ValueError:
        raise InputError("invalid_host_name", field) from None
    return host, port


def _canonical_host(host: str) -> str:
    if ":" in host or re.fullmatch(r"[\d.]+", host):
        # A resolver would read a mistyped 192.168.1 as 192.168.0.1.
        return str(ip_address(host.replace("%25", "%", 1)))
    name = host.removesuffix(".").encode("idna").decode()
    if len(name) > MAX_HOST or not HOST_NAME.fullmatch(name):
        raise ValueError(host)
    return name

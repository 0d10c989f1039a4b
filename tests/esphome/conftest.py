"""Real nodes on loopback, and waits short enough for a test."""

import pytest

from custom_components.sk6812.transports import base

from .gateway import Gateway
from .helpers import KEY
from .host_build import BUILD_TIMEOUT, build, todays_yaml
from .host_node import HostNode


def pytest_collection_modifyitems(items):
    """Whichever test comes first waits for the compiler."""
    for item in items:
        if "program" in item.fixturenames:
            item.add_marker(pytest.mark.timeout(BUILD_TIMEOUT + 60))


@pytest.fixture(autouse=True)
def short_retries(monkeypatch):
    monkeypatch.setattr(base, "FIRST_RETRY", 0.02)
    monkeypatch.setattr(base, "LAST_RETRY", 0.05)


@pytest.fixture(scope="session")
def program():
    return build(todays_yaml())


@pytest.fixture
async def node(program, tmp_path, socket_enabled):
    node = HostNode(program, tmp_path)
    try:
        await node.start()
        yield node
    finally:
        node.kill()


@pytest.fixture
async def gateway(node):
    """Return the node as an encrypted one."""
    gateway = Gateway(node.port, KEY)
    await gateway.start()
    yield gateway
    await gateway.stop()

"""What every link promises, over an encrypted connection to a real node."""

import pytest

from tests.links.receivers import Receiver
from tests.links.test_contract import FaultContract

from .gateway import noise_frame
from .helpers import link_fields


class NodeReceiver(Receiver):
    pixels = 30

    def __init__(self, node, gateway):
        self.fields = link_fields(gateway)
        self._node = node
        self._gateway = gateway
        self._frames = []
        self._read = 0

    @property
    def frames(self):
        new = self._node.shown(1)[self._read :]
        self._read += len(new)
        self._frames += [shown.frame for shown in new]
        return self._frames

    async def vanish(self):
        self._node.kill()
        await self._gateway.stop()

    async def come_back(self):
        await self._node.start()
        self._read = 0
        await self._gateway.start()

    async def stall(self):
        self._node.stall()

    async def resume(self):
        self._node.resume()

    async def babble(self, noise):
        """Send it bare, or framed so that it gets as far as decryption."""
        self._gateway.babble(noise_frame(noise) if len(noise) % 2 else noise)


class TestEsphome(FaultContract):
    @pytest.fixture
    def receiver(self, node, gateway):
        return NodeReceiver(node, gateway)

"""Carry connections from a socket outside the network namespace to a port inside."""

import asyncio
from contextlib import closing, suppress
import socket
import threading

from ..instance import HOST


def start_relay(listener: socket.socket, port: int) -> None:
    """Relay in the background until the process ends."""
    threading.Thread(
        target=asyncio.run, args=[_serve(listener, port)], daemon=True
    ).start()


async def _serve(listener: socket.socket, port: int) -> None:
    async def connect(
        reader: asyncio.StreamReader, writer: asyncio.StreamWriter
    ) -> None:
        with closing(writer), suppress(OSError):
            inner_reader, inner_writer = await asyncio.open_connection(HOST, port)
            await asyncio.gather(
                _copy(reader, inner_writer), _copy(inner_reader, writer)
            )

    server = await asyncio.start_server(connect, sock=listener)
    await server.serve_forever()


async def _copy(reader: asyncio.StreamReader, writer: asyncio.StreamWriter) -> None:
    with closing(writer), suppress(OSError):
        while data := await reader.read(2**16):
            writer.write(data)
            await writer.drain()

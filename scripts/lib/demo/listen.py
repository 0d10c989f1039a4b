"""Open a loopback port, then become a command that is given the socket's descriptor.

A socket stays in the network namespace where it was made, wherever its owner goes.
"""

import os
import socket
import sys
from typing import Final

HOST: Final = "127.0.0.1"
USUAL_PORT: Final = 6812


def listen(port: str) -> socket.socket:
    """Listen on the given port, or for "any" on the usual one or else a free one."""
    try:
        return socket.create_server((HOST, USUAL_PORT if port == "any" else int(port)))
    except OSError as error:
        if port == "any":
            return socket.create_server((HOST, 0))
        sys.exit(
            f"Cannot serve on port {port}: {os.strerror(error.errno or 0)}. "
            "Choose another, or leave --port out."
        )


if __name__ == "__main__":
    server = listen(sys.argv[1])
    server.set_inheritable(True)
    os.execvp(sys.argv[2], [*sys.argv[2:], str(server.fileno())])

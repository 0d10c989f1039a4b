"""Write the YAML for a planned node."""

import base64
from dataclasses import dataclass, field
import secrets
import sys
import textwrap
from typing import Final, Self

import yaml

from . import protocol, template
from .boards import Board
from .drivers import Light, Output
from .plan import Plan

KEY_BYTES: Final = 32
COMMENT_WIDTH: Final = 88


def new_key() -> str:
    """Return a fresh key for ESPHome's API encryption."""
    return base64.b64encode(secrets.token_bytes(KEY_BYTES)).decode()


@dataclass(frozen=True, repr=False)
class Secrets:
    """What protects one node. Each field's name is also its name in secrets.yaml."""

    api_key: str
    ota_password: str
    hotspot_password: str

    @classmethod
    def fresh(cls) -> Self:
        """Return secrets that no other node has."""
        return cls(new_key(), secrets.token_hex(16), secrets.token_hex(6))


@dataclass(frozen=True)
class Config:
    """A node's YAML, and the warnings that it repeats as comments."""

    yaml: str = field(repr=False)
    warnings: list[str]


def generate(plan: Plan, keys: Secrets | None) -> Config:
    """Return a complete config. Without keys, it takes them from secrets.yaml."""
    board, outputs = plan.board, plan.outputs
    warnings = list(board.warnings)
    lights = []
    for number, output in enumerate(outputs, 1):
        light = board.driver.light(output, outputs)
        lights.append(_light_yaml(board, number, output, light))
        warnings += [
            f"Output {number}: {warning}"
            for warning in _pin_warnings(board, output.pin) + light.warnings
        ]
    text = template.NODE.substitute(
        {
            name: _quote(getattr(keys, name)) if keys else f"!secret sk6812_{name}"
            for name in Secrets.__dataclass_fields__
        },
        warnings="".join(_comment(f"Warning: {warning}") for warning in warnings),
        hostname=plan.hostname,
        name=_quote(plan.name),
        project=protocol.PROJECT,
        version=protocol.VERSION,
        build=board.build_yaml,
        platform=board.platform_yaml,
        lights="\n".join(lights),
        console=_console_yaml(plan),
        count=len(outputs),
        strips=", ".join(f"id(output_{n + 1})" for n in range(len(outputs))),
        chips=", ".join(f'"{output.chip.id}"' for output in outputs),
        message_pixels=board.message_pixels,
        describe=protocol.DESCRIBE,
        frame=protocol.FRAME,
        power_up=protocol.POWER_UP,
        byte_ns=protocol.BYTE_NS,
        reset_us=protocol.RESET_US,
        wait_to_write=template.WAIT_TO_WRITE if board.driver.unbuffered else "",
    )
    return Config(text, warnings)


def _quote(text: str) -> str:
    """Return a YAML scalar on one line that ESPHome takes as this very text."""
    quoted = yaml.safe_dump(
        text, default_style='"', allow_unicode=True, width=sys.maxsize
    ).strip()
    # Quotes do not stop ESPHome's substitutions.
    return f"!literal {quoted}" if "$" in text else quoted


def _comment(text: str) -> str:
    lines = textwrap.wrap(text, COMMENT_WIDTH - 2, break_on_hyphens=False)
    return "#\n" + "".join(f"# {line}\n" for line in lines)


def _light_yaml(board: Board, number: int, output: Output, light: Light) -> str:
    settings = {
        "id": f"output_{number}",
        "pin": f"GPIO{output.pin}",
        "num_leds": output.pixels,
        **light.settings,
        # A fade at start-up would show frames that are only half written.
        "default_transition_length": "0s",
    }
    return "\n".join(
        [
            f"  # Output {number}: {output.chip.model}",
            f"  - platform: {board.driver.platform}",
            *(f"    {key}: {value}" for key, value in settings.items()),
        ]
    )


def _console_yaml(plan: Plan) -> str:
    if any(output.pin in plan.board.console_pins for output in plan.outputs):
        return template.NO_CONSOLE
    return template.CONSOLE + (template.IMPROV if plan.board.improv_serial else "")


def _pin_warnings(board: Board, pin: int) -> list[str]:
    reasons = (
        (
            board.strapping_pins,
            "is a strapping pin. The board may not start if the wiring pulls it high or low.",
        ),
        (board.psram_pins, "is taken on modules that have octal PSRAM."),
        (
            board.console_pins,
            "belongs to the USB console, so logs and Wi-Fi set-up over USB are off.",
        ),
    )
    return [f"GPIO{pin} {reason}" for pins, reason in reasons if pin in pins]

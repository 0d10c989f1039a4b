"""Rewrite the ready-made node configs in esphome/."""

from pathlib import Path
from typing import Final

from custom_components.sk6812.firmware.generator import generate
from custom_components.sk6812.firmware.plan import make_plan

FOLDER: Final = Path(__file__).parents[2] / "esphome"

RGBW: Final = {"chip": "skc6812_rgbw", "pixels": 60}
RGB: Final = {"chip": "sk6812_mini", "pixels": 60}
WWA: Final = {"chip": "sk6812_wwa", "pixels": 60}

EXAMPLES: Final = (
    ("ESP32 RGBW", "esp32", [RGBW]),
    ("ESP32 three strips", "esp32", [RGBW, RGB, WWA]),
    ("ESP32-S3 RGBW", "esp32_s3", [RGBW]),
    ("ESP32-C3 RGB", "esp32_c3", [RGB]),
    ("ESP32-C6 WWA", "esp32_c6", [WWA]),
    ("ESP8266 RGBW", "esp8266", [RGBW]),
    ("Pico W RGB", "rp2040", [RGB]),
)


def build() -> dict[str, str]:
    """Return each example's text under its file's name."""
    plans = [make_plan(*example) for example in EXAMPLES]
    return {f"{plan.hostname}.yaml": generate(plan, None).yaml for plan in plans}


if __name__ == "__main__":
    for name, text in build().items():
        (FOLDER / name).write_text(text, encoding="utf-8")

"""Merge strings/*.yaml into the integration's translations/en.json.

Home Assistant resolves no references in a custom integration's translations, and
many forms share their fields. So the text is written once, in YAML. In a file there:

- `shared` holds named pieces, and `use: [name, ...]` merges them in at any depth;
- `fields` maps a field to its label and help, and becomes `data` and `data_description`.
"""

import json
from pathlib import Path
from typing import Any

import yaml

ROOT = Path(__file__).parents[2]
TARGET = ROOT / "custom_components/sk6812/translations/en.json"

type Tree = dict[str, Any]


def merge(into: Tree, other: Tree) -> Tree:
    """Add one tree to another, branch by branch."""
    for key, value in other.items():
        if isinstance(value, dict):
            merge(into.setdefault(key, {}), value)
        else:
            into[key] = value
    return into


def _are_form_fields(fields: Tree) -> bool:
    """Tell a form's pairs from an action's fields, which have the same key."""
    return all(isinstance(v, list) and name != "use" for name, v in fields.items())


def expand(tree: Tree, shared: Tree) -> Tree:
    """Return a tree with each `use` and `fields` written out."""
    result: Tree = {}
    for name in tree.get("use", ()):
        merge(result, expand(shared[name], shared))
    for key, value in tree.items():
        if key == "fields" and _are_form_fields(value):
            for field, (label, help_text) in value.items():
                merge(result, {"data": {field: label}})
                merge(result, {"data_description": {field: help_text}})
        elif isinstance(value, dict):
            merge(result, {key: expand(value, shared)})
        elif key != "use":
            result[key] = value
    return result


def build() -> str:
    """Return the text of en.json."""
    source: Tree = {}
    for path in sorted((ROOT / "strings").glob("*.yaml")):
        # The base loader keeps `on` and `off` as text.
        merge(source, yaml.load(path.read_text(encoding="utf-8"), yaml.BaseLoader))
    shared = source.pop("shared")
    shared["mixed_effect_names"] = {
        f"{effect}_and_segments": f"{name}, and segments"
        for effect, name in shared["effect_names"].items()
    }
    tree = expand(source, shared)
    # The colour check in the options can change the chip, which a link may refuse.
    tree["options"]["error"] = tree["config"]["error"] | tree["options"]["error"]
    return json.dumps(tree, indent=2, sort_keys=True, ensure_ascii=False) + "\n"


if __name__ == "__main__":
    draft = TARGET.with_suffix(".tmp")
    draft.write_text(build(), encoding="utf-8")
    draft.replace(TARGET)

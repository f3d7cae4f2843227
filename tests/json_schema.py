"""The published JSON Schema, and a stricter copy that admits no field that it leaves out."""

import json
from importlib.resources import files
from typing import Any

from jsonschema import Draft202012Validator

_TEXT = files("simplex_docs").joinpath("schema.json").read_text("utf-8")


def _closed(node: dict[str, Any]) -> dict[str, Any]:
    return {**node, "additionalProperties": False} if node.get("type") == "object" else node


PUBLISHED = Draft202012Validator(json.loads(_TEXT))
STRICT = Draft202012Validator(json.loads(_TEXT, object_hook=_closed))

"""The places that a setting can come from, and which of them wins."""

import os
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from simplex_docs.inputs import load_toml_file
from simplex_docs.methods import DUAL_RULES
from simplex_docs.options import OWN_TIE_RULES, PIVOTLESS_METHODS
from simplex_docs.readers import Source
from simplex_docs.settings import Settings, checked
from simplex_docs.style import Style

FOLDER_FILE = Path("simplex-docs.toml")
# Of two defaults of one style that exclude each other, the one ranked higher here gives way.
_YIELDING = {"method": 1, "rule": 2, "ties": 3}


@dataclass(frozen=True)
class Layer:
    """Checked settings, and the file that holds them if there is one."""

    values: Mapping[str, Any] = field(default_factory=dict)
    source: Source | None = None


@dataclass(frozen=True)
class Layers:
    """Strongest first. A style's defaults lie beneath them all."""

    given: Layer = Layer()
    front_matter: Layer = Layer()
    folder: Layer = Layer()

    def settings(self, style: Style | None = None) -> Settings:
        values = {**self.folder.values, **self.front_matter.values, **self.given.values}
        defaults = checked(style.defaults) if style else {}
        # The user never asked for a style's default, so where it is excluded it gives way silently.
        for key in sorted(defaults, key=lambda key: _YIELDING.get(key, 0)):
            if key not in values and not _clash({**values, key: defaults[key]}, key):
                values[key] = defaults[key]
        return Settings(**values)

    def source_of(self, key: str) -> Source | None:
        """The file whose value of this setting holds."""
        layers = (self.given, self.front_matter, self.folder)
        return next((layer.source for layer in layers if key in layer.values), None)


def _clash(values: Mapping[str, Any], key: str) -> bool:
    """Whether the setting of this key cannot be obeyed together with one of the others."""
    method, rule, ties = (values.get(name) for name in ("method", "rule", "ties"))
    without_pivots = method in PIVOTLESS_METHODS
    clashes = {
        ("method", "basis"): values.get("basis") and (without_pivots or method == "big-m"),
        ("method", "pivots"): values.get("pivots") and without_pivots,
        ("method", "rule"): rule and method == "dual" and rule not in DUAL_RULES,
        ("rule", "ties"): rule and ties and OWN_TIE_RULES.get(rule, ties) != ties,
    }
    return any(clash for pair, clash in clashes.items() if key in pair)


def file_layer(source: Source) -> Layer:
    folder = Path(source.name).parent
    return Layer(checked(source.settings, source.error_at_key, folder), source)


def command_layers(given: Mapping[str, object]) -> Layers:
    """What holds for every problem of one command: its options, and the working folder's file."""
    options = Layer(checked(given))
    if not os.path.lexists(FOLDER_FILE):
        return Layers(options)
    return Layers(options, folder=file_layer(load_toml_file(FOLDER_FILE)))

"""The places that a setting can come from, and which of them wins."""

import os
import re
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

from simplex_docs.errors import SimplexDocsError
from simplex_docs.options import OWN_TIE_RULES
from simplex_docs.readers import Source
from simplex_docs.readers.toml_file import load_toml
from simplex_docs.settings import SETTINGS, Settings, checked
from simplex_docs.style import Style

FOLDER_FILE = Path("simplex-docs.toml")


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
        chosen = {**self.folder.values, **self.front_matter.values, **self.given.values}
        settings = Settings(**{**(_style_defaults(style) if style else {}), **chosen})
        if settings.rule in OWN_TIE_RULES and "ties" not in chosen:
            # The user never asked for the style's tie rule, so it gives way without a warning.
            return replace(settings, ties=None)
        return settings

    def source_of(self, key: str) -> Source | None:
        """The file whose value of this setting holds."""
        layers = (self.given, self.front_matter, self.folder)
        return next((layer.source for layer in layers if key in layer.values), None)


def file_layer(source: Source) -> Layer:
    folder = os.path.dirname(source.name)
    return Layer(checked(source.settings, source.error_at_key, folder), source)


def command_layers(given: Mapping[str, object]) -> Layers:
    """What holds for every problem of one command: its options, and the working folder's file."""
    options = Layer(checked(given))
    if not os.path.lexists(FOLDER_FILE):
        return Layers(options)
    return Layers(options, folder=file_layer(_toml(FOLDER_FILE)))


def read_bytes(path: Path) -> bytes:
    try:
        return path.read_bytes()
    except OSError as error:
        raise SimplexDocsError(f"{path}: cannot be read: {error.strerror}.") from None


def _toml(path: Path) -> Source:
    return load_toml(read_bytes(path), str(path))


def _style_defaults(style: Style) -> dict[str, Any]:
    def blame(key: str, message: str) -> SimplexDocsError:
        for source in (_toml(Path(path)) for path in style.files):
            table = source.settings.get("defaults")
            if isinstance(table, dict) and table.get(key) == style.defaults[key]:
                # The same key may also stand in an earlier table of the style.
                pattern = rf"^[ \t\[\"']*defaults\b[^#]*?(?:#[^\n]*\n[^#]*?)*?\b({re.escape(key)})\b"
                found = re.search(pattern, source.text, re.M)
                return source.error_at(found.start(1), message) if found else source.error(message)
        return SimplexDocsError(f"in the style's defaults: {message}")

    for key in style.defaults:
        if key in SETTINGS and not SETTINGS[key].stylable:
            allowed = ", ".join(name for name, setting in SETTINGS.items() if setting.stylable)
            raise blame(key, f"a style cannot set '{key}'. It can set: {allowed}.")
    return checked(style.defaults, blame)

"""The places that a setting can come from, and which of them wins."""

import os
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

from simplex_docs.errors import SimplexDocsError
from simplex_docs.options import OWN_TIE_RULES
from simplex_docs.readers import Source
from simplex_docs.readers.toml_file import load_toml
from simplex_docs.settings import Settings, checked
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
        settings = Settings(**{**(checked(style.defaults) if style else {}), **chosen})
        if settings.rule in OWN_TIE_RULES and "ties" not in chosen:
            # The user never asked for the style's tie rule, so it gives way without a warning.
            return replace(settings, ties=None)
        return settings

    def source_of(self, key: str) -> Source | None:
        """The file whose value of this setting holds."""
        layers = (self.given, self.front_matter, self.folder)
        return next((layer.source for layer in layers if key in layer.values), None)


def file_layer(source: Source) -> Layer:
    folder = Path(source.name).parent
    return Layer(checked(source.settings, source.error_at_key, folder), source)


def command_layers(given: Mapping[str, object]) -> Layers:
    """What holds for every problem of one command: its options, and the working folder's file."""
    options = Layer(checked(given))
    if not os.path.lexists(FOLDER_FILE):
        return Layers(options)
    source = load_toml(read_bytes(FOLDER_FILE), str(FOLDER_FILE))
    return Layers(options, folder=file_layer(source))


def read_bytes(path: Path) -> bytes:
    try:
        return path.read_bytes()
    except OSError as error:
        raise SimplexDocsError(f"{path}: cannot be read: {error.strerror}.") from None

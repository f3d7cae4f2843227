"""A notation, as data. It changes what is printed, never the answer."""

import tomllib
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from simplex_docs.options import Naming
from simplex_docs.resources import TEMPLATES


@dataclass(frozen=True)
class Style:
    """Each field is one table of a style file, with every key present."""

    letters: Mapping[str, Any]
    objective: Mapping[str, Any]
    table: Mapping[str, Any]
    labels: Mapping[str, Any]
    numbers: Mapping[str, Any]
    colours: Mapping[str, Any]
    show: Mapping[str, Any]
    defaults: Mapping[str, Any]

    @property
    def naming(self) -> Naming:
        letters = self.letters
        continued = letters["numbering"] == "continued"
        return Naming(letters["slack"], letters["surplus"], letters["artificial"], continued)


def load_style(name: str) -> Style:
    return Style(**tomllib.loads((TEMPLATES / "styles" / f"{name}.toml").read_text("utf-8")))

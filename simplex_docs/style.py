"""A notation, as data. It changes what is printed, never the answer."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from simplex_docs.options import Naming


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
    # The user's files that it was read from.
    files: tuple[str, ...] = ()

    @property
    def naming(self) -> Naming:
        letters = self.letters
        continued = letters["numbering"] == "continued"
        return Naming(letters["slack"], letters["surplus"], letters["artificial"], continued)

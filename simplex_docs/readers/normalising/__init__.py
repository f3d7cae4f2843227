"""Pasted text, in Unicode or LaTeX, to the plain typed text that the grammar reads."""

from simplex_docs.readers.normalising.mapping import Normalised
from simplex_docs.readers.source import Source

__all__ = ["Normalised", "normalise"]


def normalise(source: Source) -> Normalised:
    return Normalised.body_of(source)

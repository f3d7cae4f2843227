"""Pasted text, in Unicode or LaTeX, to the plain typed text that the grammar reads."""

from simplex_docs.readers.normalising.characters import plain_characters, plain_number_sets
from simplex_docs.readers.normalising.latex import without_latex
from simplex_docs.readers.normalising.mapping import Normalised
from simplex_docs.readers.normalising.markdown import without_markdown
from simplex_docs.readers.normalising.numbers import plain_numbers
from simplex_docs.readers.normalising.subscripts import joined_subscripts
from simplex_docs.readers.source import Source

__all__ = ["Normalised", "normalise"]

# Numbers follow LaTeX, which hands over its fractions and thin spaces as Unicode.
_STAGES = (
    without_markdown,
    plain_characters,
    without_latex,
    plain_numbers,
    plain_number_sets,
    joined_subscripts,
)


def normalise(source: Source) -> Normalised:
    """The body of a source as it would be typed, with the way back to each place."""
    body = Normalised.body_of(source)
    for stage in _STAGES:
        body = stage(body)
    return body

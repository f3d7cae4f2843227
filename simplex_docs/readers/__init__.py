"""Text in, a `Problem` out: source -> tokens -> statements -> problem."""

from simplex_docs.readers.assembly import read_problem
from simplex_docs.readers.equations import read_equations
from simplex_docs.readers.front_matter import load_source
from simplex_docs.readers.source import Source

__all__ = ["Source", "load_source", "read_equations", "read_problem"]

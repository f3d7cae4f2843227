"""New problems that are pleasant to solve by hand.

A `Blueprint` says which numbers may stand where, and `Promises` what solving must show. The search
changes a number at a time until a quick sketch of the run keeps them; the real solver then decides.
"""

from simplex_docs.teaching.generating.fresh import generate
from simplex_docs.teaching.generating.likeness import siblings
from simplex_docs.teaching.generating.recipe import Recipe, read_recipe
from simplex_docs.teaching.generating.writing import problem_text

__all__ = ["Recipe", "generate", "problem_text", "read_recipe", "siblings"]

"""The revised simplex method.

It takes the pivots of the tableau method, whose run already carries the inverse of the basis and
the multipliers. The whole tableau is kept so that every column is checked; only the page differs.
"""

from simplex_docs.methods.two_phase import prepare, solve

__all__ = ["prepare", "solve"]

"""Reads hand work in two stages: text to raw tables, and raw tables to written tableaux."""

from simplex_docs.teaching.marking.reading.work import read_work

__all__ = ["read_work"]

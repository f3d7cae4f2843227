"""Remembers what pure functions of text return, since documents repeat most of their phrases."""

from functools import lru_cache

# Bounded, so that memory stays flat however many documents are made.
remembered = lru_cache(maxsize=4096)

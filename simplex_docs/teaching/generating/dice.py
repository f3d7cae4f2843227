"""Random choices that are the same on every platform and Python version."""

from collections.abc import Sequence
from hashlib import sha256
from random import Random
from typing import TypeVar

_Item = TypeVar("_Item")


class Dice:
    """Python promises to keep only the sequence of `random()`, so nothing else is used."""

    def __init__(self, seed: str) -> None:
        digest = sha256(seed.encode(errors="backslashreplace")).digest()
        self._random = Random(int.from_bytes(digest, "big")).random

    def below(self, limit: int) -> int:
        return int(self._random() * limit)

    def pick(self, items: Sequence[_Item]) -> _Item:
        return items[self.below(len(items))]

"""Names for added variables that never collide with the user's."""

import re
from collections.abc import Sequence

from simplex_docs.options import Naming

_NUMBERED = re.compile(r"([^\W\d]+)([1-9]\d{0,3}|0)")
_SPARE_LETTERS = {"slack": "uvqhk", "surplus": "uvqhk", "artificial": "rRgdp"}


class Namer:
    def __init__(self, variables: Sequence[str], naming: Naming) -> None:
        self._taken = set(variables)
        self._stems = {name.rstrip("0123456789") for name in variables}
        self._naming = naming
        self._series = _series(variables) if naming.continued else None

    def derived(self, variable: str, mark: str) -> str:
        """A name for a changed variable, such as x1' or x1+."""
        return self._claim(variable + mark)

    def added(self, kind: str, row: int) -> str:
        if self._series:
            stem, last = self._series
            self._series = stem, last + 1
            return self._claim(f"{stem}{last + 1}")
        letters = [getattr(self._naming, kind), *_SPARE_LETTERS[kind]]
        stem = next((letter for letter in letters if letter not in self._stems), letters[0])
        return self._claim(f"{stem}{row + 1}")

    def _claim(self, name: str) -> str:
        while name in self._taken:
            name += "'"
        self._taken.add(name)
        return name


def _series(variables: Sequence[str]) -> tuple[str, int] | None:
    """The stem and last number of variables that run x1, x2, ... without a gap."""
    matches = [match for name in variables if (match := _NUMBERED.fullmatch(name))]
    numbers = sorted(int(match[2]) for match in matches)
    if len({match[1] for match in matches}) != 1 or len(matches) != len(variables):
        return None
    return (matches[0][1], numbers[-1]) if numbers[-1] - numbers[0] < len(numbers) else None

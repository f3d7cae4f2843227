"""Finds the column that a user means by a name."""

import re
import unicodedata
from collections.abc import Iterable

from simplex_docs.form import StandardForm
from simplex_docs.methods.naming import Namer
from simplex_docs.options import Naming
from simplex_docs.problem import Problem

_MARKS = str.maketrans("′’−", "''-", "{}^")
_SUBSCRIPT = re.compile(r"^([^\W\d_]+)_(?=[0-9]+['+-]*$)")


class ColumnNames:
    def __init__(self, problem: Problem, form: StandardForm) -> None:
        self.printed = [column.name for column in form.columns]
        # The standard style's s1 and a1 serve in every style, so that a path outlives a change of
        # notation. Later entries win: a printed name always means its own column.
        standard = Namer(problem.variables, Naming())
        self._meanings: dict[str, tuple[int, ...]] = {
            standard.added(column.kind, column.origin): (j,)
            for j, column in enumerate(form.columns)
            if column.kind != "decision"
        }
        for name, change in zip(problem.variables, form.substitutions, strict=True):
            self._meanings[name] = change.columns
        self._meanings.update((name, (j,)) for j, name in enumerate(self.printed))

    def columns(self, name: str) -> tuple[int, ...]:
        """None for an unknown name, and two for a free variable that was split."""
        plain = _SUBSCRIPT.sub(r"\1", unicodedata.normalize("NFKC", name).translate(_MARKS))
        return self._meanings.get(name) or self._meanings.get(plain, ())

    def listed(self, columns: Iterable[int], conjunction: str = "and") -> str:
        return listed([self.printed[j] for j in columns], conjunction)


def listed(words: list[str], conjunction: str = "and") -> str:
    *others, last = words
    return f"{', '.join(others)} {conjunction} {last}" if others else last

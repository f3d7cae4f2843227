"""Every tableau as a question, with each sentence, formula and verdict of the answers held once."""

from collections.abc import Hashable
from typing import Any, TypeVar

from simplex_docs.trace import Phase, Trace
from simplex_docs.view.grid import Grid
from simplex_docs.view.notation import Notation
from simplex_docs.view.step import StepView
from simplex_docs.view.verdicts import Verdict, Verdicts

_Key = TypeVar("_Key", bound=Hashable)


class PracticeView:
    def __init__(self, trace: Trace, notation: Notation) -> None:
        self.notation = notation
        self.tables: list[Grid] = []
        self.formulas: dict[str, int] = {}
        self._sentences: dict[tuple[str, Phase, str], int] = {}
        self._verdicts: dict[tuple[str, int, tuple[tuple[str, int], ...]], int] = {}
        self._questions = [self._question(trace, index) for index in range(len(trace.steps))]

    @property
    def sentences(self) -> list[dict[str, object]]:
        return [
            {
                "reason": reason,
                "kind": phase.kind,
                "objective": self.notation.objective(phase),
                "rule": rule,
            }
            for reason, phase, rule in self._sentences
        ]

    @property
    def key(self) -> dict[str, Any]:
        """The questions and their verdicts, which name sentences and formulas by position."""
        verdicts = [[grade, sentence, dict(gaps)] for grade, sentence, gaps in self._verdicts]
        return {"questions": self._questions, "verdicts": verdicts}

    def _question(self, trace: Trace, index: int) -> dict[str, Any]:
        step, verdicts = trace.steps[index], Verdicts(trace, index, self.notation)
        table, places = StepView(trace, index, self.notation, full=False).unmarked_table()
        self.tables.append(table)

        def sentence(reason: str) -> int:
            return _position(self._sentences, (reason, step.phase, verdicts.rule))

        def filed(verdict: Verdict) -> int:
            gaps = tuple(
                (gap, _position(self.formulas, tex)) for gap, tex in verdict.formulas.items()
            )
            return _position(self._verdicts, (verdict.grade, sentence(verdict.reason), gaps))

        rows = range(len(step.basis))
        return {
            "prompt": sentence("prompt"),
            "top": places.top,
            "columns": list(places.columns.values()),
            "cells": [[filed(verdicts.cell(i, j)) for j in places.columns] for i in rows],
            "none": filed(verdicts.no_pivot()),
        }


def _position(pool: dict[_Key, int], item: _Key) -> int:
    return pool.setdefault(item, len(pool))

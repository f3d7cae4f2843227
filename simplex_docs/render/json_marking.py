"""Marked work as JSON. Positions count from 1 over the numbers as written."""

from collections.abc import Sequence
from typing import Any

from simplex_docs.exact import Number
from simplex_docs.records.marking import Inferred, Marking, Mistake, Remark, WrongCell
from simplex_docs.render.json_trace import json_text, result_fields, strings
from simplex_docs.trace import Trace
from simplex_docs.view.marking.paper import Paper, as_shown


def marking_json(trace: Trace, papers: Sequence[Paper]) -> str:
    files = [_paper(paper) for paper in papers]
    fields = files[0] if len(files) == 1 else {"files": files}
    return json_text({**fields, "result": result_fields(trace.outcome, trace.certificate)})


def _paper(paper: Paper) -> dict[str, Any]:
    if (marking := paper.marking) is None:
        return {"file": paper.name, "error": paper.fault.partition("\n")[0]}
    verdict = marking.verdict
    return {
        "file": paper.name,
        "mistakes": [_mistake(mistake, paper, marking) for mistake in marking.mistakes],
        "remarks": [_remark(remark, marking) for remark in marking.remarks],
        "tableaux": [_tableau(inferred, marking) for inferred in marking.tableaux],
        "answer": {
            "status": verdict.claimed,
            "right": verdict.right,
            "objective": _string(verdict.objective),
            "x": strings(verdict.x) or None,
        },
    }


def _mistake(mistake: Mistake, paper: Paper, marking: Marking) -> dict[str, Any]:
    cells = [_cell(cell) for cell in mistake.cells]
    return {
        "tableau": mistake.tableau,
        "kind": mistake.kind,
        **(cells[0] if cells else _choice(mistake, paper, marking)),
        "cause": mistake.cause,
        "caught_by": list(mistake.caught_by),
        "cells": cells,
    }


def _cell(cell: WrongCell) -> dict[str, Any]:
    entry = cell.entry
    return {
        "row": entry.row,
        "column": entry.column,
        "found": str(as_shown(entry, entry.value)),
        "expected": str(as_shown(entry, cell.expected)),
    }


def _choice(mistake: Mistake, paper: Paper, marking: Marking) -> dict[str, Any]:
    written, row, column = paper.tableaux[mistake.tableau - 1], mistake.row, mistake.column
    places = {j: e.column for j, e in zip(written.columns, written.objective_row, strict=False)}
    return {
        "row": None if row is None else written.rhs[row].row,
        "column": None if column is None else places.get(column),
        "found": _string(mistake.found),
        "expected": _string(mistake.expected),
        "due": _due(mistake, marking),
    }


def _remark(remark: Remark, marking: Marking) -> dict[str, Any]:
    return {"tableau": remark.tableau, "kind": remark.kind, "due": _due(remark, marking)}


def _due(finding: Mistake | Remark, marking: Marking) -> list[str]:
    basis = marking.tableaux[finding.tableau - 1].basis
    columns = finding.due_columns or [basis[i] for i in finding.due_rows]
    return [marking.form.columns[j].name for j in columns]


def _tableau(inferred: Inferred, marking: Marking) -> dict[str, Any]:
    names = [column.name for column in marking.form.columns]
    basis, pivot = [names[j] for j in inferred.basis], inferred.pivot
    return {
        "phase": inferred.phase.number,
        "basis": basis,
        "pivot": pivot and {"entering": names[pivot[1]], "leaving": basis[pivot[0]]},
    }


def _string(value: Number | None) -> str | None:
    return None if value is None else str(value)

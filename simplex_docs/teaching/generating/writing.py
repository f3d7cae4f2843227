"""A problem as the text of a problem file."""

import json
import re
from collections.abc import Iterator, Sequence
from fractions import Fraction

from simplex_docs.problem import Problem
from simplex_docs.readers import load_source, read_problem
from simplex_docs.readers.placeholders import numeral
from simplex_docs.settings import spelled

_NEEDS_ESCAPES = re.compile(r"'''|[\x00-\x08\x0b-\x1f\x7f]")


def problem_text(problem: Problem) -> str:
    sense = "maximize" if problem.sense == "max" else "minimize"
    name = f"{problem.objective_name} = " if problem.objective_name else ""
    # Every variable is named in the objective, which fixes the order of the columns.
    terms = [*zip(problem.objective, problem.variables, strict=True)]
    terms += [(problem.constant, "")] if problem.constant else []
    lines = [*_front_matter(problem), f"{sense} {name}{_sum(terms, problem)}", "subject to"]
    for row in problem.constraints:
        terms = [term for term in zip(row.coefficients, problem.variables, strict=True) if term[0]]
        label = f"{row.name}: " if row.name else ""
        left = _sum(terms or [(Fraction(0), problem.variables[0])], problem)
        lines.append(f"  {label}{left} {row.relation} {numeral(row.rhs, problem.decimals)}")
    return "\n".join([*lines, *(f"  {line}" for line in _signs(problem))]) + "\n"


def read_back(problem: Problem) -> Problem:
    """The problem that whoever is handed its file will get."""
    source = load_source(problem_text(problem), "<generated>")
    return read_problem(source, relax=True, input_format="typed")


def _sum(terms: Sequence[tuple[Fraction, str]], problem: Problem) -> str:
    text = ""
    for value, name in terms:
        size = "" if abs(value) == 1 and name else numeral(abs(value), problem.decimals)
        # 2e1 would be a number, and 2chairs is hard to read.
        close = re.fullmatch(r"\d+(\.\d+)?", size) and re.fullmatch(r"[^eE]\d*", name) and value
        term = size + name if close else f"{size} {name}".strip()
        text += f" {'-' if value < 0 else '+'} {term}" if text else "-" * (value < 0) + term
    return text


def _signs(problem: Problem) -> Iterator[str]:
    bounds = dict(zip(problem.variables, problem.bounds, strict=True))
    if usual := [name for name, (low, _) in bounds.items() if low == 0]:
        yield f"{', '.join(usual)} >= 0"
    for name, (low, high) in bounds.items():
        if low:
            yield f"{name} >= {numeral(low, problem.decimals)}"
        if low is None and high != 0:
            yield f"{name} free"
        if high is not None:
            yield f"{name} <= {numeral(high, problem.decimals)}"
    if problem.relaxed:
        yield f"{', '.join(problem.relaxed)} integer"


def _front_matter(problem: Problem) -> list[str]:
    values = {
        "title": problem.title_pattern or problem.title,
        "tags": problem.tags or None,
        **{spelled(key): value for key, value in problem.settings},
        **({"relax": True} if problem.relaxed else {}),
        "story": problem.story_pattern or problem.story,
    }
    lines = [f"{key} = {_toml(value)}" for key, value in values.items() if value is not None]
    return ["+++", *lines, "+++"] if lines else []


def _toml(value: object) -> str:
    if isinstance(value, list | tuple):
        # A forced pivot is held as a pair of names.
        entries = [
            each if isinstance(each, str) else ":".join(filter(None, each)) for each in value
        ]
        return f"[{', '.join(map(_toml, entries))}]"
    if isinstance(value, str) and "\n" in value and "+++" not in value:  # noqa: SIM102
        if not _NEEDS_ESCAPES.search(value):
            return f"'''\n{value}'''"
    return json.dumps(value, ensure_ascii=False).replace("\x7f", r"\u007f")

"""Fills in `{{row.column}}` in a title or story with that number of the problem."""

import re
from dataclasses import replace
from fractions import Fraction

from simplex_docs.problem import Problem
from simplex_docs.readers.source import Source
from simplex_docs.readers.variables import spelling

_PLACEHOLDER = re.compile(
    r"\{\{ ?(?P<row>[^{}|\n]{1,200}?)\.(?P<column>[^\W\d][\w']{0,99})"
    r"(?: (?P<one>[^{}|\n]{1,100})\|(?P<many>[^{}|\n]{1,100}))? ?\}\}"
)


def with_placeholders_filled(problem: Problem, source: Source) -> Problem:
    """Braces that name no number stay as they are, with a warning if they nearly do."""
    warnings = list(problem.warnings)
    for found in _PLACEHOLDER.finditer(f"{problem.title or ''}\n{problem.story or ''}"):
        rows, columns = _rows(found["row"], problem), _columns(found["column"], problem)
        offset = max(0, source.text.find(found[0]))
        if len(_values(found, problem)) > 1:
            raise source.error_at(
                offset,
                f"{found[0]} could be several numbers. Use the constraint's number, or rename.",
            )
        if bool(rows) != bool(columns):
            lacking = f"variable '{found['column']}'" if rows else f"constraint '{found['row']}'"
            message = f"{found[0]} is left as it is, since there is no {lacking}."
            warnings.append(source.message_at(offset, message))
    title, story = (text and fill(text, problem) for text in (problem.title, problem.story))
    return replace(
        problem,
        title=title,
        story=story,
        title_pattern=None if title == problem.title else problem.title,
        story_pattern=None if story == problem.story else problem.story,
        warnings=tuple(warnings),
    )


def fill(text: str, problem: Problem, *, blank: bool = False) -> str:
    """With `blank` the placeholders are taken out, which leaves the author's own words."""

    def filled(found: re.Match[str]) -> str:
        if not (values := _values(found, problem)):
            return found[0]
        value = values.pop()
        noun = found["one"] if abs(value) == 1 else found["many"]
        number = "" if blank else numeral(value, problem.decimals)
        return f"{number} {noun.strip()}" if noun else number

    return _PLACEHOLDER.sub(filled, text)


def numeral(value: Fraction, decimals: bool) -> str:
    """A number as a problem file has it: a decimal if the author writes those and it is exact."""
    places = range(1, value.denominator.bit_length() + 1)
    exact = next((count for count in places if 10**count % value.denominator == 0), None)
    if not decimals or value.denominator == 1 or exact is None:
        return str(value)
    whole, part = divmod(int(abs(value) * 10**exact), 10**exact)
    return f"{'-' * (value < 0)}{whole}.{part:0{exact}}"


def _values(found: re.Match[str], problem: Problem) -> set[Fraction]:
    columns = _columns(found["column"], problem)
    return {line[j] for line in _rows(found["row"], problem) for j in columns}


def _rows(name: str, problem: Problem) -> list[tuple[Fraction, ...]]:
    rows = [row for row in problem.constraints if row.name == name]
    rows = rows or [row for i, row in enumerate(problem.constraints, 1) if str(i) == name]
    lines = [(*row.coefficients, row.rhs) for row in rows]
    return lines + [(*problem.objective, problem.constant)] * (name == "objective")


def _columns(name: str, problem: Problem) -> list[int]:
    names = (name, spelling(name))
    return [j for j, column in enumerate((*problem.variables, "rhs")) if column in names]

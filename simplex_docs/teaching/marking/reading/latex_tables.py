"""The first stage, for LaTeX: arrays, tabulars and matrices as raw tables."""

import re
from collections.abc import Iterator
from itertools import takewhile

from simplex_docs.teaching.marking.reading.cells import Cell, RawRow, RawTable, plain

_GROUP = r"\{(?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*\}"
_KINDS = r"(?:array|tabular[x*]?|longtable|\w*matrix\*?|align(?:ed|at|edat)?\*?|eqnarray\*?)"
_ENVIRONMENT = re.compile(
    rf"\\begin\{{({_KINDS})\}}((?:(?!\\begin\{{{_KINDS}\}}).)*?)\\end\{{\1\}}", re.S
)
_ARGUMENTS = {"array": 1, "tabular": 1, "longtable": 1, "alignat": 1, "alignedat": 1}
_ARGUMENTS |= {"tabularx": 2, "tabular*": 2}
_RULES = re.compile(
    r"(?<!\\)%.*|\\(?:hline|hdashline|(?:top|mid|bottom)rule)\b"
    rf"|\\(?:cline|cmidrule(?:\(\w*\))?|noalign|hhline){_GROUP}"
)
_SEPARATOR = re.compile(r"(\\\\\*?(?:\[-?[\d.]+ ?[a-z]{2}\])?|\\cr\b|\\tabularnewline|\Z)|(?<!\\)&")
_SPAN = re.compile(rf"\\multicolumn\{{(\d{{1,3}})\}}{_GROUP}")
_COMMENT = re.compile(r"^[ \t]*%.*", re.M)

Grid = list[list[Cell]]


def blanked(match: re.Match[str]) -> str:
    """Spaces in place of a match, so that all else keeps its offset."""
    return re.sub(r"[^\n]", " ", match[0])


def latex_tables(text: str) -> tuple[list[RawTable], str]:
    """The tables, and the text that is left without them."""
    text = _COMMENT.sub(blanked, text)
    found: list[tuple[list[Grid], bool]] = []
    end = 0
    for match in _ENVIRONMENT.finditer(text):
        before, end = text[end : match.start()], match.end()
        if not (grid := list(_rows(match))):
            continue
        if found and r"\sdcontinued{" in before:
            found[-1][0].append(grid)
        else:
            found.append(([grid], "matrix" in match[1] and before.rstrip()[-1:] in ("=", "")))
    tables = [
        RawTable(tuple(map(_raw_row, _joined(parts))), delimited=True, in_formula=in_formula)
        for parts, in_formula in found
    ]
    return tables, _ENVIRONMENT.sub(blanked, text)


def _rows(match: re.Match[str]) -> Iterator[list[Cell]]:
    body = _RULES.sub(blanked, match[2])
    count = _ARGUMENTS.get(match[1], 0)
    arguments = re.match(rf"(?:\[[a-z|]*\])?(?:\s*{_GROUP}){{{count}}}", body)
    start = arguments.end() if arguments else 0
    row: list[Cell] = []
    for separator in _SEPARATOR.finditer(body, start):
        written = body[start : separator.start()]
        offset = match.start(2) + separator.start() - len(written.lstrip())
        span = _SPAN.search(written)
        row.append(Cell(plain(_SPAN.sub("", written).strip()), offset))
        row += [Cell("", offset)] * (int(span[1]) - 1 if span else 0)
        start = separator.end()
        if separator[1] is not None:
            if len(row) > 1 or row[0].marked:
                yield row
            row = []


def _joined(parts: list[Grid]) -> Grid:
    """A table that was split to fit the page, each part repeating its headings and labels."""
    strips: list[Grid] = []
    for part in parts:
        if not strips or _columns(part)[0] == _columns(parts[0])[0]:
            strips.append(list(part))
        else:
            strips[-1] += part[_shared(_texts(strips[-1]), _texts(part)) :]
    whole = strips[0]
    for strip in strips[1:]:
        stub = _shared(_columns(strips[0]), _columns(strip))
        whole = [left + right[stub:] for left, right in zip(whole, strip, strict=False)]
    return whole


def _texts(grid: Grid) -> list[tuple[str, ...]]:
    return [tuple(cell.marked for cell in row) for row in grid]


def _columns(grid: Grid) -> list[tuple[str, ...]]:
    return list(zip(*_texts(grid), strict=False))


def _shared(left: list[tuple[str, ...]], right: list[tuple[str, ...]]) -> int:
    return len(list(takewhile(lambda pair: pair[0] == pair[1], zip(left, right, strict=False))))


def _raw_row(row: list[Cell]) -> RawRow:
    cells = tuple(Cell(cell.marked, cell.offset, at) for at, cell in enumerate(row) if cell.marked)
    return RawRow(cells, (cells or row)[0].offset, len(row))

"""The first stage: text, Markdown and pasted cells as raw tables. It knows no problem or style."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise

from simplex_docs.teaching.marking.reading.cells import Cell, RawRow, RawTable, plain
from simplex_docs.teaching.marking.reading.latex_tables import blanked, latex_tables
from simplex_docs.teaching.marking.reading.numbers import is_mixed, is_number

# Matrices and vectors written within a sentence, which may run over several lines.
_INLINE = re.compile(r"\[[^\[\];|│\t]*(?:;\s[^\[\];|│\t]*)+\]|\((?:[^(),|│\t]*,\s)+[^(),|│\t]*\)")
_RULE = re.compile(r"[\s|+:]*(?:[-=_─━═—][\s|+:]*){3,}|[\s\u2500-\u257f]+|\s*(?:```|~~~).*")
_BARS = "|│┃║"
_WORD = re.compile(
    r"(?:!\[[^\]]*\]|\*\*[^*]+\*\*|\$[^$]*\$|\{[^{}]*\}|[(\[] ?[-−\d./]+ ?[)\]]|\S)+"
)
_BRACKETED_ROW = re.compile(r"(\s*)[\[⎡⎢⎣]([^\[\]]*\s[^\[\]]*\s[^\[\]]*)[\]⎤⎥⎦](\s*)")

# A stretch of the text, with its offset.
Piece = tuple[str, int]


def raw_tables(text: str, start: int = 0) -> list[RawTable]:
    tables, rest = latex_tables(re.sub(r"[^\n]", " ", text[:start]) + text[start:])
    rest = _INLINE.sub(lambda match: "…" + blanked(match)[1:], rest)
    tables += map(_table, _paragraphs(rest))
    return sorted((table for table in tables if table.rows), key=lambda t: t.rows[0].offset)


def _paragraphs(text: str) -> Iterator[list[Piece]]:
    lines: list[Piece] = []
    for match in re.finditer(r"^.*$", text + "\n", re.M):
        line = match[0].rstrip("\r")
        if not re.search(r"[^\s,;]", line):
            if lines:
                yield lines
            lines = []
        elif not _RULE.fullmatch(line):
            if bracketed := _BRACKETED_ROW.fullmatch(line):
                line = " ".join(bracketed.groups())
            lines.append((line, match.start()))


def _table(lines: list[Piece]) -> RawTable:
    separators = _separators(lines)
    split = [_segments(line, separators) for line in lines]
    words = [[_words(piece, at) for at, piece in enumerate(pieces)] for pieces in split]
    crowded = any(_crowded(segment) for row in words if len(row) > 1 for segment in row)
    parted = sum(len(row) > 2 for row in words) * 2 > len(words)
    if (separators != _BARS or parted) and not crowded:
        return RawTable(_padded([_delimited_row(pieces) for pieces in split]), delimited=True)
    pairs = [pair for row in words for segment in row for pair in pairwise(segment)]
    # Where single spaces part other numbers, they do not join a mixed number.
    tight = any(_adjoin(*pair) and not _mix(*pair) and _both_numbers(*pair) for pair in pairs)
    apart = tuple(_row(row, line) for row, line in zip(words, lines, strict=True))
    mixed = tuple(
        _row([s if tight and len(s) > 2 else _with_mixed(s) for s in row], line)
        for row, line in zip(words, lines, strict=True)
    )
    return RawTable(mixed, unmixed=apart if apart != mixed else ())


def _separators(lines: list[Piece]) -> str:
    for separator in "\t;,":
        rows = [_segments(line, separator) for line in lines if separator in line[0].strip()]
        counts = [sum(is_number(plain(text.strip(' "'))) for text, _ in row) for row in rows]
        crowded = separator == "," and any(_crowded(_words(p, 0)) for row in rows for p in row)
        broken = any(text.count("(") != text.count(")") for row in rows for text, _ in row)
        if sum(count >= 2 for count in counts) >= 2 and not (crowded or broken):
            return separator
    return _BARS


def _segments(line: Piece, separators: str) -> list[Piece]:
    text, offset = line
    pattern = rf'(?:^|(?<=[{separators}]))(?: *"[^"]*"|\\[{separators}]|[^{separators}])*'
    return [(match[0], offset + match.start()) for match in re.finditer(pattern, text)]


def _delimited_row(pieces: list[Piece]) -> RawRow:
    cells = [
        Cell(plain(text.strip().strip('"')), offset + len(text) - len(text.lstrip()), at)
        for at, (text, offset) in enumerate(pieces)
    ]
    filled = tuple(cell for cell in cells if cell.marked)
    return RawRow(filled, (filled or cells)[0].offset, len(pieces))


def _padded(rows: list[RawRow]) -> tuple[RawRow, ...]:
    """A row with an empty cell keeps to the columns, though its last separators were trimmed."""
    most = max(row.segments for row in rows)
    return tuple(
        replace(row, segments=most) if len(row.cells) <= row.cells[-1].segment else row
        for row in rows
        if row.cells
    )


# A cell, and the offset at which it ends as written.
Word = tuple[Cell, int]


def _words(piece: Piece, segment: int) -> list[Word]:
    text, offset = piece
    words: list[Word] = []
    for match in _WORD.finditer(text):
        words.append((Cell(plain(match[0]), offset + match.start(), segment), offset + match.end()))
        if len(words) >= 3 and _is_one_cell(*words[-3:]):
            words[-3:] = [_merged(words[-3:])]
    return [word for word in words if word[0].marked]


def _is_one_cell(left: Word, middle: Word, right: Word) -> bool:
    """As 3M − 4, z_j − c_j and 40 ÷ 2 = 20 are."""
    before, sign, after = left[0].text, middle[0].text, right[0].text
    if sign not in ("+", "-", "/", "÷", "=") or not (before and after):
        return False
    if sign == "=":
        return bool(re.search("[/÷]", before)) or not is_number(before)
    if sign in "/÷":
        return True
    close = _adjoin(left, middle) and _adjoin(middle, right)
    return close and (
        bool(re.search("[MKLNH]", before + after)) or (before[0].isalpha() and after[0].isalpha())
    )


def _merged(words: Sequence[Word]) -> Word:
    return replace(words[0][0], marked=" ".join(cell.marked for cell, _ in words)), words[-1][1]


def _adjoin(left: Word, right: Word) -> bool:
    return right[0].offset - left[1] == 1


def _both_numbers(left: Word, right: Word) -> bool:
    return is_number(left[0].text) and is_number(right[0].text)


def _mix(left: Word, right: Word) -> bool:
    """Whether a whole number and a fraction meet, perhaps at the ends of longer expressions."""
    meeting = f"{left[0].text.rpartition(' ')[2]} {right[0].text.partition(' ')[0]}"
    return _adjoin(left, right) and is_mixed(meeting)


def _with_mixed(words: list[Word]) -> list[Word]:
    joined: list[Word] = []
    for word in words:
        if joined and _mix(joined[-1], word):
            joined[-1] = _merged([joined[-1], word])
        else:
            joined.append(word)
    return joined


def _crowded(words: list[Word]) -> bool:
    """Whether a segment holds more than one number."""
    return any(_both_numbers(*pair) for pair in pairwise(_with_mixed(words)))


def _row(segments: list[list[Word]], line: Piece) -> RawRow:
    cells = tuple(cell for words in segments for cell, _ in words)
    return RawRow(cells, cells[0].offset if cells else line[1], len(segments))

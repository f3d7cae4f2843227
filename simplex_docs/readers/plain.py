"""Typed text to tokens, deciding from their surroundings which words are keywords."""

import re

from simplex_docs.errors import SimplexDocsError
from simplex_docs.readers.indices import find_ranges
from simplex_docs.readers.limits import MAX_STATEMENTS, TOO_MANY_STATEMENTS
from simplex_docs.readers.passage import NAME, Passage
from simplex_docs.readers.tokens import Kind, Tokens
from simplex_docs.readers.vocabulary import (
    RESERVED,
    Phrase,
    folded,
    phrases_from,
    starts_a_phrase,
)

# Below this many characters, reading token by token is quick enough.
LONG_TEXT = 20_000

_SIGNS: dict[str, tuple[Kind, str]] = {
    spelling: (kind, spellings.split()[0])
    for kind, meanings in {
        Kind.INEQUALITY: ["<= =<", ">= =>", "<", ">"],
        Kind.EQUALS: ["= == :="],
        Kind.POWER: ["^ **"],
        Kind.ELLIPSIS: ["... .."],
        Kind.OPEN: ["( ["],
        Kind.CLOSE: [") ]"],
        Kind.SEMICOLON: [";"],
        Kind.AND: ["&"],
        **{Kind(sign): [sign] for sign in "+-*/,:"},
    }.items()
    for spellings in meanings
    for spelling in spellings.split()
}
_CURRENCY = "[$€£¥₹₽₩]"
_TOKEN = re.compile(
    rf"""
    [^\S\n]*+
    (?: (?P<currency>  (?:R|US)?{_CURRENCY} (?=\ ?[0-9.]) | Rs\b\.? (?=\ ?[0-9]) | [€£¥₹₽₩] )
      | (?P<word>      {NAME} )
      | (?P<number>    (?: [0-9]++ (?:[.,][0-9]++ | '[0-9]{{3}}\b)*+ | \.[0-9]++ )
                       (?:[eE][-+]?[0-9]++)? ) (?:\ ?\$(?!\ ?[0-9]))?
      | (?P<newline>   \n\s*+ (?:[*{{⎧⎨⎩⎪][ \t]++|[{{⎧⎨⎩⎪])? | \Z )
      | (?P<aside>     (?: \.{{2,99}}+ [.\ ]{{0,99}}+ | (?:-{{2,99}}+ >? | ->) \ *+ )
                       (?=\([\w.]{{1,5}}\)[ \t,.]*+$)
                     | (?<![^\n]) [-=_]{{4,}}+ (?=[ \t]*+$) )
      | (?P<arrow>     (?: -{{1,9}}> | ==?> (?=\s*+(?i:max|min)) ) )
      | (?P<full_stop> \. (?=\s|\Z) | \}} (?=[ \t]*+(?:[\n.,;]|\Z)) )
      | (?P<sign>      <\ ?= | >\ ?= | =< | => | == | := | <> | != | \*\* | \.\.\.? | . )
    )
    """,
    re.MULTILINE | re.VERBOSE,
)
TERM = r"([-+])\s*+((?:[0-9]++(?:\.[0-9]++)?+(?:/[1-9][0-9]*+)?+(?![eE])[ *]?+ ?)?+)"
TERM += r"([A-Za-z]\w*+(?:(?<=_)\{\w++\})?+)"
_TERMS = re.compile(rf"(?:{TERM}[ \t]*+(?=[-+](?!>))){{3,}}")
_AFTER_SENSE = re.compile(r"(?:\.(?![0-9])|\ ?!(?!=))?(?:\ ?\{(?=[^{}]*+\}))?")
_SYSTEM_BRACE = re.compile(r"[ \t]*+:?[ \t]*+[{⎧⎨⎩⎪]")
_SENSE_IN_NAME = re.compile(
    r"(?:(?P<before>[a-z])_?\{?)?(?P<sense>max|min)\}?(?(before)|_?(?P<after>[a-z]))"
    r"(?=\s*+(?:\([^()]{0,40}\)\s*+)?=)"
)
_SENSE_OVER = re.compile(r"(max|min)_(?:\{[\w ,]++\}|x)")
_OPERAND_AHEAD = re.compile(r"[ \t]*+[\w$]")
_LINE_END_AHEAD = re.compile(r"[ \t]*+(?::|\n|\Z)")
_SUM_AHEAD = re.compile(r"[ \t]*+(?:[*/^]|\+\s)")
_RELATION_AHEAD = re.compile(r"[ \t]*+(?:[<>=]|,[ \t]*+\w+[ \t]*+[,<>])")
_MINUS_AHEAD = re.compile(r"[ \t]*+-")
_ROW_AHEAD = re.compile(r"[ \t]*+-[-+*/.\w \t]*+[<>=]")
_INDEX_LIST = re.compile(r"(?<=[0-9])(?:,[0-9]++)++(?=\s*+[<>]=?\s*+0(?![.,]?[0-9]))")
_INTERVAL = re.compile(r"in\s*+\[([^\[\],;\n]++)[,;]([^\[\],;\n]++)\]")
_NEXT_CONSTRAINT = re.compile(
    rf"(?P<gap> ?)\*?(?:{NAME})?(?P<sum>(?:[ \t]*+[-+][ \t]*+[0-9./]*+[ *]?{NAME})*+)[ \t]*+[<>=]"
)
_SEPARATING_COMMA = re.compile(r"[<>=][^,\n]*+(?:, |,[^\W\d])")
_SPACED_GROUPS = re.compile(r"(?: [0-9]{3}(?![0-9]))++(?:[.,][0-9]++)?")
# Two kinds of token. A relation or a separator is let through, and what follows it is counted.
_WITHIN_A_SUM = re.compile(r"[x9)Tn][-+*/T]|[-+*/(][x9(n]|[9)][x(]|[x9)][)n<=,;]")
_OPERATORS = (Kind.PLUS, Kind.MINUS, Kind.TIMES, Kind.OVER)
_RELATIONS = (Kind.INEQUALITY, Kind.EQUALS)
_VALUES = (Kind.NAME, Kind.NUMBER, Kind.CLOSE)


def tokenize(passage: Passage) -> Tokens:
    return _Lexer(passage).run()


class _Lexer:
    def __init__(self, passage: Passage) -> None:
        self._passage = passage
        self._text = passage.text
        self._folded = folded(passage.text)
        self._tokens = Tokens(passage)
        self._ranges = find_ranges(passage)
        self._has_heading = False
        self._fresh_starts = 0

    def run(self) -> Tokens:
        self._tokens.add(Kind.NEWLINE, "", 0, 0)
        self._scan(0, len(self._text))
        self._tokens.add(Kind.END, "", len(self._text), len(self._text))
        return self._tokens

    def _scan(self, position: int, stop: int) -> None:
        text, add, kinds = self._text, self._tokens.add, self._tokens.kinds
        is_long = len(text) > LONG_TEXT
        while position < stop and (found := _TOKEN.match(text, position, stop)):
            group = found.lastgroup or ""
            written, start, position = found[group], found.start(group), found.end()
            if start in self._ranges:
                position = self._ranges[start]
                add(Kind.RANGE, text[start:position], start, position)
            elif group == "word":
                position = self._word(written, start, position)
            elif group == "number":
                position = self._number(written, start) or position
            elif group == "sign":
                if is_long and kinds[-1] in _VALUES and (terms := _TERMS.match(text, start)):
                    position = terms.end()
                    add(Kind.TERMS, "", start, position)
                else:
                    add(
                        *_SIGNS.get(written.replace(" ", ""), (Kind.OTHER, written)),
                        start,
                        position,
                    )
            elif group != "currency":
                add(Kind[group.upper()], written[:1], start, position)
            if is_long:
                self._count_fresh_start(start)

    def _count_fresh_start(self, start: int) -> None:
        """Only sums may be very long, so whatever does not carry one on is counted."""
        if not _WITHIN_A_SUM.fullmatch("".join(self._tokens.kinds[-2:])):
            self._fresh_starts += 1
            if self._fresh_starts > MAX_STATEMENTS:
                raise self._passage.error_at(start, TOO_MANY_STATEMENTS)

    def _number(self, written: str, start: int) -> int | None:
        """Adds a number, and returns its end if that is not where the digits end."""
        tokens, end = self._tokens, start + len(written)
        before = tokens.kinds[-1]
        if "," in written and (cut := self._separating_comma(written, start)):
            tokens.add(Kind.NUMBER, written[:cut], start, start + cut)
            tokens.add(Kind.COMMA, ",", start + cut, start + cut + 1)
            tokens.tight_comma = tokens[-1]
            return start + cut + 1
        if len(written) <= 3 and written.isdigit() and written[0] != "0":
            groups = _SPACED_GROUPS.match(self._text, end)
            # Elsewhere the first digits may end a label, or number the constraint.
            if groups and before in (*_OPERATORS, *_RELATIONS, Kind.SENSE):
                tokens.add(Kind.NUMBER, written + groups[0].replace(" ", ""), start, groups.end())
                return groups.end()
        tokens.add(Kind.NUMBER, written.replace("'", ""), start, end)
        return None

    def _separating_comma(self, written: str, start: int) -> int | None:
        """The comma of `x <= 14,5x + y <= 25`, which as part of a number would join two rows."""
        kinds, end = self._tokens.kinds, start + len(written)
        relation = -2 if kinds[-1] is Kind.MINUS else -1
        if kinds[relation] not in _RELATIONS or kinds[relation - 1] not in (Kind.NAME, Kind.CLOSE):
            return None
        cut = written.rindex(",")
        following = _NEXT_CONSTRAINT.match(self._text, end)
        if not following or re.match("0[0-9]", written[cut + 1 :]):
            return None
        if following["sum"] and not following["gap"]:
            return cut
        nearby = self._text[max(0, start - 200) : end + 200]
        line = nearby[nearby.rfind("\n", 0, min(start, 200)) + 1 :].partition("\n")[0]
        return cut if _SEPARATING_COMMA.search(line) else None

    def _word(self, written: str, start: int, end: int) -> int:
        tokens, word = self._tokens, self._folded[start:end]
        is_operand = tokens.kinds[-1] in _OPERATORS
        if not is_operand and ("max" in word or "min" in word) and self._split_sense(start, end):
            return end
        if word == "in" and (interval := _INTERVAL.match(self._folded, start)):
            tokens.add(Kind.INTERVAL, word, start, end)
            for side in (1, 2):
                self._scan(*interval.span(side))
                tokens.add(Kind.COMMA, ",", interval.end(side), interval.end(side) + 1)
            return interval.end()
        for phrase in phrases_from(word) if starts_a_phrase(word) else ():
            if found := phrase.pattern.match(self._folded, start):
                if self._is_keyword(phrase, written, found):
                    return self._keyword(phrase, start, found.end())
                break
        if not is_operand and (indices := _INDEX_LIST.match(self._text, end)):
            stem = written.rstrip("0123456789")
            written, end = (
                f"{stem.rstrip('_')}_{{{written[len(stem) :]}{indices[0]}}}",
                indices.end(),
            )
        tokens.add(Kind.NAME, written, start, end)
        return end

    def _split_sense(self, start: int, end: int) -> bool:
        """`Zmax =`, `maxZ =` and `max_x`."""
        if over := _SENSE_OVER.fullmatch(self._folded, start, end):
            if self._text[start:end] in self._passage.operands or self._text.startswith(":", end):
                return False
            if not _OPERAND_AHEAD.match(self._text, end) and over[0].endswith("x"):
                return False
            self._tokens.add(Kind.SENSE, over[1], start, end)
            return True
        found = _SENSE_IN_NAME.match(self._folded, start)
        if not found or found.end() != end or self._text[start:end] in self._passage.operands:
            return False
        name = found.start("before" if found["before"] else "after")
        if self._folded[name] in "xy":  # more likely a bound than the objective
            return False
        self._tokens.add(Kind.SENSE, found["sense"], start, end)
        self._tokens.add(Kind.NAME, self._text[name], name, end)
        return True

    def _keyword(self, phrase: Phrase, start: int, end: int) -> int:
        if phrase.kind is Kind.SENSE and (marks := _AFTER_SENSE.match(self._text, end)):
            end = marks.end()
        if phrase.kind is Kind.SUBJECT_TO and (brace := _SYSTEM_BRACE.match(self._text, end)):
            end = brace.end()
        if phrase.kind in (Kind.SENSE, Kind.SUBJECT_TO):
            self._tokens.languages.add(phrase.language)
        self._has_heading |= phrase.kind is Kind.SUBJECT_TO
        self._tokens.add(phrase.kind, phrase.text, start, end)
        return end

    def _is_keyword(self, phrase: Phrase, written: str, found: re.Match[str]) -> bool:
        text, tokens, (start, end) = self._text, self._tokens, found.span()
        before = tokens.kinds[-1]
        if before is Kind.MINUS and tokens.ends[-2] == start - 1 and found[0] == "free":
            return False  # gluten-free
        if found[0] in RESERVED:
            return True
        if before in _OPERATORS or before in _RELATIONS:
            # A dash may stand for "is": `x3 - unrestricted`.
            is_dash = "".join(tokens.kinds[-3:]) in ("nx-", ",x-")
            return phrase.kind is Kind.SENSE or (is_dash and phrase.kind is Kind.ATTRIBUTE)
        if len(found[0]) > len(written):
            return True
        if len(written) == 1:
            return self._is_conjunction(written, start, end)
        if _SUM_AHEAD.match(text, end) or (before is Kind.NUMBER and tokens.ends[-1] == start):
            return False
        joins = phrase.kind in (Kind.AND, Kind.SUBJECT_TO)
        if joins and _RELATION_AHEAD.match(text, end):
            return False
        if written not in self._passage.operands:
            return True
        if phrase.kind is Kind.SUBJECT_TO and not self._has_heading:
            starts_line = before is Kind.NEWLINE
            if _LINE_END_AHEAD.match(text, end) and starts_line:
                return True
            if _MINUS_AHEAD.match(text, end) and starts_line:
                raise self._two_meanings(written, start)
            if self._passage.word_counts[written] == 1 and not _OPERAND_AHEAD.match(text, end):
                # As a variable, it would leave the objective with a relation.
                if _ROW_AHEAD.match(text, end) and self._in_objective():
                    return True
                raise self._two_meanings(written, start)
        return joins and bool(_OPERAND_AHEAD.match(text, end))

    def _in_objective(self) -> bool:
        kinds = self._tokens.kinds
        marks = (Kind.SENSE, Kind.NEWLINE, Kind.INEQUALITY, Kind.COMMA, Kind.SEMICOLON)
        return next(kind for kind in reversed(kinds) if kind in marks) is Kind.SENSE

    def _is_conjunction(self, letter: str, start: int, end: int) -> bool:
        """Whether y, e or и means "and"."""
        tokens = self._tokens
        if not _OPERAND_AHEAD.match(self._text, end) or tokens.ends[-1] == start:
            return False
        following = self._folded[end : end + 40].split()[0].rstrip(",.;")
        is_repeated = re.match(rf"{folded(letter)}\b", following)
        if len(following) > 1 and starts_a_phrase(following):
            return False
        if letter not in self._passage.operands and tokens.kinds[-1] is not Kind.SENSE:
            return tokens.kinds[-1] is not Kind.NUMBER or tokens.kinds[-2] in _RELATIONS
        return tokens.texts[-1] == "0" or bool(is_repeated and tokens.kinds[-1] is not Kind.NUMBER)

    def _two_meanings(self, word: str, start: int) -> SimplexDocsError:
        return self._passage.error_at(
            start,
            f"'{word}' may be a variable or mean 'subject to'. Put 'subject to' on a line of its "
            "own before the constraints.",
        )

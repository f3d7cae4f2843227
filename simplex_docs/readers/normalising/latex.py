"""Reads LaTeX as the typed text that it prints."""

import re
import unicodedata

from simplex_docs.errors import SimplexDocsError
from simplex_docs.readers.limits import (
    MAX_BRACKET_DEPTH,
    MAX_CONSTRAINTS,
    MAX_LATEX_PIECES,
    MAX_STATEMENTS,
    MAX_VARIABLES,
    TOO_MANY_STATEMENTS,
)
from simplex_docs.readers.normalising import latex_commands as known
from simplex_docs.readers.normalising.dollars import opens_formula
from simplex_docs.readers.normalising.latex_lines import Piece, Role, typed_line
from simplex_docs.readers.normalising.latex_scanner import Scanner
from simplex_docs.readers.normalising.mapping import Normalised, Rewrite
from simplex_docs.readers.normalising.numbers import THIN_SPACE, stacked

_COMMENT_OR_MARK = re.compile(r"\#(?![0-9]).*+|^[ \t]*+%.*+|(?P<mark>[\\$])", re.M)
_COMMENT_LINE = re.compile(r"^[ \t]*+%.*+", re.M)
_SPECIAL = r"\\{}$&%#~^_\n"
_FORMULA_RUN = re.compile(rf"(?:[^{_SPECIAL}]++|(?<=\w)_\{{[0-9A-Za-z]++\}})++")
_PROSE_RUN = re.compile(
    r"(?P<words>[^\W\d_]{2,}+(?!\w))|(?P<dash>---?(?!>))|[^\W_]++(?:_[^\W_]++)*+"
    rf"|[^{_SPECIAL}\w\]-]++|[\]-]"
)
_COMMAND = re.compile(r"\\([A-Za-z]++|.?)", re.DOTALL)
_REST_OF_LINE = re.compile(r".*+")
_AFTER_A_NUMBER = re.compile(r"(?<=[0-9])(?<![A-Za-z_][0-9])")
_ROW_SPACING = re.compile(r"\*?(?: ?\[ *-?(?:[0-9.]+ *(?:pt|ex|em|mm|cm|in)|[0-9.]*\\[a-z]+) *\])?")
_DIGITS = re.compile(r"[0-9]++")
_NAME_TAIL = re.compile(r"(?<=[A-Za-z]{2}_)[A-Za-z]{2}\w*+")
_DECIMAL_COMMA = re.compile(r"\{,\}(?:[0-9]{1,2}+|[0-9]{4,}+)(?![0-9]|\{,\})|(?<![0-9])0\{,\}")
_OVER = re.compile(r"\{ *([0-9]+) *\\over *([0-9]+) *\}")
_INDEX_SPAN = re.compile(r"\s*+\{\s*+([01])\s*+[,;](?:\s|\\[,;])*+([0-9]++|[nmNM])\s*+\}")
_ZERO = re.compile(r"[\s&]*+0(?![.,]?[0-9])")
_DELIMITER = re.compile(r"\s*+(\\[{}]|\\[lr]brace|[.(\[|])")
_BEGIN_AHEAD = re.compile(r"(?:\s|\\[,;! ]|\\quad|\{)*+\\begin\b")
_ENVIRONMENT = re.compile(r"\s*+\{([A-Za-z]++\*?)\}")
_PLACEMENT = re.compile(r"\s*+\[[tbchH!p]++\]")
_PREAMBLE = re.compile(r"^[ \t]*+\\begin\{document\}", re.M)
_REDEFINED = re.compile(r"\\(?:renewcommand\*?\{?|def)\\([A-Za-z]++)")
# A sign and two bounds for each variable may come on top of the constraints.
_MOST_RELATIONS = 2 * MAX_CONSTRAINTS + 3 * MAX_VARIABLES
_UNDERSCORE = re.compile(r"\{\\ \}")
# "Constraint #1: $...$" is not a comment.
_NUMBER_SIGN = re.compile(r"#[0-9]++[^$\\\n#]*+[$\\]")
_SPARE_SPACE = re.compile(r"(?<![^\n]) ++| ++(?=[\n,])| {2,}+")


def without_latex(body: Normalised) -> Normalised:
    if body.holds("\\", "$"):
        for found in _COMMENT_OR_MARK.finditer(body.text):
            mark, place = found["mark"], found.start()
            if mark == "\\" or (mark and _is_delimiter(body.text, place)):
                return _Reader(body).read()
    return body.substitute(_COMMENT_LINE, lambda _: "") if body.holds("%") else body


def _is_delimiter(text: str, place: int) -> bool:
    return text.startswith("$$", place) or opens_formula(text, place)


def _single_space(found: re.Match[str]) -> str:
    text, (start, end) = found.string, found.span()
    return "" if not start or text[start - 1] == "\n" or text[end] in "\n," else " "


class _Reader(Scanner):
    def __init__(self, body: Normalised) -> None:
        super().__init__(body)
        self._result = Rewrite(body)
        self._line: list[Piece] = []
        self._tag: Piece | None = None
        self._depth = self._lines_with_relations = self._lines = self._steps_in_line = 0
        self._in_formula = self._in_text = self._in_table = False
        # Inside a fraction or a script, where there can be neither a column nor a line end.
        self._in_term = False
        self._after_environment = False
        self._decimal_commas = bool(_DECIMAL_COMMA.search(self.text))
        self._redefined = set(_REDEFINED.findall(self.text)) & {*known.LETTERS, *known.WRAPPERS}

    def read(self) -> Normalised:
        if r"\documentclass" in self.text and (document := _PREAMBLE.search(self.text)):
            self.place = document.start()
        while self.place < len(self.text):
            self._step()
        self._end_line(self.place)
        return self._result.finish().substitute(_SPARE_SPACE, _single_space)

    def _read_until(self, closer: str, start: int, **modes: bool) -> None:
        self._descend(start)
        outer = self._in_formula, self._in_text, self._in_table
        self._in_formula = modes.get("formula", self._in_formula)
        self._in_text = modes.get("text", self._in_text and not self._in_formula)
        self._in_table = modes.get("table", self._in_table)
        while not self.text.startswith(closer, self.place):
            if self.place >= len(self.text):
                raise self.body.error_at(start, f"this is never closed. Add the missing {closer}.")
            self._step()
        self.place += len(closer)
        self._in_formula, self._in_text, self._in_table = outer
        self._depth -= 1

    def _descend(self, start: int) -> None:
        self._depth += 1
        if self._depth > MAX_BRACKET_DEPTH:
            raise self.body.error_at(
                start, f"the LaTeX is nested deeper than the limit of {MAX_BRACKET_DEPTH} levels."
            )

    def _step(self) -> None:
        start = self.place
        self._steps_in_line += 1
        if self._steps_in_line > MAX_LATEX_PIECES:
            raise self.body.error_at(
                start, f"this line passes the limit of {MAX_LATEX_PIECES:,} pieces of LaTeX."
            )
        if run := self.take(_FORMULA_RUN if self._in_formula else _PROSE_RUN):
            is_words = run.lastgroup == "words" or (self._in_text and not run[0].isspace())
            text = "-" if run.lastgroup == "dash" else run[0]
            self._add(text, start, Role.WORDS if is_words else Role.FORMULA)
        elif command := self.take(_COMMAND):
            self._command(command[1], start)
        elif over := self.take(_OVER):
            self._add(stacked(over[1], over[2]), start)
        else:
            self.place += 1
            self._special(self.text[start], start)

    def _add(self, text: str, place: int, role: Role = Role.FORMULA) -> None:
        self._line.append(Piece(text, place, role))
        if text.strip():
            self._after_environment = False

    def _gap(self, place: int, role: Role) -> None:
        self._add(" ", place, Role.FORMULA if self._in_term else role)

    def _end_line(self, place: int, *, keep_blank: bool = False) -> None:
        if self._in_term:
            raise self.body.error_at(place, "a line cannot end here. Is a '}' missing before it?")
        self._lines_with_relations += any("=" in piece.text for piece in self._line)
        if self._lines_with_relations > _MOST_RELATIONS:
            raise self.body.error_at(
                place, f"the problem has more than the limit of {MAX_CONSTRAINTS} constraints."
            )
        self._lines += 1
        if self._lines > MAX_STATEMENTS:
            raise self.body.error_at(place, TOO_MANY_STATEMENTS)
        self._steps_in_line = 0
        is_blank = True
        for piece in typed_line(self.body, self._line, self._tag):
            self._result.add(piece.text, piece.place)
            is_blank = False
        if keep_blank or not is_blank:
            self._result.add("\n", place)
        self._line, self._tag = [], None

    def _special(self, sign: str, start: int) -> None:
        match sign:
            case "{" if self._decimal_commas and self.text.startswith(",}", self.place):
                self.place += 2
                self._add(".", start)
            case "{":
                self._read_until("}", start)
            case "}":
                raise self.body.error_at(start, "this '}' closes nothing. Remove it.")
            case "$":
                self._dollar(start)
            case "&":
                self._gap(start, Role.COLUMN)
            case "\n" if self._in_formula or self._in_table or self._in_text or self._in_term:
                self._source_line_end(start)
            case "\n":
                self._end_line(start, keep_blank=self.text[start - 1 : start] == "\n")
            case "%":
                self._per_cent(start)
            case "#" if self._in_formula or self._in_text:
                raise self.body.error_at(start, "in LaTeX, a comment starts with '%', not '#'.")
            case "#" if _NUMBER_SIGN.match(self.text, start):
                self._add(" ", start)
            case "#":
                self.take(_REST_OF_LINE)
            case "~":
                self._add("\xa0", start)
            case _:
                self._script(sign, start)

    def _source_line_end(self, start: int) -> None:
        """A gap like `&`, except that before the first cell it opens no column."""
        if len(self._line) == 1 and self._line[0].role is Role.FORMULA:
            self._trim()
        if self._line:
            self._gap(start, Role.COLUMN)

    def _dollar(self, start: int) -> None:
        if self._in_formula:
            raise self.body.error_at(
                start, "this '$' is inside a formula. Write \\$ for money, or close the formula."
            )
        if self.text.startswith("$$", start):
            self.place += 1
            self._display("$$", start)
        elif opens_formula(self.text, start):
            self._inline("$", start)
        else:
            self._add("$", start)

    def _inline(self, closer: str, start: int) -> None:
        self._read_until(closer, start, formula=True)
        self._gap(self.place - 1, Role.FORMULA_END)

    def _display(self, closer: str, start: int, **modes: bool) -> None:
        self._end_line(start)
        self._read_until(closer, start, **(modes or {"formula": True}))
        self._end_line(self.place - len(closer))

    def _per_cent(self, start: int) -> None:
        touches_number = _AFTER_A_NUMBER.match(self.text, start)
        if touches_number and not (self._in_formula or self._in_table or self._in_text):
            self._add("%", start)
            return
        follows_number = start and self.text[start - 1] == " " and self.text[start - 2].isdigit()
        if touches_number or (follows_number and not (self._in_formula or self._in_table)):
            raise self.body.error_at(
                start,
                "this '%' may be a per cent sign or start a comment. Write a percentage as a "
                "decimal (0.05), and put a comment on a line of its own.",
            )
        self.take(_REST_OF_LINE)

    def _script(self, sign: str, start: int) -> None:
        if not self._in_formula and not self.text.startswith(("{", "\\"), self.place):
            self._add(sign, start)
            return
        self._trim()
        if sign == "_" and (tail := self.take(_NAME_TAIL)):
            self._add(f"_{tail[0]}", start)
            return
        # TeX lowers only the 1 of x_12, but nobody means that.
        digits = self.take(_DIGITS)
        script = digits[0] if digits else "".join(self._term(start).split())
        if sign == "_":
            self._add(f"_{{{script}}}", start)
        elif script == "'":
            self._add(script, start)
        else:
            self._add(f"^{script}" if len(script) == 1 else f"^({script})", start)

    def _trim(self) -> None:
        """Take back the spaces before something that belongs to the name they follow."""
        while self._line and not self._line[-1].text.strip():
            self._line.pop()
        if self._line:
            self._line[-1] = self._line[-1]._replace(text=self._line[-1].text.rstrip())

    def _argument(self, start: int, **modes: bool) -> None:
        """Read a group in braces, or else one command or character."""
        self.skip_space()
        place = self.place
        first = self.text[place : place + 1]
        if first == "{":
            self.place += 1
            self._read_until("}", place, **modes)
        elif first == "\\":
            self._descend(start)
            self._step()
            self._depth -= 1
        elif first and first not in "}$&%#^_":
            self.place += 1
            self._add(first, place)
        else:
            raise self.missing_argument(start)

    def _term_pieces(self, start: int, **modes: bool) -> list[Piece]:
        outer = self._line, self._in_term
        self._line, self._in_term = [], True
        self._argument(start, **(modes or {"formula": True}))
        pieces = self._line
        self._line, self._in_term = outer
        return pieces

    def _term(self, start: int, **modes: bool) -> str:
        return "".join(piece.text for piece in self._term_pieces(start, **modes)).strip()

    def _command(self, name: str, start: int) -> None:
        if name in self._redefined:
            raise self._unknown(name, start)
        if typed := known.SIGNS.get(name) or known.LETTERS.get(name):
            self._add(typed, start)
        elif name in known.LINE_ENDS:
            self.take(_ROW_SPACING)
            self._end_line(start)
        elif name in known.WIDE_SPACES:
            self._gap(start, Role.WIDE_SPACE)
        elif name in known.FRACTIONS:
            self._fraction(start)
        elif name in known.TEXTS:
            self._words(start)
        elif name == "_" or (name == "underline" and self.take(_UNDERSCORE)):
            if name != "_":
                self._trim()
            self._add("_", start, Role.WORDS if self._in_text else Role.FORMULA)
        elif name in known.WRAPPERS:
            self._argument(start)
        elif name in known.OPERATORS:
            self._add(f" {name} ", start, Role.WORDS)
            self._skip_decision_variables()
        elif name in known.SIZES:
            self._sized_delimiter(name, start)
        elif name in known.SILENT:
            self.skip_arguments(known.SILENT[name], start)
        elif name in known.DEFINITIONS:
            self.skip_arguments(2, start)
        elif name in known.HEADINGS:
            self.skip_star()
            self._end_line(start)
            self._argument(start, formula=False)
            self._end_line(self.place - 1)
        elif name in known.ACCENTS:
            letter = self._term(start, formula=False)
            accented = unicodedata.normalize("NFC", letter + known.ACCENTS[name])
            self._add(accented, start, Role.WORDS)
        else:
            self._structure(name, start)

    def _structure(self, name: str, start: int) -> None:
        match name:
            case "," | "thinspace":
                self._add(THIN_SPACE, start)
            case " " | "\n" | "\t":
                self._add(" ", start)
            case "(":
                self._inline(r"\)", start)
            case "[":
                self._display(r"\]", start)
            case "begin":
                self._environment(start)
            case "hspace":
                self.skip_arguments(1, start)
                self._gap(start, Role.WIDE_SPACE)
            case "multicolumn":
                self.skip_arguments(2, start)
                self._argument(start)
            case "tag":
                self.skip_star()
                tag = self._term(start, formula=False, text=True).strip("()")
                self._tag = Piece(tag, start) if tag else None
            case "underset":
                self.skip_space()
                self._check_no_constraint(start)
                self._argument(start)
            case "overline" if span := self.take(_INDEX_SPAN):
                self._add(f"{span[1]}...{span[2]}", start)
            case "gtrless" | "lessgtr" | "gtreqless" | "lesseqgtr" if self.take(_ZERO):
                self._add(" free", start, Role.WORDS)
            case "item":
                self._item(start)
            case "end" | ")" | "]":
                raise self.body.error_at(
                    start, f"this \\{name} does not match what was opened before it."
                )
            case _:
                raise self._unknown(name, start)

    def _unknown(self, name: str, start: int) -> SimplexDocsError:
        remedy = known.REMEDIES.get(name, "Write out what it stands for, or remove it.")
        return self.body.error_at(start, f"cannot read the LaTeX command \\{name}. {remedy}")

    def _words(self, start: int) -> None:
        self.skip_star()
        if not (self._line and self._line[-1].text == "_"):
            self._add(" ", start)
        first = len(self._line)
        self._argument(start, formula=False, text=self._in_formula or self._in_text)
        written = "".join(piece.text for piece in self._line[first:]).strip().lower()
        self._add(" ", self.place - 1)
        if written.startswith(("max", "min")) and written.endswith(("max", "min", "ize", "ise")):
            self._skip_decision_variables()

    def _skip_decision_variables(self) -> None:
        """Pass over the x of `\\max_x`."""
        if found := self.take_subscript_mark():
            self._check_no_constraint(found.start())

    def _check_no_constraint(self, start: int) -> None:
        under = self._term(start)
        if re.search(r"[<>=]|\bin\b(?! +R *(\^\(?\w\)?)?$)", under):
            raise self.body.error_at(
                start, "a condition under max or min cannot be read. Move it to the constraints."
            )

    def _fraction(self, start: int) -> None:
        top, bottom = self._term_pieces(start), self._term_pieces(start)
        above, below = ("".join(p.text for p in part).strip() for part in (top, bottom))
        if _DIGITS.fullmatch(above) and _DIGITS.fullmatch(below):
            self._add(stacked(above, below), start)
            return
        self._add("((", start)
        self._line += top
        self._add(")/(", start)
        self._line += bottom
        self._add("))", self.place - 1)

    def _sized_delimiter(self, name: str, start: int) -> None:
        """A brace round a whole system vanishes; any other delimiter is read as itself."""
        found = _DELIMITER.match(self.text, self.place)
        if not found:
            return
        before_system = _BEGIN_AHEAD.match(self.text, found.end())
        if before_system and found[1] in "([":
            raise self.body.error_at(start, f"cannot read a matrix. {known.REMEDIES['pmatrix']}")
        if found[1] == "." or before_system or (self._after_environment and name == "right"):
            self.place = found.end()

    def _environment(self, start: int) -> None:
        found = self.take(_ENVIRONMENT)
        if not found:
            raise self.missing_argument(start)
        name = found[1].removesuffix("*")
        if name in known.FORMULA_ENVIRONMENTS:
            arguments, modes = known.FORMULA_ENVIRONMENTS[name], {"formula": True}
        elif name in known.TABLE_ENVIRONMENTS:
            arguments, modes = known.TABLE_ENVIRONMENTS[name], {"formula": False, "table": True}
        elif name in known.PROSE_ENVIRONMENTS:
            arguments, modes = known.PROSE_ENVIRONMENTS[name], {"formula": False}
        else:
            remedy = known.REMEDIES.get(name, "Put the problem in align or array instead.")
            raise self.body.error_at(start, f"cannot read the LaTeX environment {name}. {remedy}")
        self.take(_PLACEMENT)
        self.skip_arguments(arguments, start)
        self._display(rf"\end{{{found[1]}}}", start, **modes)
        self._after_environment = True

    def _item(self, start: int) -> None:
        self._end_line(start)
        if self.text.startswith("[", self.place):
            self.place += 1
            self._read_until("]", start)
            # A dash that marks an item is not a minus sign.
            if not any(sign.isalnum() for piece in self._line for sign in piece.text):
                self._line.clear()
        self._gap(start, Role.WIDE_SPACE)

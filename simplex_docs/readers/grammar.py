"""Tokens to statements. Every token that was not set aside is either used or refused.

objective    see objectives.py
constraint   [label] side RELATION side [RELATION side] {ATTRIBUTE}
list         [label] {ATTRIBUTE} names [RELATION side] {ATTRIBUTE}
index        FOR letters | [FOR] RANGE
"""

import re
from collections.abc import Iterator

from simplex_docs.readers import vocabulary
from simplex_docs.readers.asides import Asides
from simplex_docs.readers.conditions import ConditionParser
from simplex_docs.readers.expressions import ExpressionParser
from simplex_docs.readers.indices import INDEX_LETTERS, read_range
from simplex_docs.readers.limits import MAX_LABEL_WORDS
from simplex_docs.readers.numerals import Numerals
from simplex_docs.readers.objectives import ObjectiveParser
from simplex_docs.readers.relations import RelationParser
from simplex_docs.readers.statements import IndexRange, Statement
from simplex_docs.readers.tokens import ENDING, Cursor, Kind
from simplex_docs.readers.variables import Variables

# Separators, headings, and the little words that lead into a statement.
_BETWEEN = re.compile(
    r"(?:[,;.n&_]|S(?!9?:)|[SfNL]:|L(?=n|x[<=AI])|f(?![xf9]{1,6}:)|N(?=n*+[xL9(]))*+"
)
_LABEL = re.compile(
    rf"l++:?|(?:[x9MSANLVf&?(](?:[x9MSANLVf&?()/]|-(?=[x9])){{0,{MAX_LABEL_WORDS - 1}}}+):"
)
_LABELS_A_ROW = re.compile(r"M[^:]++:(?!x=)[^n,;S<=]*+[<=]|M[^:]++:x=-?9(?!x)")
# `x : y = 2` is a ratio if x is a variable.
_RATIO = re.compile("x:x[<=]")
_INDEX_LIST = re.compile(r"x(?:[,&]x(?![<=A]))?(?=[,;.n&_:z)R])")
_LEADS = re.compile(r"(?:[,;]?R)*+[,:]?[xL9]")
_NUMBER_IN_BRACKETS = re.compile(r"\(9\)[^*/<=]")
_LIST_AFTER_BOUND = re.compile(rf"[,&]x(?:[<=]|{ENDING})")
_LABEL_WITH_FOR = re.compile("V[x9]{2,9}:")


class StatementParser:
    def __init__(self, asides: Asides, variables: Variables, numerals: Numerals) -> None:
        self._cursor = cursor = Cursor(asides.tokens)
        self._asides = asides
        self._expressions = ExpressionParser(cursor, variables, numerals)
        self._relations = RelationParser(cursor, self._expressions)
        self._objectives = ObjectiveParser(cursor, self._expressions, asides)
        self._conditions = ConditionParser(cursor, self._relations, variables)
        self.warnings = self._relations.warnings
        # The variables bounded one by one so far on this line: `x >= 0, y >= 0`.
        self._bounded: dict[str, int] = {}

    def statements(self) -> Iterator[Statement | IndexRange]:
        cursor = self._cursor
        while True:
            if between := cursor.match(_BETWEEN):
                cursor.move_to(between.end())
                if set(between[0]) - {",", "&"}:
                    self._bounded = {}
            if cursor.at(Kind.END):
                return
            if cursor.at(Kind.FOR, Kind.RANGE) and not cursor.match(_LABEL_WITH_FOR):
                yield self._index()
                continue
            yield from self._statement()
            if cursor.current.kind not in ENDING and not self._may_run_on():
                raise self._relations.leftover()

    def _may_run_on(self) -> bool:
        cursor = self._cursor
        return cursor.at(Kind.RANGE, Kind.FILLER) or (
            cursor.previous.text in (":", "|") or self._expressions.stopped_at == cursor.index
        )

    def _statement(self) -> Iterator[Statement]:
        label = self._label()
        if self._objectives.at_objective():
            yield self._objectives.parse()
        elif self._conditions.at_list():
            yield from self._conditions.parse(label)
        else:
            yield from self._constraint(label)

    def _label(self) -> str | None:
        cursor, asides = self._cursor, self._asides
        found = cursor.match(_LABEL)
        if not found or re.fullmatch("A+L?:", found[0]):
            return None
        if found[0][0] == "M" and not cursor.match(_LABELS_A_ROW):
            return None
        first, stop = found.start(), found.end() - found[0].endswith(":")
        if any(
            kind is Kind.MINUS and not cursor.tokens.touches_previous(index)
            for index, kind in enumerate(cursor.tokens.kinds[first:stop], first)
        ):
            return None
        asides.refuse_answer(first)
        if re.search("[AM]", found[0]) or asides.any_says(first, first + 1, vocabulary.OPERATORS):
            self._refuse_statement_as_label(first, stop)
        texts = cursor.tokens.texts
        if cursor.match(_RATIO) and texts[first] != texts[stop + 1]:
            asides.expect_no_variable(first, stop)
        is_task = asides.says(cursor.current, vocabulary.INSTRUCTIONS)
        label = cursor.passage.wording(cursor.current.start, cursor.tokens.ends[stop - 1])
        cursor.move_to(found.end())
        cursor.skip(Kind.NEWLINE, Kind.SUBJECT_TO)
        return None if is_task or re.fullmatch(r"\([0-9.]+\)", label) else label

    def _refuse_statement_as_label(self, first: int, stop: int) -> None:
        cursor = self._cursor
        if cursor.tokens.written(first).lower() in ("or", "either", "if", "unless", "else"):
            raise cursor.error(
                cursor.current, "a choice between constraints is not linear. All must hold at once."
            )
        kinds = cursor.tokens.kinds[first:stop]
        if Kind.ATTRIBUTE in kinds or (len(kinds) == 2 and len(cursor.peek(1).text) <= 2):
            self._asides.expect_no_variable(first, stop)

    def _index(self) -> IndexRange:
        cursor = self._cursor
        starts_line = cursor.previous.kind in (Kind.NEWLINE, Kind.SUBJECT_TO)
        word = cursor.accept(Kind.FOR)
        if token := cursor.accept(Kind.RANGE):
            span = read_range(cursor.passage, token, starts_line and bool(cursor.match(_LEADS)))
        else:
            found = cursor.match(_INDEX_LIST)
            letters = cursor.tokens.texts[found.start() : found.end() : 2] if found else []
            if not (word and found and set(letters) <= set(INDEX_LETTERS)):
                raise cursor.unexpected("expected an index, as in 'for all i' or 'for i = 1, 2'.")
            cursor.move_to(found.end())
            leads = starts_line and bool(cursor.match(_LEADS))
            span = IndexRange(word.start, "".join(letters), None, leads)
        cursor.accept(Kind.COLON)
        return span

    def _constraint(self, label: str | None) -> Iterator[Statement]:
        cursor, relations = self._cursor, self._relations
        self._refuse_equation_number()
        start = cursor.current.start
        left = relations.side(is_first=True)
        relation = relations.relation()
        right = relations.right_side() if left.coefficients else relations.side()
        is_chain = cursor.at(Kind.INEQUALITY, Kind.EQUALS)
        yield from relations.compare(start, label, left, relation, right, is_chain)
        if is_chain:
            token = cursor.current
            second, last = relations.relation(), relations.side()
            # Anything looser would also admit two constraints run together.
            is_clear = right.bare_variable or not (left.coefficients or last.coefficients)
            if relation != second or relation == "=" or not is_clear:
                raise cursor.error(
                    token,
                    "two relations in one constraint must point the same way between two numbers, "
                    "as in '1 <= x + y <= 5'. Otherwise give each constraint its own line.",
                )
            yield from relations.compare(start, label, right, second, last, True)
        elif right.bare_variable and not left.coefficients and cursor.match(_LIST_AFTER_BOUND):
            raise cursor.error(
                cursor.current,
                "it is unclear which variables the bound on the left covers. "
                "Write 'x, y >= 0' on one line and 'x, y <= 5' on another.",
            )
        names = left.coefficients.keys() | right.coefficients.keys()
        if len(names) == 1:
            yield from self._attributes(names.pop(), start)
        else:
            self._bounded = {}

    def _attributes(self, name: str, offset: int) -> Iterator[Statement]:
        """The end of `x >= 0, y >= 0 and integer`."""
        cursor = self._cursor
        self._bounded[name] = offset
        if not self._conditions.at_further_attribute():
            return
        cursor.skip(Kind.COMMA, Kind.AND, Kind.FILLER)
        word = cursor.current
        if len(self._bounded) > 1 and word.text != "integer":
            raise cursor.error(
                word,
                f"it is unclear which variables are {word.text}. "
                f"List them on a line of their own, as in 'x1, x2 {word.text}'.",
            )
        yield from self._conditions.further_attributes(self._bounded)

    def _refuse_equation_number(self) -> None:
        cursor = self._cursor
        number = cursor.peek(1)
        if cursor.match(_NUMBER_IN_BRACKETS) and number.text[0] not in "0.":
            is_set_off = not cursor.tokens.touches_previous(cursor.index + 3)
            if number.text.isdigit() or is_set_off:
                raise cursor.error(
                    cursor.current,
                    f"{cursor.quote(number)} in brackets may be a coefficient or the "
                    "constraint's number. Drop the brackets, and put ':' after a label.",
                )

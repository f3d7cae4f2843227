"""Sets aside what stands beside a constraint: remarks in brackets, units and loose labels."""

import re

from simplex_docs.readers import vocabulary
from simplex_docs.readers.asides import Asides, is_word
from simplex_docs.readers.tokens import ENDING, WORD, Kind

_INSIDE = r"(?:[^()nz]|\([^()nz]{0,60}+\)){1,60}+"
_TRAILING_BRACKET = re.compile(
    rf"(?:(?<=[x98)ARSNL;.,_])|(?<=n)(?<![-+*/<=M]n)|(?<=[SN]:))\(({_INSIDE})\)"
    rf"(?=(?:\({_INSIDE}\)){{0,3}}{ENDING})"
)
_CONDITION = re.compile(r".*[<RI]|Vx$|[fL&]*N$|[^A]*A(?!x)|A+x(?:[,&]x)*$")
_FORMULA = re.compile(r"[-+*/^()9xT]+")
_UNIT = re.compile(
    rf"(?<=[<=])-?(?:9|9/9|\(9/9\))(?P<unit>[xM](?:/x|xx)?)(?=(?:\({_INSIDE}\))?{ENDING})"
)
_LOOSE_LABEL = re.compile(r"(?<=[nS_])(x(?:[x9]|-x){0,4}?)(?=(?:9?x|9\*x)[-+*/9xT()]*+[<=])")
_TRAILING_WORDS = re.compile(r"[<=]-?9(x(?:[xf&9]|-x){0,8}+)(?=[nz])")
_WORDS_ONLY = re.compile(f"{WORD}{WORD}")


def set_aside_units(asides: Asides) -> None:
    tokens, shape = asides.tokens, asides.tokens.shape()
    units_by_side: dict[str, str] = {}
    for found in _UNIT.finditer(shape):
        first, stop = found.span("unit")
        unit = tokens.written(first)
        if not asides.says(tokens[first], vocabulary.UNITS) or unit in tokens.passage.operands:
            continue
        # With only `23g` to go by, g may as well be a parameter.
        counts = tokens.passage.word_counts
        if len(unit) == 1 and tokens.touches_previous(first) and counts[unit] == 1:
            continue
        is_rate = found["unit"][1:] != "xx" or tokens.written(first + 1) == "per"
        is_objective = tokens.kinds[first] is Kind.SENSE and tokens.kinds[found.start() - 1] == "="
        if is_rate and not is_objective:
            relation = found.start() - 1
            before = shape[max(0, relation - 60) : relation]
            side = " ".join(
                tokens.texts[relation - len(before) + len(before.rstrip("-+*/9x")) : relation]
            )
            if units_by_side.setdefault(side, unit.rstrip("s")) != unit.rstrip("s"):
                raise tokens.passage.error_at(
                    tokens.starts[first], "the same quantity is limited in two units. Use one."
                )
            asides.expect_no_variable(first, stop)
            tokens.mark(first, stop)


def set_aside_remarks(asides: Asides) -> None:
    """A bracket that ends a statement is a condition, a factor, or else a remark."""
    tokens, shape = asides.tokens, asides.tokens.shape()
    for found in _TRAILING_BRACKET.finditer(shape):
        (first, stop), inside = found.span(), found[1]
        if inside == "M" and "<" not in shape[max(0, first - 3) : first]:
            continue  # z = 3x + 2y (max)
        if _CONDITION.match(inside) and not _is_adjective(asides, first + 1, inside):
            tokens.mark(first, first + 1, Kind.COMMA)
            tokens.mark(stop - 1, stop, Kind.COMMA)
        elif "=" in inside:
            raise tokens.passage.error_at(
                tokens.starts[first],
                "an equation in brackets may be a constraint or a remark. "
                "Drop the brackets from a constraint, and put '#' before a remark.",
            )
        elif _is_remark(asides, shape, first, stop):
            asides.pass_over(first, stop)


def set_aside_loose_remarks(asides: Asides) -> None:
    """`x + y <= 630   Cutting and dyeing`: a row's name, in a column of its own."""
    tokens = asides.tokens
    unsafe = (vocabulary.SCALES, vocabulary.COMPARISONS)
    for found in tokens.find(_TRAILING_WORDS):
        first, stop = found.span(1)
        word = tokens[first]
        # Lower-case words may carry the sentence on, and close ones may be a factor.
        if not (is_word(word) and word.text.istitle() and tokens.stands_apart(first)):
            continue
        if asides.says(word, vocabulary.OPERATORS) or any(
            asides.any_says(first, stop, words) for words in unsafe
        ):
            continue
        if tokens.passage.operands.isdisjoint(tokens.texts[first:stop]):
            asides.expect_no_variable(first, stop)
            asides.pass_over(first, stop)


def _is_adjective(asides: Asides, first: int, inside: str) -> bool:
    """`(free time)`, as against `(free x)`."""
    second = asides.tokens[first + 1]
    is_variable = second.text in asides.tokens.passage.operands
    return inside == "Ax" and is_word(second) and not is_variable


def _is_remark(asides: Asides, shape: str, first: int, stop: int) -> bool:
    tokens, inside = asides.tokens, shape[first + 1 : stop - 1]
    words = tokens.between(first + 1, stop - 1)
    if asides.says(words[0], vocabulary.OPERATORS) or asides.says(words[0], vocabulary.SCALES):
        raise tokens.passage.error_at(
            words[0].start,
            "this bracket may change the meaning of what it follows. "
            "Work it into the numbers, or put '#' before a remark.",
        )
    if not _FORMULA.fullmatch(inside) or _WORDS_ONLY.search(inside):
        return True
    if inside == "*":
        return True
    is_attached = shape[first - 1] in "x9)" and tokens.touches_previous(first)
    if is_attached or any(word.text in tokens.passage.operands for word in words):
        return False
    if not any(map(is_word, words)):
        # (C1) after a right-hand side is a tag; after the last term of a sum, it is a factor.
        return inside in ("x", "9x") and shape[first - 2 : first] not in ("+9", "-9", "M9")
    asides.expect_no_variable(first, stop)
    has_sum = re.search("[+*^T]", inside) or inside[0] == "-"
    return not has_sum and all(
        tokens.touches_previous(first + 1 + at) for at, kind in enumerate(inside) if kind == "-"
    )


def mark_loose_labels(asides: Asides) -> None:
    """`Protein 5x + 2y >= 34`: words before a constraint, with no colon after them."""
    tokens, shape = asides.tokens, asides.tokens.shape()
    has_labels = False
    for found in _LOOSE_LABEL.finditer(shape):
        first, stop = found.span()
        word = tokens[first]
        # `Machine 1  2x` and `Machine 1  x`: the gap says where the label ends.
        if shape[stop : stop + 2] == "9x" and tokens.stands_apart(stop + 1):
            stop += 1
        is_tag = not is_word(word) and tokens.stands_apart(stop)
        if not (is_word(word) or is_tag) or word.text in tokens.passage.operands:
            continue
        asides.refuse_answer(first)
        unsafe = (vocabulary.OPERATORS, vocabulary.COMPARISONS, vocabulary.CONDITIONS)
        if any(asides.any_says(first, stop, words) for words in unsafe):
            continue
        has_coefficient = shape[stop] == "9" and tokens.touches_previous(stop + 1)
        is_in_column = has_labels and shape[stop] == "x" and word.text[0].isupper()
        if has_coefficient or is_in_column or tokens.stands_apart(stop):
            has_labels = True
            asides.expect_no_variable(first, stop)
            tokens.mark(first, stop, Kind.LABEL)

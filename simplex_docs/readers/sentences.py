"""Sets aside the prose round a problem: its title, lead-in, headings and closing instruction."""

import re

from simplex_docs.prose import ProseError, parse_prose
from simplex_docs.readers import vocabulary
from simplex_docs.readers.asides import Asides, is_word
from simplex_docs.readers.objectives import named_head
from simplex_docs.readers.tokens import WORD, Kind

_TITLE_WORDS = 12
_BREAKS = re.compile("[n._;]*+")
# Everything up to the end of a sentence, or to the first sign that only mathematics uses.
_SENTENCE = re.compile(r"[^n.z<=+*^T>RI]*+")
_TWO_WORDS = re.compile(r"[^S,]*?[xfLV&M][xfLV&]")
_LATER_OBJECTIVE = re.compile(r"[n.:_]M")
_DEFINITION = re.compile(
    rf"(?<=[n.:,;&f])(?P<let>x?)x(?:[-=:f]|(?P<verb>x))(?P<words>(?:{WORD}|[9(?)/-]){{2,30}}?)(?=[n.z,;]|&x[=f])"
)
_HEADING = re.compile(r"(?<=n)x[xfS&9-]{0,7}:(?=n)")
_INSTRUCTION = re.compile(rf"(?<=[n._])x(?:{WORD}|[,?-]){{1,40}}+(?=[n.z])")


def set_aside_definitions(asides: Asides) -> None:
    """`Let x1 = the number of tables`, which holds a relation but no mathematics."""
    tokens = asides.tokens
    for found in tokens.find(_DEFINITION):
        first, stop = found.span("words")
        joints = (found.start(part) for part in ("let", "verb") if found[part])
        if not all(asides.says(tokens[at], vocabulary.DEFINING) for at in joints):
            continue
        noun = first + (tokens.written(first).lower() == "the")
        if noun + 2 > stop or not asides.says(tokens[noun], vocabulary.QUANTITIES):
            continue
        if is_word(tokens[noun + 1]) and tokens.texts[noun] not in tokens.passage.operands:
            asides.expect_no_variable(noun, noun + 1)
            asides.pass_over(first, stop)
            tokens.mark(found.start(), stop)


def set_aside_lead_in(asides: Asides) -> str | None:
    """Passes over the sentences before the first statement, and returns the title among them."""
    tokens, shape = asides.tokens, asides.tokens.shape()
    position = opening = _end_of(_BREAKS, shape, 0)
    last_objective = max((found.end() for found in _LATER_OBJECTIVE.finditer(shape)), default=0)
    while True:
        stop = _end_of(_SENTENCE, shape, position)
        objective = _objective_within(asides, shape, position, stop, last_objective > stop + 1)
        if objective is not None:
            if objective > position:
                asides.pass_over(position, objective)
            break
        if shape[stop] not in "n.z" or not _is_prose(asides, shape, position, stop):
            break
        asides.pass_over(position, stop)
        position = _end_of(_BREAKS, shape, stop)
    line_end = shape.find("n", opening)
    if not opening < line_end < position or Kind.ASIDE in shape[opening:line_end]:
        return None
    is_task = asides.says(tokens[opening], vocabulary.INSTRUCTIONS) or shape[opening] in "Sf"
    length = line_end - opening
    if is_task or shape[line_end - 1] == ":" or length > (5 if shape[line_end - 1] == "." else 20):
        return None
    title = tokens.passage.wording(tokens.starts[opening], tokens.ends[line_end - 1]).rstrip(".")
    try:
        parse_prose(title)
    except ProseError:
        return None
    return title if len(title.split()) <= _TITLE_WORDS and title[0].isalnum() else None


def set_aside_headings(asides: Asides) -> None:
    """`Machine hours:` on a line of its own, and `Solve it graphically.`"""
    tokens = asides.tokens
    for found in tokens.find(_HEADING):
        asides.refuse_answer(found.start())
        if not asides.any_says(*found.span(), vocabulary.OPERATORS):
            asides.pass_over(*found.span())
    for found in tokens.find(_INSTRUCTION):
        if asides.says(tokens[found.start()], vocabulary.INSTRUCTIONS):
            asides.expect_no_variable(found.start(), found.start() + 1)
            asides.pass_over(*found.span())


def _end_of(pattern: re.Pattern[str], shape: str, position: int) -> int:
    found = pattern.match(shape, position)
    return found.end() if found else position


def _objective_within(
    asides: Asides, shape: str, first: int, stop: int, another_follows: bool
) -> int | None:
    """Where the objective starts, unless each max or min in the sentence is a mere word."""
    sense = shape.find("M", first, stop)
    while sense >= 0:
        if shape[sense + 1] == "=" and shape[sense - 1] == "x":
            return sense - 1  # Z max =
        if shape[sense - 1 : sense + 2] == "(M)":
            return sense - 1 - (shape[sense + 2] == "=")
        if named_head(asides, shape, sense + 1):
            return sense
        rest = shape[sense + 1 : min(stop, sense + 40)]
        if shape[stop] in "n.z" and another_follows:
            is_noun = rest == "x" and asides.says(
                asides.tokens[sense + 1], vocabulary.OBJECTIVE_WORDS
            )
            is_prose = is_noun or sense > first or bool(_TWO_WORDS.match(rest))
        else:
            is_prose = "M" in rest.partition("S")[0] or (
                bool(_TWO_WORDS.match(rest))
                and not asides.says(asides.tokens[sense + 1], vocabulary.OBJECTIVE_WORDS)
                and shape[stop] in "n."
            )
        if not is_prose:
            return sense
        sense = shape.find("M", sense + 1, stop)
    return None


def _is_prose(asides: Asides, shape: str, first: int, stop: int) -> bool:
    words = asides.tokens.between(first, stop)
    if not words or shape[stop + 1 : stop + 2] in ("+", "<", "=", ">") or shape[stop - 1] in "-/":
        return False
    # A sign statement in words: `x, y free`, `int x`.
    if re.fullmatch("[fLS:]*(?:[x,&E]+[fL-]*[AN]+|[AN]+[L:]*(?:x(?:[,&]x)*)?)", shape[first:stop]):
        return False
    if re.fullmatch("(?=.*9)-?9?x(?:-9?x)*", shape[first:stop]):
        return False
    if shape[first : first + 2] in ("xf", "x&", "x,") and not is_word(words[0]):
        asides.expect_no_variable(first, first + 1)
    for found in re.finditer("x-9?x", shape[first:stop]):
        if not is_word(words[found.start()]) and not is_word(words[found.end() - 1]):
            return False
    return any(map(is_word, words)) or (shape[first:stop] == "x" and words[0].text[0] in "PQ")

"""Typed or pasted text to statements: the steps that problems and systems of equations share."""

import re
from dataclasses import dataclass

from simplex_docs.readers import remarks, sentences
from simplex_docs.readers.asides import Asides
from simplex_docs.readers.families import spell_out
from simplex_docs.readers.grammar import StatementParser
from simplex_docs.readers.limits import MAX_CONSTRAINTS, MAX_VARIABLES
from simplex_docs.readers.numbering import set_aside_numbering
from simplex_docs.readers.numerals import Numerals
from simplex_docs.readers.passage import Passage
from simplex_docs.readers.plain import LONG_TEXT, tokenize
from simplex_docs.readers.sizing import refuse_many_relations, refuse_oversize, too_many_rows
from simplex_docs.readers.source import Source
from simplex_docs.readers.statements import IndexRange, Row, Statement
from simplex_docs.readers.variables import Variables

_DASHED_LINE = re.compile(r"[ \t]*+- ")


@dataclass(frozen=True)
class Reading:
    passage: Passage
    statements: list[Statement]
    variables: Variables
    title: str | None
    decimals: bool
    warnings: tuple[str, ...]


def read_statements(source: Source, noun: str) -> Reading:
    """`noun` is what the rows are called when there are too many."""
    refuse_many_relations(source)
    passage = Passage(source)
    if len(passage.text) > LONG_TEXT:
        refuse_oversize(passage, noun)
    tokens = tokenize(passage)
    asides = Asides(tokens)
    sentences.set_aside_definitions(asides)
    heading = sentences.set_aside_lead_in(asides)
    remarks.set_aside_units(asides)
    remarks.set_aside_remarks(asides)
    remarks.set_aside_loose_remarks(asides)
    set_aside_numbering(asides)
    sentences.set_aside_headings(asides)
    remarks.mark_loose_labels(asides)

    # Which mark is the decimal one shows only at the end, and may call for a second reading.
    for mark in ".,":
        variables, numerals = Variables(passage), Numerals(passage, mark)
        parser = StatementParser(asides, variables, numerals)
        stated = _within_limit(passage, parser, noun)
        if numerals.settle_mark(tokens.languages, tokens.tight_comma) == mark:
            break
    statements = list(spell_out(passage, stated, variables))
    asides.refuse_variables(variables.first_offsets)
    _refuse_bullets(passage, stated)
    return Reading(
        passage,
        statements,
        variables,
        source.title or heading,
        numerals.has_decimals and not numerals.has_fractions,
        (*parser.warnings, *numerals.warnings),
    )


def _within_limit(
    passage: Passage, parser: StatementParser, noun: str
) -> list[Statement | IndexRange]:
    statements = []
    constraints = lower_bounds = 0
    for each in parser.statements():
        statements.append(each)
        if isinstance(each, Row):
            constraints += not each.may_be_bound
            # Each variable has only one lower bound; its others are rows.
            lower_bounds += each.may_be_bound and each.rhs < 0
            if constraints + max(0, lower_bounds - MAX_VARIABLES) > MAX_CONSTRAINTS:
                raise too_many_rows(passage, each.offset, noun)
    return statements


def _refuse_bullets(passage: Passage, statements: list[Statement | IndexRange]) -> None:
    """If every row starts with a dash and a space, they may be the items of a list."""
    rows = [each for each in statements if isinstance(each, Row)]
    text = passage.source.text
    starts = (text.rfind("\n", 0, passage.origin(row.offset)) + 1 for row in rows)
    if len(rows) > 1 and all(_DASHED_LINE.match(text, start) for start in starts):
        raise passage.error_at(
            rows[0].offset,
            "the dashes that start these lines may be bullets or minus signs. "
            "Remove bullets, and write a minus sign close to its term: -2x.",
        )

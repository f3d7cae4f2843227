"""Refuses a problem with too many choices for the algebraic method, before any solving."""

from collections.abc import Iterator, Sequence
from fractions import Fraction
from math import comb, lcm

from simplex_docs.options import ChoiceError
from simplex_docs.problem import FREE, Problem

MAX_CHOICES = 5_000
# With more equations than this, counting stops as soon as the limit is sure to be passed.
_ALWAYS_COUNTED = 40
_LONGEST_COUNT = 10**12
_PRIME = 2**40 - 87
# Room for the sum of 65,000 products of two residues.
_LANE_BYTES = 12


def require_few_choices(problem: Problem) -> None:
    """A slack adds a variable and an independent equation, so T − E depends on "=" rows alone."""
    equations = [row.coefficients for row in problem.constraints if row.relation == "="]
    slacks = len(problem.constraints) - len(equations)
    restricted = slacks + sum((pair != FREE) + (None not in pair) for pair in problem.bounds)
    for seen, rank in enumerate(_ranks(equations)):
        most, unseen = len(problem.variables) - rank, len(equations) - seen
        # A row of Pascal's triangle is least at one end of any stretch.
        fewest = min(comb(restricted, most), comb(restricted, max(most - unseen, 0)))
        if fewest > MAX_CHOICES and (not unseen or seen >= _ALWAYS_COUNTED):
            raise too_many(fewest, exact=not unseen)


def too_many(count: int, *, exact: bool = True) -> ChoiceError:
    hedge = "more than " if count > _LONGEST_COUNT else "" if exact else "at least "
    return ChoiceError(
        "method",
        f"the algebraic method would have to try {hedge}{min(count, _LONGEST_COUNT):,} choices of "
        f"variables to set to zero, and its limit is {MAX_CHOICES:,}. Use the method 'two-phase'.",
    )


def _ranks(rows: Sequence[Sequence[Fraction]]) -> Iterator[int]:
    """The rank of no rows, of the first, of the first two, and so on, modulo a large prime.

    Exact elimination of 500 dense rows takes minutes. Here each row is packed into one integer, so
    that a row operation is one multiplication. No solution ever rests on these ranks.
    """
    bits = 8 * _LANE_BYTES
    # Each pivot's place, and its row scaled to hold −1 there.
    pivots: list[tuple[int, int]] = []
    yield 0
    for row in rows:
        scale = lcm(*{entry.denominator for entry in row})
        packed = _packed([entry.numerator * (scale // entry.denominator) for entry in row])
        for place, pivot_row in pivots:
            packed += (packed >> place * bits & (1 << bits) - 1) % _PRIME * pivot_row
        entries = _unpacked(packed, len(row))
        if (lead := next((j for j, entry in enumerate(entries) if entry), None)) is not None:
            factor = -pow(entries[lead], -1, _PRIME)
            pivots.append((lead, _packed([factor * entry for entry in entries])))
        yield len(pivots)


def _packed(entries: Sequence[int]) -> int:
    lanes = ((entry % _PRIME).to_bytes(_LANE_BYTES, "little") for entry in entries)
    return int.from_bytes(b"".join(lanes), "little")


def _unpacked(packed: int, count: int) -> list[int]:
    data = packed.to_bytes(count * _LANE_BYTES, "little")
    lanes = (data[at : at + _LANE_BYTES] for at in range(0, len(data), _LANE_BYTES))
    return [int.from_bytes(lane, "little") % _PRIME for lane in lanes]

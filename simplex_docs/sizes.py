"""The limits on a run, and on the document that tells it."""

from simplex_docs.errors import SimplexDocsError
from simplex_docs.trace import Step

MAX_PIVOTS = 10_000
MAX_ENTRIES = 2_000_000
# A longer number, of about 60 digits, counts as several entries.
_BITS_AN_ENTRY = 200


def printed_size(step: Step) -> int:
    """The entries of a tableau, taking its right-hand sides as typical of their length."""
    bits = sum(v.numerator.bit_length() + v.denominator.bit_length() for v in step.rhs)
    return (len(step.objective_row) + 1) * max(len(step.rhs) + 1, int(bits) // _BITS_AN_ENTRY)


def refuse_if_unreadable(entries: int, remedy: str = "--detail answer") -> None:
    if entries > MAX_ENTRIES:
        raise SimplexDocsError(
            f"the working would print more than {MAX_ENTRIES:,} numbers, too many to be read. "
            f"Use {remedy} for the result and its proof; every tableau is still checked."
        )

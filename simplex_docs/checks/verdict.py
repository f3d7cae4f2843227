"""Turns a failed comparison into the error that stops all output."""

from collections.abc import Iterable

from simplex_docs.errors import VerificationError
from simplex_docs.trace import Check


def require(condition: object, check: str, place: str) -> None:
    if not condition:
        raise VerificationError(
            f"the check '{check}' failed on {place}, so nothing was written. "
            "This is a fault in simplex-docs, not in your problem; please report it."
        )


def passed(checks: Iterable[Check], place: str) -> tuple[Check, ...]:
    made = tuple(checks)
    for check in made:
        require(check.ok, check.id, place)
    return made

"""The errors that reach a user, each as one message."""

from collections.abc import Iterable
from difflib import get_close_matches


class SimplexDocsError(Exception):
    """Bad input or usage, a limit passed, a missing tool or a failed write."""

    exit_code = 2


class VerificationError(SimplexDocsError):
    """One of our own checks failed, so nothing may be printed."""

    exit_code = 3


def suggestion(word: str, choices: Iterable[str]) -> str:
    """A sentence naming the choice nearest to a mistyped word, or else all the choices."""
    names = list(choices)
    if nearest := get_close_matches(word, names, n=1):
        return f"Did you mean '{nearest[0]}'?"
    return f"The choices are: {', '.join(names)}."

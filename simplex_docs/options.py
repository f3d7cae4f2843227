"""What a caller may choose about a run of the solver."""

from dataclasses import dataclass
from typing import TypeAlias

from simplex_docs.errors import SimplexDocsError

# An entering name, and perhaps a leaving one.
ForcedPivot: TypeAlias = tuple[str, str | None]

# The methods that print whole tableaux, and those that take no pivots at all.
TABLEAU_METHODS = ("two-phase", "big-m", "dual")
PIVOTLESS_METHODS = ("algebraic", "graphical")

# The rules that would lose their guarantee against cycling under any other way of breaking ties.
OWN_TIE_RULES = {"bland": "lowest-index", "lexicographic": "lexicographic"}


class ChoiceError(SimplexDocsError):
    """A well-formed setting that cannot be followed. Whoever knows where it was set says so."""

    def __init__(self, setting: str, message: str) -> None:
        super().__init__(message)
        self.setting = setting


@dataclass(frozen=True)
class Naming:
    """The letters of the added variables."""

    slack: str = "s"
    surplus: str = "s"
    artificial: str = "a"
    # Carry on the user's own numbering (x5, x6) where there is one.
    continued: bool = False


@dataclass(frozen=True)
class Options:
    method: str = "two-phase"
    rule: str = "dantzig"
    ties: str = "top"
    basis: tuple[str, ...] | None = None
    pivots: tuple[ForcedPivot, ...] = ()
    naming: Naming = Naming()
    # Without this the tableaux are checked and then forgotten, which saves memory.
    keep_steps: bool = True
    duality: bool = False
    sensitivity: bool = False

    @property
    def studies(self) -> list[str]:
        """The fields of the trace to fill after the run, in order."""
        own = [self.method] if self.method in PIVOTLESS_METHODS else []
        return own + ["duality"] * self.duality + ["sensitivity"] * self.sensitivity

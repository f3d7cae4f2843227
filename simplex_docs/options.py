"""What a caller may choose about a run of the solver."""

from dataclasses import dataclass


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
    # The first pivots, each an entering name and perhaps a leaving one.
    pivots: tuple[tuple[str, str | None], ...] = ()
    naming: Naming = Naming()
    # Without this the tableaux are checked and then forgotten, which saves memory.
    keep_steps: bool = True

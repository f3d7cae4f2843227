"""What a problem's text states, before signs are settled and columns ordered."""

from dataclasses import dataclass
from fractions import Fraction
from typing import TypeAlias

from simplex_docs.problem import Relation, Sense


@dataclass(frozen=True, slots=True)
class Objective:
    offset: int
    sense: Sense
    name: str | None
    coefficients: dict[str, Fraction]
    constant: Fraction


@dataclass(frozen=True, slots=True)
class Row:
    """One relation, with its variables gathered on the left."""

    offset: int
    label: str | None
    coefficients: dict[str, Fraction]
    relation: Relation
    rhs: Fraction
    # The variable, if the row is unlabelled and compares just its name with a number.
    bare_variable: str | None = None
    # Whether this is one half of `a <= ... <= b`.
    is_half: bool = False
    # Names met only in a lone term on the right, where a unit would stand: `x + y <= 40 kg`.
    possible_units: frozenset[str] = frozenset()

    @property
    def may_be_bound(self) -> bool:
        """Whether the row can end up as a bound; any other is certainly a constraint."""
        is_lower_bound = self.bare_variable is not None and self.relation == ">="
        return self.is_sign_statement or (is_lower_bound and self.rhs <= 0)

    @property
    def is_sign_statement(self) -> bool:
        stands_alone = self.bare_variable is not None and not self.is_half
        return stands_alone and self.relation != "=" and self.rhs == 0


@dataclass(frozen=True, slots=True)
class Declaration:
    offset: int
    variable: str
    attribute: str  # free, integer or binary


Statement: TypeAlias = Objective | Row | Declaration

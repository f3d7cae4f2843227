"""What a problem's text states, before signs are settled and columns ordered."""

from dataclasses import dataclass, replace
from fractions import Fraction
from typing import TypeAlias

from simplex_docs.problem import Relation, Sense

# Stand in for names until all the variables are known.
ALL_VARIABLES, OTHER_VARIABLES = "all variables", "other variables"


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
    # Whether only its label keeps the row from having a `bare_variable`.
    is_labelled_bound: bool = False

    @property
    def is_about_one_name(self) -> bool:
        return self.bare_variable is not None or self.is_labelled_bound

    def about(self, name: str) -> "Row":
        """The same bound on another variable."""
        bare = name if self.bare_variable else None
        return replace(self, coefficients={name: Fraction(1)}, bare_variable=bare)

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
    attribute: str  # free, real, integer or binary

    def about(self, name: str) -> "Declaration":
        return replace(self, variable=name)


@dataclass(frozen=True, slots=True)
class IndexRange:
    """`i = 1, 2` or `for all i`, which governs the statements beside it."""

    offset: int
    letters: str
    # None stands for every value.
    values: tuple[int, ...] | None
    # Whether it comes before those statements.
    leads: bool


Statement: TypeAlias = Objective | Row | Declaration

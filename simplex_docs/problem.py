"""A linear program as its author means it, before any change of form."""

from dataclasses import dataclass
from fractions import Fraction
from typing import Literal, TypeAlias

Sense: TypeAlias = Literal["max", "min"]
Relation: TypeAlias = Literal["<=", ">=", "="]
Assumption: TypeAlias = Literal["nonnegative", "free"]
# Lower and upper bound; None is infinite.
Bounds: TypeAlias = tuple[Fraction | None, Fraction | None]

NONNEGATIVE: Bounds = (Fraction(0), None)
FREE: Bounds = (None, None)
MIRRORED: dict[Relation, Relation] = {"<=": ">=", ">=": "<=", "=": "="}


@dataclass(frozen=True)
class Constraint:
    coefficients: tuple[Fraction, ...]
    relation: Relation
    rhs: Fraction
    name: str | None = None


@dataclass(frozen=True)
class Problem:
    sense: Sense
    variables: tuple[str, ...]
    objective: tuple[Fraction, ...]
    constraints: tuple[Constraint, ...]
    bounds: tuple[Bounds, ...]
    constant: Fraction = Fraction(0)
    objective_name: str | None = None
    title: str | None = None
    story: str | None = None
    tags: tuple[str, ...] = ()
    # The variables whose sign the text left open; their bounds show what was assumed.
    assumed: tuple[str, ...] = ()
    # The variables whose integrality was dropped.
    relaxed: tuple[str, ...] = ()
    # Whether the author wrote decimals, and no fractions.
    decimals: bool = False
    # The front matter's other keys, such as ("style", "indicator").
    settings: tuple[tuple[str, object], ...] = ()
    # What the reader wants its user to know, each a finished message.
    warnings: tuple[str, ...] = ()
    # The title and story as written, where they had placeholders to fill in.
    title_pattern: str | None = None
    story_pattern: str | None = None

"""What an instructor asks of a new problem."""

from collections.abc import Mapping
from dataclasses import dataclass, fields
from typing import Any

from simplex_docs.errors import SimplexDocsError, suggestion
from simplex_docs.problem import Sense
from simplex_docs.settings import Blame, field_name, spelled

_RANGES = {
    "variables": (2, 10),
    "constraints": (1, 10),
    "iterations": (1, 20),
    "max_denominator": (1, 1000),
}
_CHOICES = {
    "outcome": ("optimal", "alternative", "unbounded", "infeasible"),
    "sense": ("max", "min"),
}


@dataclass(frozen=True)
class Recipe:
    """None stands for whatever suits the rest."""

    variables: int = 3
    constraints: int = 3
    iterations: int | None = None
    max_denominator: int = 6
    outcome: str = "optimal"
    sense: Sense | None = None
    two_phase: bool | None = None
    degenerate: bool = False


def read_recipe(values: Mapping[str, object], blame: Blame | None = None) -> Recipe:
    """The keys are the flags of `generate`, without their leading dashes."""
    read: dict[str, Any] = {}
    for key, value in values.items():
        name = field_name(key)
        if fault := _fault(name, value):
            raise blame(key, fault) if blame else SimplexDocsError(fault)
        read[name] = value
    return Recipe(**read)


def _fault(name: str, value: object) -> str | None:
    key, names = spelled(name), [field.name for field in fields(Recipe)]
    if name not in names:
        return f"a recipe has no '{key}'. {suggestion(key, map(spelled, names))}"
    if name in _RANGES:
        low, high = _RANGES[name]
        if type(value) is not int or not low <= value <= high:
            return f"{key} must be a whole number from {low} to {high:,}."
    elif name in _CHOICES:
        if value not in _CHOICES[name]:
            return f"{key} cannot be '{value}'. {suggestion(str(value), _CHOICES[name])}"
    elif not isinstance(value, bool):
        return f"{key} must be true or false."
    return None

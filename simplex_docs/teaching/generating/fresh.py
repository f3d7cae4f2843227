"""Problems made from a recipe, in the shapes that textbooks use."""

from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction
from functools import partial
from math import comb

from simplex_docs.errors import SimplexDocsError
from simplex_docs.options import Options
from simplex_docs.problem import NONNEGATIVE, Constraint, Problem, Relation, Sense
from simplex_docs.teaching.generating.blueprint import Blueprint
from simplex_docs.teaching.generating.dice import Dice
from simplex_docs.teaching.generating.looks import blemishes
from simplex_docs.teaching.generating.promises import Promises
from simplex_docs.teaching.generating.recipe import Recipe
from simplex_docs.teaching.generating.search import Search

_ENTRIES = (0, 1, 1, 1, 1, 2, 2, 2, 3, 3, 4, 5)
_SIGNED_ENTRIES = (*_ENTRIES, 0, -1, -1, -1, -2, -2, -3, 6)
_COSTS = tuple(range(1, 10))
_LOSSES = tuple(-cost for cost in _COSTS)
_SMALL_LIMITS = tuple(range(2, 19))
_LARGE_LIMITS = tuple(range(4, 31))
_WIDE_LIMITS = tuple(range(1, 41))
# Minus signs and wider ranges are let in only after so many walks without them have failed.
_PLAIN_WALKS = 4


def generate(recipe: Recipe, seed: str, options: Options | None = None) -> Iterator[Problem]:
    """Distinct problems without end, each confirmed by solving it under `options`."""
    options = options or Options()
    order = _settle(recipe, options)
    if reason := _impossibility(order, options):
        raise SimplexDocsError(reason)
    promises = Promises(
        recipe.outcome,
        order.pivots,
        recipe.max_denominator,
        recipe.degenerate,
        late_pivots=int(order.pivots > 1 and recipe.outcome != "infeasible"),
    )
    search = Search(seed, options)
    while problem := search.find(partial(_blueprint, order, search.dice), promises):
        yield problem
    raise search.failure(_advice(order))


@dataclass(frozen=True)
class _Order:
    """A recipe, with what it left open decided."""

    recipe: Recipe
    sense: Sense
    # Whether the origin breaks a constraint.
    two_phase: bool
    pivots: int
    dual: bool


def _settle(recipe: Recipe, options: Options) -> _Order:
    dual = options.method == "dual"
    sense = recipe.sense or ("min" if dual else "max")
    two_phase = recipe.two_phase
    if two_phase is None:
        # Positive costs are least at the origin, so a natural minimisation has demands to meet.
        diet = sense == "min" and recipe.outcome != "unbounded"
        two_phase = diet or recipe.outcome == "infeasible" or options.method in ("dual", "big-m")
    pivots = min(recipe.variables, recipe.constraints, 3)
    if recipe.outcome in ("unbounded", "infeasible"):
        pivots = max(1, pivots - 1)
    if recipe.degenerate and recipe.variables == recipe.constraints == pivots == 2:
        # Two lines that meet on an axis leave few vertices to visit.
        pivots -= two_phase and sense == "min" and recipe.outcome == "alternative"
    else:
        pivots += two_phase and not dual and recipe.outcome != "infeasible"
    return _Order(recipe, sense, two_phase, recipe.iterations or pivots, dual)


def _impossibility(order: _Order, options: Options) -> str | None:
    recipe = order.recipe
    width, height = recipe.variables, recipe.constraints
    if options.method == "graphical" and width != 2:
        return "the graphical method needs 2 variables. Set variables to 2."
    if order.dual and (recipe.outcome == "unbounded" or not order.two_phase):
        return (
            "the dual simplex method starts from an infeasible origin, and never ends unbounded. "
            "Choose another method."
        )
    if recipe.outcome == "infeasible" and not order.two_phase:
        return "only a first phase can show a problem to be infeasible. Allow two phases."
    if height == 1 and (recipe.degenerate or recipe.outcome == "infeasible"):
        return "it takes two constraints to tie or to contradict each other. Ask for more."
    if height == 2 and recipe.degenerate and recipe.outcome == "infeasible":
        return "when both of two rows tie, a feasible point is reached. Ask for more constraints."
    if order.two_phase or recipe.degenerate:
        most = comb(width + height * (1 + order.two_phase), height) - 1
    else:
        # Each pivot reaches a new vertex, and the upper bound theorem says how many there can be.
        low, high = width // 2, (width + 1) // 2
        most = comb(height + low, low) + comb(height + high - 1, high - 1) - 1
    if order.pivots > most:
        return (
            f"no problem of this size takes more than {most} pivots. "
            "Ask for fewer iterations, or for more variables or constraints."
        )
    return None


def _advice(order: _Order) -> str:
    recipe = order.recipe
    remedies = [f"a max-denominator above {recipe.max_denominator}"] * (recipe.max_denominator < 50)
    if order.pivots > min(recipe.variables, recipe.constraints):
        remedies.append(f"fewer iterations than {order.pivots}")
        remedies.append("more variables or constraints")
    else:
        remedies.append(f"another number of iterations than {order.pivots}")
    remedies += ["a problem that is not degenerate"] * recipe.degenerate
    return f"Try {', or '.join(remedies)}."


def _blueprint(order: _Order, dice: Dice, walk: int) -> Blueprint:
    width, outcome = order.recipe.variables, order.recipe.outcome
    loose = walk >= _PLAIN_WALKS and walk % 4 > 0
    relations = _relations(order, dice, loose)
    entries = _SIGNED_ENTRIES if loose or outcome == "unbounded" else _ENTRIES
    costs = _COSTS
    if order.sense == "min" and (outcome == "unbounded" or not order.two_phase):
        costs = _LOSSES + _COSTS[:4]
    elif order.dual and order.sense == "max":
        costs = _LOSSES
    choices = []
    for relation in relations:
        roomy = (relation == "<=") != (outcome == "infeasible")
        limits = _WIDE_LIMITS if loose else _LARGE_LIMITS if roomy else _SMALL_LIMITS
        choices.append([*[entries] * width, limits])
    choices.append([*[costs] * width, (0,)])
    model = Problem(
        sense=order.sense,
        variables=tuple(f"x{j + 1}" for j in range(width)),
        objective=(),
        constraints=tuple(Constraint((), relation, Fraction(0)) for relation in relations),
        bounds=(NONNEGATIVE,) * width,
        objective_name="z",
    )
    looks = partial(blemishes, relations=relations, degenerate=order.recipe.degenerate)
    return Blueprint(model, choices, looks)


def _relations(order: _Order, dice: Dice, loose: bool) -> list[Relation]:
    height, outcome = order.recipe.constraints, order.recipe.outcome
    if not order.two_phase:
        return ["<="] * height
    # Each artificial variable takes a pivot to leave, and phase 2 should have one too.
    most = height if order.dual else min(height, order.pivots - 1)
    if outcome == "infeasible":
        most = min(height - 1, order.pivots)
    elif order.sense == "max" and outcome != "unbounded" and not order.dual:
        most = min(most, height - 1)
    most = max(most, 1)
    count = most if order.sense == "min" and not loose else 1 + dice.below(most)
    demands: list[Relation] = [">="] * count
    if count > 1 and not order.dual and dice.below(3) == 0:
        demands[-1] = "="
    limits: list[Relation] = ["<="] * (height - count)
    return demands + limits if order.sense == "min" else limits + demands

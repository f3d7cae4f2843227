"""Reads the outcome off a last tableau, in the user's own variables and constraints."""

from simplex_docs.exact import Vector
from simplex_docs.form import StandardForm
from simplex_docs.methods.alternatives import find_alternative
from simplex_docs.methods.standard_form import user_direction, user_multipliers, user_point
from simplex_docs.methods.tableau import Tableau
from simplex_docs.trace import Infeasible, Optimal, Unbounded


def optimal(form: StandardForm, tableau: Tableau) -> Optimal:
    return Optimal(
        objective=tableau.objective_line[-1],
        x=user_point(form, tableau.point()),
        dual=user_multipliers(form, tableau.phase.kept_rows, tableau.dual()),
        alternative=find_alternative(form, tableau),
        # A free variable that happens to be zero is at no bound.
        degenerate=any(
            not line[-1] and form.twin(basic) is None
            for basic, line in zip(tableau.basis, tableau.lines, strict=True)
        ),
    )


def unbounded(form: StandardForm, tableau: Tableau, column: int) -> Unbounded:
    return Unbounded(user_point(form, tableau.point()), user_direction(form, tableau.edge(column)))


def infeasible(form: StandardForm, tableau: Tableau) -> Infeasible:
    """The dual vector of a phase 1 that ends above zero, negated, is a Farkas certificate."""
    return contradiction(form, tableau, tuple(-value for value in tableau.dual()))


def contradiction(form: StandardForm, tableau: Tableau, weights: Vector) -> Infeasible:
    """The equations, so weighted, have a negative right-hand side and no negative coefficient."""
    return Infeasible(user_multipliers(form, tableau.phase.kept_rows, weights))

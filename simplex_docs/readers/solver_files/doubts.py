"""Signs that text which a solver would accept was typed by someone who meant something else."""

import re
from collections import defaultdict

from simplex_docs.readers.solver_files.model import Limit, Model

_INDEX = r"\[[^\]]*+\]|\([\w,']*+\)"
_PLAIN_NAME = re.compile(rf"[A-Za-z_](?:[\w']|\.\w|{_INDEX})*+", re.ASCII)
_BEFORE_OPERATOR = re.compile(r"(\w++)[,/^]")


def looks_typed(model: Model) -> bool:
    names = model.columns.keys()
    # Solvers allow 'x,y' and 'x/2' as names.
    if any((head := _BEFORE_OPERATOR.match(name)) and head[1] in names for name in names):
        return True
    return not model.native and (
        model.has_loose_terms
        or not names.isdisjoint(model.on_the_right - model.on_the_left)
        or any(_may_be_a_formula(name, model) for name in names)
        or _has_misspelt_name(model)
        or (states_signs(model) and len(_settled(model)) < len(names))
    )


def states_signs(model: Model) -> bool:
    return any(limit.is_sign_statement for limit in model.limits)


def conflict_of_signs(model: Model) -> Limit | None:
    """A line that lets a variable be negative in typed text, though not for a solver."""
    nonnegative = {
        limit.variable for limit in model.limits if limit.relation != "<=" and limit.value >= 0
    }
    for limit in model.limits:
        if limit.variable in nonnegative or limit.variable in model.lower:
            continue
        if limit.is_sign_statement or (limit.relation != "<=" and limit.value < 0):
            return limit
    return None


def _settled(model: Model) -> set[str]:
    return set(model.lower) | {
        limit.variable
        for limit in model.limits
        if limit.relation != "<=" or limit.is_sign_statement
    }


def _may_be_a_formula(name: str, model: Model) -> bool:
    """Such as x², abs(x), x.y or xy."""
    if not _PLAIN_NAME.fullmatch(name):
        return True
    if any(part != name and part in model.columns for part in re.split(r"[.()]", name)):
        return True
    return any(
        name[:cut] in model.columns and name[cut:] in model.columns for cut in range(1, len(name))
    )


def _has_misspelt_name(model: Model) -> bool:
    """Such as X1 or x_1 beside x1, unless a row that holds both shows that they differ."""
    spellings = defaultdict(set)
    for name in model.columns:
        spellings[name.lower().replace("_", "")].add(name)
    twins = [names for names in spellings.values() if len(names) > 1]
    return bool(twins) and not any(
        names <= row.coefficients.keys() for names in twins for row in model.rows
    )

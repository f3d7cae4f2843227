"""Confirms that the answer can be read off the final tableau, as the studies of it say."""

from simplex_docs.exact import ONE, ZERO, dot
from simplex_docs.trace import Check, Optimal, Step, Trace


def answer_is_read(trace: Trace, final: Step, optimum: Optimal) -> Check:
    form = trace.form
    values = dict(zip(final.basis, final.rhs, strict=True))
    x = tuple(
        change.offset + dot(change.signs, [values.get(j, ZERO) for j in change.columns])
        for change in form.substitutions
    )
    weights = dict(zip(final.phase.kept_rows, final.dual, strict=True))
    prices = tuple(
        (-ONE if row.negated else ONE) * weights.get(i, ZERO)
        for i, row in enumerate(form.rows)
        if row.constraint is not None
    )
    return Check("final-tableau", (x, prices) == (optimum.x, optimum.dual))

"""Joins a method to the checks: the only way to obtain a trace."""

from simplex_docs.checks.auditor import Auditor
from simplex_docs.methods import two_phase
from simplex_docs.options import Options
from simplex_docs.problem import Problem
from simplex_docs.trace import Trace


def solve(problem: Problem, options: Options) -> Trace:
    form = two_phase.prepare(problem, options)
    auditor = Auditor(problem, form)
    return auditor.conclude(two_phase.solve(problem, form, options, auditor.inspect))

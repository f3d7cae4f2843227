"""Joins a method to the checks: the only way to obtain a trace.

A run of tableaux is a module of `methods` with `prepare` and `solve`. A study adds one record to
the trace: `methods.NAME.study` makes it, `checks.NAME.audit` confirms it, and it is kept in the
field NAME. Modules are imported when first needed.
"""

from dataclasses import replace
from importlib import import_module

from simplex_docs.checks.auditor import Auditor
from simplex_docs.options import Options
from simplex_docs.problem import Problem
from simplex_docs.trace import Trace

_RUNS = {"two-phase": "two_phase", "big-m": "big_m", "dual": "dual_simplex", "revised": "revised"}


def solve(problem: Problem, options: Options) -> Trace:
    if options.method in _RUNS:
        trace = _run(problem, options, _RUNS[options.method])
    else:
        # A method without tableaux is a study, which must agree with the simplex method's verdict.
        import_module(f"simplex_docs.methods.{options.method}").admit(problem, options)
        trace = _run(problem, replace(options, keep_steps=False), "two_phase")
    for name in options.studies:
        record = import_module(f"simplex_docs.methods.{name}").study(trace)
        confirmed = import_module(f"simplex_docs.checks.{name}").audit(trace, record)
        trace = replace(trace, **{name: confirmed})
    return trace


def _run(problem: Problem, options: Options, name: str) -> Trace:
    method = import_module(f"simplex_docs.methods.{name}")
    form = method.prepare(problem, options)
    auditor = Auditor(problem, form)
    return auditor.conclude(method.solve(problem, form, options, auditor.inspect))

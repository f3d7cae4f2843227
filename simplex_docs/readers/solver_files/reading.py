"""Choosing the reader, and choosing between a solver's reading and the typed one."""

from importlib import import_module

from simplex_docs.errors import SimplexDocsError
from simplex_docs.problem import Assumption, Problem
from simplex_docs.readers.solver_files import doubts
from simplex_docs.readers.solver_files.detection import Candidate
from simplex_docs.readers.solver_files.model import Model, Refusal
from simplex_docs.readers.source import Source

# Each format's name in messages, its module and its function.
_READERS = {
    "cplex": ("CPLEX LP", "cplex", "read"),
    "lp-solve": ("lp_solve LP", "lp_solve", "read"),
    "lindo": ("LINDO", "lindo", "read"),
    "mps": ("MPS", "mps", "read"),
    "fixed-mps": ("fixed MPS", "mps", "read_fixed"),
    "free-mps": ("free MPS", "mps", "read_free"),
}


def read_model(source: Source, input_format: str) -> Model:
    _, module, function = _READERS[input_format]
    model: Model = getattr(import_module(f"{__package__}.{module}"), function)(source)
    return model


def read_detected(
    source: Source, possible: list[Candidate], *, relax: bool, assume: Assumption | None
) -> Problem | None:
    for input_format, marked in possible:
        try:
            model = read_model(source, input_format)
        except Refusal:
            raise
        except SimplexDocsError as error:
            if not marked:
                continue
            raise SimplexDocsError(
                f"{error}\nThe file was read as {_READERS[input_format][0]}. "
                "If it is something else, name that with --input-format."
            ) from None
        model.native |= marked
        if input_format == "mps":
            return model.problem(relax=relax)
        return _typed_instead(model, possible, relax, assume) or model.problem(relax=relax)
    return None


def _typed_instead(
    model: Model, possible: list[Candidate], relax: bool, assume: Assumption | None
) -> Problem | None:
    """The typed reading, where that is the better one. Two different readings are refused."""
    # The typed reader's entry point calls this package, so it cannot be imported any sooner.
    from simplex_docs.readers import read_problem

    conflict = None if model.native else doubts.conflict_of_signs(model)
    doubtful = conflict is not None or doubts.looks_typed(model)
    if not doubtful and (model.native or not (assume or doubts.states_signs(model))):
        return None
    remedy = " ".join(
        f"If this is {_READERS[name][0]}, pass --input-format {name}." for name, _ in possible
    )
    try:
        typed = read_problem(model.source, assume=assume, relax=relax, input_format="typed")
    except SimplexDocsError as error:
        if doubtful or assume == "free":
            raise SimplexDocsError(f"{error}\n{remedy}") from None
        return None
    if conflict and not assume:
        raise model.source.error_at(
            conflict.offset,
            f"this is ambiguous: in typed text it lets '{conflict.variable}' be negative, but in "
            "a solver's file it does not. For the first meaning, pass --input-format typed. "
            + remedy,
        )
    return typed

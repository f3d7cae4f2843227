"""Worked, verified simplex solutions. The names in `__all__` are public; all else is private."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from simplex_docs.errors import SimplexDocsError
from simplex_docs.version import __version__ as __version__

if TYPE_CHECKING:
    from simplex_docs.api import read_problem, render_solution, solve
    from simplex_docs.matrices import problem_from_matrices

__all__ = ["SimplexDocsError", "problem_from_matrices", "read_problem", "render_solution", "solve"]


def __getattr__(name: str) -> Any:
    # SymPy is slow to import, and the command's --help should not wait for it.
    if name not in __all__:
        raise AttributeError(f"module 'simplex_docs' has no attribute '{name}'")
    module = "matrices" if name == "problem_from_matrices" else "api"
    return getattr(import_module(f"simplex_docs.{module}"), name)


def __dir__() -> list[str]:
    return [*__all__, "__version__"]

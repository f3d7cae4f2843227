"""Takes hand computations of one problem from their text to their marking."""

from collections.abc import Callable
from dataclasses import replace

from simplex_docs.errors import SimplexDocsError, VerificationError
from simplex_docs.jobs import read_job
from simplex_docs.layers import Layers
from simplex_docs.options import TABLEAU_METHODS
from simplex_docs.readers import Source
from simplex_docs.teaching.marking.marker import mark
from simplex_docs.teaching.marking.reading import read_work
from simplex_docs.view.marking.paper import Paper


class Checker:
    """Solves the problem once, however many papers there are."""

    def __init__(self, source: Source, layers: Layers) -> None:
        job = read_job(source, layers)
        asked = {**layers.folder.values, **job.layers.front_matter.values, **layers.given.values}
        self.warnings, self.files = list(job.warnings), job.files
        # A style's default rule is a habit of its book, which the writer need not share.
        self._rule = asked.get("rule")
        # What the problem's file asks of its worked solution does not bear on a report.
        settings = replace(
            job.settings,
            format=asked.get("format", "text"),
            detail="normal",
            layout="solution",
            dual=False,
            sensitivity=False,
        )
        if settings.method not in TABLEAU_METHODS:
            self.warnings.append(
                f"the method '{settings.method}' has no full tableaux, so the work is checked "
                "against the method 'two-phase'."
            )
            settings = replace(settings, method="two-phase")
        solved = replace(job, settings=settings).solve()
        shown = replace(settings, detail=layers.given.values.get("detail", "normal"))
        self.solved = replace(solved, settings=shown)

    def paper(self, name: str, load: Callable[[str], Source]) -> Paper:
        """A file that cannot be read or marked gives a paper that says why."""
        trace, style = self.solved.trace, self.solved.style
        # A file's name need not be UTF-8.
        shown = "<stdin>" if name == "-" else _printable(name)
        try:
            tableaux = read_work(load(name), trace, style)
            return Paper(shown, tableaux, mark(trace, style, tableaux, rule=self._rule))
        except VerificationError:
            raise
        except SimplexDocsError as error:
            fault = _printable(str(error))
            return Paper(shown, fault=fault if fault.startswith(shown) else f"{shown}: {fault}")


def _printable(text: str) -> str:
    return text.encode(errors="replace").decode()

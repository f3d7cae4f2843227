"""Takes hand computations of one problem from their text to their marking."""

from collections.abc import Callable
from dataclasses import replace

from simplex_docs.errors import SimplexDocsError, VerificationError
from simplex_docs.jobs import read_job
from simplex_docs.layers import Layers
from simplex_docs.options import TABLEAU_METHODS
from simplex_docs.readers import Source
from simplex_docs.records.marking import Verdict
from simplex_docs.teaching.marking.marker import mark
from simplex_docs.teaching.marking.reading import read_work
from simplex_docs.teaching.marking.stated import misstated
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
        passed_over: list[int] = []
        try:
            source = load(name)
            tableaux = read_work(source, trace, style, passed_over)
            marking = mark(trace, style, tableaux, rule=self._rule)
        except VerificationError:
            raise
        except SimplexDocsError as error:
            fault = _printable(str(error))
            return Paper(shown, fault=fault if fault.startswith(shown) else f"{shown}: {fault}")
        self.warnings += [
            f"{shown}:{line}: these numbers are too few for a tableau, and were not checked."
            for line in passed_over
        ]
        if wrong := self._misstated(source, tableaux[-1].line, marking.verdict):
            self.warnings.append(
                f"{shown}: the work ends by stating {', '.join(wrong)}, which is not what its "
                "last tableau gives. The verdict is on the tableau."
            )
        return Paper(shown, tableaux, marking)

    def _misstated(self, source: Source, line: int, verdict: Verdict) -> list[str]:
        """A right tableau may yet be read off wrongly."""
        if not verdict.right or verdict.objective is None:
            return []
        problem = self.solved.trace.problem
        due = dict(zip(problem.variables, verdict.x, strict=True))
        due.setdefault(problem.objective_name or "z", verdict.objective)
        return misstated(source.text.split("\n")[line - 1 :], due)


def _printable(text: str) -> str:
    return text.encode(errors="replace").decode()

"""Takes a problem from its text to its trace, under the settings that apply to it."""

from dataclasses import dataclass, replace
from pathlib import Path

from simplex_docs.errors import SimplexDocsError
from simplex_docs.layers import Layers, file_layer
from simplex_docs.options import ChoiceError
from simplex_docs.problem import Problem
from simplex_docs.readers import Source, read_problem
from simplex_docs.render.solutions import Solved
from simplex_docs.resolving import resolve
from simplex_docs.settings import Settings
from simplex_docs.sizes import printed_size, refuse_if_unreadable
from simplex_docs.solving import solve
from simplex_docs.style import Style
from simplex_docs.trace import Trace


@dataclass(frozen=True)
class Job:
    """A problem whose settings are all decided."""

    problem: Problem
    style: Style
    settings: Settings
    layers: Layers

    @property
    def warnings(self) -> tuple[str, ...]:
        return (*self.problem.warnings, *self.settings.warnings)

    @property
    def files(self) -> list[Path]:
        """What was read beside the problem, which no output may overwrite."""
        folder = self.layers.folder.source
        return [*map(Path, self.style.files), *([Path(folder.name)] if folder else [])]

    def solve(self, known: Trace | None = None) -> Solved:
        """`known` is an earlier trace of the problem, used again if the same options lead to it."""
        options = self.settings.options(self.style.naming)
        try:
            trace = known if known and known.options == options else solve(self.problem, options)
            if self.settings.detail == "full" and self.settings.format != "json":
                # Spelling out the products multiplies each tableau by its number of rows.
                entries = sum(printed_size(step) * len(step.rhs) for step in trace.steps)
                refuse_if_unreadable(entries, "--detail normal, or --detail answer")
        except SimplexDocsError as error:
            raise self._placed(error) from None
        return Solved(trace, self.style, self.settings)

    def _placed(self, error: SimplexDocsError) -> SimplexDocsError:
        """The error with the name of the problem's file, and the place of any setting at fault."""
        if (own := self.layers.front_matter.source) is None:
            return error
        if isinstance(error, ChoiceError) and (source := self.layers.source_of(error.setting)):
            message = str(error) if source is own else f"for {own.name}, {error}"
            return source.error_at_key(error.setting, message)
        error.args = (f"{own.name}: {error}",)
        return error


def read_source(source: Source, layers: Layers) -> Problem:
    """The problem, carrying its front matter's settings once they are known to be legal."""
    return _read(source, replace(layers, front_matter=file_layer(source)))


def _read(source: Source, layers: Layers) -> Problem:
    settings = layers.settings()
    problem = read_problem(
        source, assume=settings.assume, relax=settings.relax, input_format=settings.input_format
    )
    return replace(problem, settings=tuple(layers.front_matter.values.items()))


def read_job(source: Source, layers: Layers) -> Job:
    layers = replace(layers, front_matter=file_layer(source))
    return plan(_read(source, layers), layers)


def plan(problem: Problem, layers: Layers) -> Job:
    return Job(problem, *resolve(layers), layers)

"""Words each question, and sets the questions of a version as its paper or its key."""

from collections import Counter
from collections.abc import Sequence
from contextlib import AbstractContextManager, nullcontext
from dataclasses import dataclass, replace
from fractions import Fraction
from pathlib import Path
from typing import Any

from simplex_docs.options import OWN_TIE_RULES, ForcedPivot
from simplex_docs.prose import Run
from simplex_docs.render.formats import Document, typeset
from simplex_docs.render.latex_exam import typeset_exam
from simplex_docs.render.solutions import Solved
from simplex_docs.render.template_folder import TemplateFolder
from simplex_docs.render.wording import compose
from simplex_docs.teaching.exams.answers import answer_cells
from simplex_docs.teaching.exams.exam_file import Exam, Question
from simplex_docs.teaching.exams.marks import decimal, mark_scheme
from simplex_docs.teaching.exams.versions import Version
from simplex_docs.trace import Trace
from simplex_docs.view.nodes import Heading, Node, Paragraph
from simplex_docs.view.solution import SolutionView

# Markdown has no lengths, so an empty paragraph stands for a centimetre.
_EMPTY_LINE = Paragraph((Run(r"\quad", math=True),))


@dataclass(frozen=True)
class Part:
    """A question as one document shows it."""

    heading: Node
    nodes: list[Node]
    whole_points: int | None
    room_cm: int = 0
    tableaux: int = 0


@dataclass(frozen=True)
class Worded:
    paper: Part
    key: Part
    answer: tuple[str, str, str]
    warnings: tuple[str, ...]


class _PaperView(SolutionView):
    """Has as many blanks as the examiner asked for: a number fitted to the run would be a hint."""

    def __init__(self, solved: Solved, tableaux: int) -> None:
        super().__init__(solved.trace, solved.style, solved.settings)
        self._tableaux = tableaux

    def part(self, name: str) -> Any:
        part, count = super().part(name), self._tableaux
        if name != "blanks" or self.method in ("algebraic", "graphical"):
            return part
        phases = [
            replace(phase, copies=range(at * count + 1, (at + 1) * count + 1))
            for at, phase in enumerate(part.phases)
        ]
        return {"phases": phases}


class Printer:
    def __init__(self, exam: Exam) -> None:
        self._exam, folder = exam, exam.settings.templates
        self._own = None if folder is None else TemplateFolder(folder)
        self._total = decimal(sum((question.points for question in exam.questions), Fraction()))

    def word(self, question: Question, solved: Solved) -> Worded:
        trace, view = solved.trace, _PaperView(solved, question.tableaux)
        shared = {"solution": view, "notation": view.notation, "points": decimal(question.points)}
        heading, *asked = self._compose(
            "exam_question", question=question, **shared, **_task(trace, view.notation.columns)
        )
        blanks = self._compose("blanks", **shared) if question.tableaux else []
        working = self._compose("document", solutions=[view])
        scheme = self._compose("exam_marks", **shared, **_marking(view, trace, question.points))
        whole = int(question.points) if question.points.denominator == 1 else None
        doubts = (*trace.problem.warnings, *solved.settings.warnings, *_shortage(question, trace))
        return Worded(
            Part(heading, asked + blanks, whole, question.room_cm, question.tableaux),
            Part(heading, asked + scheme + _after_statement(working), whole),
            answer_cells(trace),
            tuple(f"in question {question.number}: {doubt}" for doubt in doubts),
        )

    def document(self, version: Version, worded: list[Worded], key: bool, stem: str) -> Document:
        exam, parts = self._exam, [one.key if key else one.paper for one in worded]
        facts = {"exam": exam, "version": version, "key": key, "total": self._total}
        head = self._compose("exam_head", **facts)
        nodes = list(head)
        for part in parts:
            nodes += [part.heading, *part.nodes, *[_EMPTY_LINE] * part.room_cm]
        with self._blamed():
            if exam.settings.format == "markdown":
                return typeset(nodes, exam.style, exam.settings, stem, self._own)
            footer = self._compose("exam_footer", **facts)
            pieces = {"head": head, "footer": footer, "questions": parts, "key": key}
            return typeset_exam(nodes, exam.style, exam.settings, self._own, pieces)

    def files(self) -> tuple[Path, ...]:
        return self._own.files() if self._own else ()

    def warnings(self) -> tuple[str, ...]:
        return self._own.warnings() if self._own else ()

    def _compose(self, template: str, **variables: Any) -> list[Node]:
        with self._blamed():
            return compose(template, self._own, **variables)

    def _blamed(self) -> AbstractContextManager[None]:
        return self._own.blamed() if self._own else nullcontext()


def _task(trace: Trace, names: Sequence[str]) -> dict[str, Any]:
    """What the settings prescribe, under the style's names, which the settings need not use."""
    forced = []
    for at, (_, leaving) in _forced(trace).items():
        step = trace.steps[at]
        if step.pivot:
            forced.append((names[step.pivot.column], leaving and names[step.basis[step.pivot.row]]))
        elif step.unbounded_column is not None:
            forced.append((names[step.unbounded_column], None))
    start = trace.steps[0].basis if trace.options.basis and trace.steps else ()
    return {
        "artificial": len(trace.form.columns) > trace.form.real_width and not start,
        "basis": [names[column] for column in start],
        "forced": forced,
    }


def _forced(trace: Trace) -> dict[int, ForcedPivot]:
    """Each prescribed pivot, by the index of its step."""
    steps = (
        at
        for at, step in enumerate(trace.steps)
        if step.forced_column
        or (step.pivot and "forced" in (step.pivot.column_rule, step.pivot.row_rule))
    )
    return dict(zip(steps, trace.options.pivots, strict=False))


def _marking(view: SolutionView, trace: Trace, points: Fraction) -> dict[str, Any]:
    steps = [step for phase in view.phases for step in phase.steps]
    marks = [
        {"kind": m.kind, "steps": [steps[i] for i in m.steps], "points": decimal(m.points)}
        for m in mark_scheme(trace, points)
    ]
    # A tie leaves no choice where the paper names the pivot, or a rule that breaks it.
    forced, ties = _forced(trace), []
    for at, step in enumerate(steps):
        if not step.pivot:
            continue
        entering, leaving = forced.get(at, (None, None))
        columns = [] if entering else step.pivot.tied_columns
        rows = [] if leaving or trace.options.rule in OWN_TIE_RULES else step.pivot.tied_rows
        for move, names in (("enter", columns), ("leave", rows)):
            if len(names) > 1:
                ties.append({"number": step.number, "move": move, "names": names})
    return {"marks": marks, "ties": ties}


def _after_statement(nodes: Sequence[Node]) -> list[Node]:
    """A solution from its first section on, with its headings one level down."""
    sections = (at for at, n in enumerate(nodes) if isinstance(n, Heading) and n.level > 1)
    return [
        replace(node, level=min(node.level + 1, 4)) if isinstance(node, Heading) else node
        for node in nodes[next(sections, 0) :]
    ]


def _shortage(question: Question, trace: Trace) -> list[str]:
    needed = max(Counter(step.phase.number for step in trace.steps).values(), default=0)
    if not 0 < question.tableaux < needed:
        return []
    return [f"a solution takes {needed} tableaux, and the paper has only {question.tableaux}."]

"""Makes the files of an exam, one version at a time."""

from collections.abc import Iterable
from pathlib import Path

from simplex_docs.teaching.exams import answers
from simplex_docs.teaching.exams.drawing import Drawer
from simplex_docs.teaching.exams.exam_file import Exam, Question
from simplex_docs.teaching.exams.folder import staging
from simplex_docs.teaching.exams.pages import Printer, Worded
from simplex_docs.teaching.exams.versions import Version

_ENDINGS = {"latex": ".tex", "markdown": ".md", "pdf": ".pdf"}
_ANSWERS = "answers.csv"
_MOST_NAMED = 10


def build(exam: Exam, versions: Iterable[Version], folder: Path) -> list[str]:
    """Write everything or nothing, and return the warnings."""
    printer, ending = Printer(exam), _ENDINGS[exam.settings.format]
    drawers = {question.number: Drawer(question, exam.seed) for question in exam.questions}
    fixed: dict[int, Worded] = {}
    warnings: dict[str, None] = {}

    def worded(question: Question, version: Version) -> Worded:
        if question.number in fixed:
            return fixed[question.number]
        made = printer.word(question, drawers[question.number].solved(version))
        if question.kind == "problem":
            fixed[question.number] = made
        warnings.update(dict.fromkeys(made.warnings))
        return made

    with staging(folder) as staged:
        staged.append(_ANSWERS, answers.header())
        for version in versions:
            parts = [worded(question, version) for question in exam.questions]
            for side in ("paper", "key"):
                stem = f"{side}-{version.stem}"
                document = printer.document(version, parts, side == "key", stem)
                warnings.update(dict.fromkeys(document.warnings))
                for name, content in {
                    stem + ending: document.content,
                    **document.companions,
                }.items():
                    staged.append(name, content)
            paper = f"paper-{version.stem}{ending}"
            for number, part in enumerate(parts, 1):
                staged.append(_ANSWERS, answers.row(version, number, part.answer, paper))
        leftovers = staged.publish([*exam.inputs, *printer.files()])
    repeats = [
        f"in question {number}, {len(drawer.repeats):,} of the problems drawn came up before "
        f"({_sharers(drawer.repeats)}). A looser recipe or another seed gives more variety."
        for number, drawer in drawers.items()
        if drawer.repeats
    ]
    return [*warnings, *printer.warnings(), *repeats, *leftovers]


def _sharers(pairs: list[tuple[Version, Version]]) -> str:
    """Who is better not seated together."""
    named = [
        " and ".join(each.student.name if each.student else each.label for each in pair)
        for pair in pairs[:_MOST_NAMED]
    ]
    return "; ".join(named + ["and others"] * (len(pairs) > _MOST_NAMED))

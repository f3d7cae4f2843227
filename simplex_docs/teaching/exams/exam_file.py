"""Reads an exam file."""

import datetime
import json
from collections.abc import Mapping
from dataclasses import dataclass, replace
from fractions import Fraction
from pathlib import Path

from simplex_docs.errors import SimplexDocsError
from simplex_docs.inputs import load_file, load_toml_file
from simplex_docs.jobs import Job, read_job
from simplex_docs.layers import Layer, Layers, command_layers
from simplex_docs.prose import Run
from simplex_docs.resolving import resolve
from simplex_docs.settings import Settings, checked, spelled
from simplex_docs.style import Style
from simplex_docs.teaching.exams.roster import read_roster
from simplex_docs.teaching.exams.tables import Table, split_tables
from simplex_docs.teaching.exams.versions import Version, lettered, personal
from simplex_docs.teaching.generating import Recipe, read_recipe
from simplex_docs.view.grid import Runs

FORMATS = ("latex", "markdown", "pdf")
_DOCUMENT_SETTINGS = ("format", "markdown", "paper", "templates")
_QUESTION_SETTINGS = (
    *("method", "rule", "ties", "basis", "pivots", "style", "detail", "dual", "sensitivity"),
    *("figure", "input-format", "assume", "relax"),
)
_EXAM_KEYS = ("course", "title", "date", "instructions", "seed", "versions", "roster", "question")
_QUESTION_KEYS = ("problem", "like", "generate", "id", "points", "ask", "room", "tableaux")
_USUAL_ROOM_CM = 14


@dataclass(frozen=True)
class Question:
    number: int
    # What its problems are drawn from, beside the exam's seed and the version.
    identity: str
    # "problem", "like" or "generate".
    kind: str
    origin: Job | Recipe
    layers: Layers
    points: Fraction
    ask: tuple[Runs, ...]
    room_cm: int
    tableaux: int
    table: Table


@dataclass(frozen=True)
class Exam:
    course: Runs
    title: Runs
    date: Runs
    instructions: tuple[Runs, ...]
    seed: str
    versions: list[Version]
    questions: list[Question]
    style: Style
    settings: Settings
    inputs: list[Path]
    warnings: list[str]


def read_exam(path: Path, given: Mapping[str, object]) -> Exam:
    """`given` are the command line's settings, which win over the file's."""
    top, tables = split_tables(load_toml_file(path))
    top.allow_only([*_EXAM_KEYS, *_DOCUMENT_SETTINGS, *_QUESTION_SETTINGS])
    if not tables:
        raise top.source.error("there is no question. Begin each with a line [[question]].")
    command = command_layers({**given, "layout": "solution", "fragment": False})
    shared = {"format": "latex", **_settings(top)}
    # The exam's settings rank between the command line and a problem's front matter.
    layers = replace(command, given=Layer({**shared, **command.given.values}))
    style, settings = _resolved(top, layers)
    if settings.format not in FORMATS:
        raise top.error("format", "an exam's format is latex, markdown or pdf.")
    questions = [_question(n, table, shared, command) for n, table in enumerate(tables, 1)]
    _refuse_twins(questions)
    inputs = [path, *(q.table.path(q.kind) for q in questions if q.kind != "generate")]
    warnings: list[str] = []
    if top.one_of("versions", "roster") == "versions":
        versions = lettered(top.whole("versions", 1, 10_000))
    else:
        inputs.append(top.path("roster"))
        try:
            students, warnings = read_roster(inputs[-1])
        except SimplexDocsError as error:
            raise top.error("roster", str(error)) from None
        versions = personal(students)
    if "seed" not in top.values and any(question.kind != "problem" for question in questions):
        raise top.error("", "new problems need a seed. Add a line such as seed = 4711 at the top.")
    return Exam(
        top.line("course"),
        top.line("title"),
        _date(top),
        top.prose("instructions"),
        top.word("seed"),
        versions,
        questions,
        style,
        settings,
        inputs,
        warnings,
    )


def _date(top: Table) -> Runs:
    date = top.values.get("date")
    if isinstance(date, datetime.datetime):
        return (Run(f"{date:%Y-%m-%d %H:%M}"),)
    return (Run(date.isoformat()),) if isinstance(date, datetime.date) else top.line("date")


def _settings(table: Table) -> dict[str, object]:
    keys = (*_DOCUMENT_SETTINGS, *_QUESTION_SETTINGS)
    values = {key: value for key, value in table.values.items() if spelled(key) in keys}
    return checked(values, table.error, Path(table.source.name).parent)


def _resolved(table: Table, layers: Layers) -> tuple[Style, Settings]:
    try:
        return resolve(layers)
    except SimplexDocsError as error:
        raise (table.error("style", str(error)) if "style" in table.values else error) from None


def _question(number: int, table: Table, shared: dict[str, object], command: Layers) -> Question:
    table.allow_only([*_QUESTION_KEYS, *_QUESTION_SETTINGS])
    kind = table.one_of("problem", "like", "generate")
    values = {**shared, **_settings(table), **command.given.values}
    layers = replace(command, given=Layer(values))
    _resolved(table, layers)
    origin: Job | Recipe
    written = table.values[kind]
    if kind == "generate":
        if not isinstance(written, dict):
            raise table.error(kind, "write the recipe as generate = { variables = 3, ... }.")
        origin = read_recipe(written, table.error)
        written = {spelled(key): value for key, value in written.items()}
    else:
        path = table.path(kind)
        try:
            origin = read_job(load_file(path), layers)
        except SimplexDocsError as error:
            # A fault inside the file has a place of its own.
            raise (error if "\n" in str(error) else table.error(kind, str(error))) from None
        # Moving the file to another folder must not change anyone's problem.
        layers, written = origin.layers, path.name
    tableaux = table.whole("tableaux", 0, 30)
    return Question(
        number,
        table.word("id") or json.dumps([kind, written], sort_keys=True, default=str),
        kind,
        origin,
        layers,
        table.hundredths("points", 1000),
        table.prose("ask"),
        table.whole("room", 0, 200, 3 if tableaux else _USUAL_ROOM_CM),
        tableaux,
        table,
    )


def _refuse_twins(questions: list[Question]) -> None:
    """Telling them apart by position would change one of them when a third is inserted."""
    first: dict[str, int] = {}
    for question in questions:
        if question.kind == "problem":
            continue
        twin = first.setdefault(question.identity, question.number)
        if twin != question.number:
            raise question.table.error(
                "id",
                f"questions {twin} and {question.number} would draw the same problems. "
                'Give the newer one an id of its own, such as id = "second".',
            )

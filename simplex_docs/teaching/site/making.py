"""Solves one problem of a site, and sets its page's body and its downloads."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path
from posixpath import basename
from typing import Any

from simplex_docs.eliminating import checked_elimination, read_system_job
from simplex_docs.errors import SimplexDocsError
from simplex_docs.inputs import read_bytes
from simplex_docs.jobs import Job, read_job
from simplex_docs.layers import Layers, file_layer
from simplex_docs.problem import Problem
from simplex_docs.prose import Run, parse_prose
from simplex_docs.readers import Source, load_source, read_equations
from simplex_docs.render.documents import write_with
from simplex_docs.render.formats import Document, typeset, typeset_html
from simplex_docs.render.html import Html
from simplex_docs.render.markdown import Markdown
from simplex_docs.render.plain_math import plain_math
from simplex_docs.render.template_folder import TemplateFolder
from simplex_docs.settings import SYSTEM_SETTINGS, is_path
from simplex_docs.teaching.site.digests import Dependencies, digest
from simplex_docs.teaching.site.facts import facts_of_elimination, facts_of_solution
from simplex_docs.teaching.site.practice import practice_markup
from simplex_docs.teaching.site.records import Entry, Made, ProblemFile, Refused, Site
from simplex_docs.teaching.site.sources import PROBLEM_ENDINGS, readable
from simplex_docs.view.elimination import EliminationView
from simplex_docs.view.grid import Runs
from simplex_docs.view.nodes import Heading, Node
from simplex_docs.view.solution import SolutionView

_TEASER_LENGTH = 170


class Maker:
    def __init__(self, site: Site, layers: Layers) -> None:
        self._site, self._layers = site, layers
        self._dependencies = Dependencies(site.folder)

    def make(self, file: ProblemFile) -> Made | Refused:
        path = self._site.folder / file.name
        uses: dict[str, str] = {}
        is_problem = not file.doubtful
        try:
            content = read_bytes(path)
            source = load_source(content, str(path))
            uses |= self._dependencies.note(_named_files(source))
            job, is_system = self._read(source)
            is_problem = True
            uses |= self._dependencies.note(
                filter(None, [*job.style.files, job.settings.templates])
            )
            return self._solve(file, job, is_system, content, uses)
        except SimplexDocsError as error:
            message = _naming(path, str(error))
        except Exception as error:
            # Even a fault of ours must not cost the other problems their pages.
            message = f"{path}: simplex-docs failed on this problem: {error!r}. Please report it."
        return Refused(message if is_problem else f"passed over {message}", is_problem, uses)

    def _read(self, source: Source) -> tuple[Job, bool]:
        """The job, and whether it is a system of equations and not a linear program."""
        try:
            return _as_page(read_job(source, self._layers)), False
        except SimplexDocsError as error:
            try:
                read_equations(source)
            except SimplexDocsError:
                raise error from None
        return _as_page(read_system_job(source, self._layers, SYSTEM_SETTINGS)), True

    def _solve(
        self, file: ProblemFile, job: Job, is_system: bool, content: bytes, uses: dict[str, str]
    ) -> Made:
        variables: dict[str, Any]
        practice = ""
        if is_system:
            record = checked_elimination(job.problem)
            view, detail = EliminationView(record, job.style), job.settings.shown_detail
            template, variables = "elimination", {"elimination": view, "detail": detail}
            facts = facts_of_elimination(record)
        else:
            solved = job.solve()
            views = [SolutionView(solved.trace, job.style, job.settings)]
            template, variables = "document", {"solutions": views}
            facts = facts_of_solution(solved.trace)
            if self._site.format == "html":
                practice = practice_markup(solved)

        path = self._site.folder / file.name
        ending = path.suffix.lower() if path.suffix.lower() in PROBLEM_ENDINGS else ".txt"
        downloads = {"problem": file.download(ending), "latex": file.download(".tex")}
        if self._site.format == "html":
            downloads["markdown"] = file.download(".md")
        title = _prose(job.problem.title) or (Run(readable(path.stem)),)

        def setter(nodes: Sequence[Node], own: TemplateFolder | None) -> Document:
            # The wording is composed once, and set in every format.
            page = _set_page(nodes if job.problem.title else _titled(nodes, title), job, file, own)
            files, warnings = dict(page.companions), page.warnings
            for kind in ("latex", "markdown"):
                if kind in downloads:
                    download = _set_download(nodes, job, kind, own)
                    files[downloads[kind]] = download.content
                    warnings += download.warnings
            return Document(page.content, files, tuple(f"{path}: {each}" for each in warnings))

        document = write_with(setter, template, job.settings, variables)
        # The digest of a folder of templates leaves out the other files that they include.
        included = (each for each in document.inputs if each.suffix != ".j2")
        return Made(
            entry=self._entry(job.problem, title, facts),
            body=document.content.decode() + practice,
            downloads=downloads,
            files={downloads["problem"]: content, **document.companions},
            digest=digest(content),
            uses=uses | self._dependencies.note(included),
            warnings=(*job.warnings, *document.warnings),
        )

    def _entry(self, problem: Problem, title: Runs, facts: dict[str, Any]) -> Entry:
        story = _prose(problem.story)
        write = Html().inline if self._site.format == "html" else _markdown_line
        tags = dict.fromkeys(" ".join(tag.split()) for tag in problem.tags if tag.strip())
        teaser = tuple(_opening(story))
        return Entry(_plain(title), write(title), write(teaser), _plain(story), list(tags), facts)


def _as_page(job: Job) -> Job:
    """A site shows whole solutions, whatever layout a file asks of `solve`."""
    return replace(job, settings=replace(job.settings, layout="solution", fragment=False))


def _set_page(
    nodes: Sequence[Node], job: Job, file: ProblemFile, own: TemplateFolder | None
) -> Document:
    if job.settings.format == "html":
        return typeset_html(nodes, job.style, job.settings, own, "body")
    name = basename(file.place)
    page = typeset(nodes, job.style, job.settings, name, own)
    folder = file.place.removesuffix(name)
    pictures = {folder + at: svg for at, svg in page.companions.items()}
    return replace(page, companions=pictures)


def _set_download(
    nodes: Sequence[Node], job: Job, format: str, own: TemplateFolder | None
) -> Document:
    # A download is one file, so it can have no pictures beside it.
    flavour = None if job.settings.markdown == "svg" else job.settings.markdown
    settings = replace(job.settings, format=format, markdown=flavour)
    return typeset(nodes, job.style, settings, None, own)


def _named_files(source: Source) -> list[str]:
    """What the front matter refers to, which a watcher must follow even while it is faulty."""
    values = file_layer(source).values
    style = [values["style"]] if is_path(values.get("style", "standard")) else []
    return style + ([values["templates"]] if "templates" in values else [])


def _naming(path: Path, message: str) -> str:
    return message if str(path) in message else f"{path}: {message}"


def _titled(nodes: Sequence[Node], title: Runs) -> list[Node]:
    return [
        replace(node, text=title) if isinstance(node, Heading) and node.level == 1 else node
        for node in nodes
    ]


def _prose(text: str | None) -> Runs:
    """All the paragraphs as one."""
    return next(iter(parse_prose(" ".join((text or "").split()))), ())


def _plain(runs: Runs) -> str:
    return "".join(plain_math(run.text) if run.math else run.text for run in runs)


def _markdown_line(runs: Runs) -> str:
    """A matrix would take lines of its own, which a link cannot hold."""
    flat = (Run(plain_math(run.text)) if run.math and r"\\" in run.text else run for run in runs)
    return Markdown().inline(tuple(flat))


def _opening(story: Runs) -> Iterator[Run]:
    """The first sentences if they are short enough, or else the first words."""
    room = _TEASER_LENGTH
    for run in story:
        if run.math or len(run.text) <= room:
            room -= len(_plain((run,)))
            yield run
            continue
        fitting = run.text[: max(room, 0) + 1]
        sentences, words = fitting.rpartition(". ")[0], fitting.rpartition(" ")[0] or fitting
        ends_well = sentences and len(fitting) - len(sentences) < _TEASER_LENGTH * 0.6
        yield Run(f"{sentences}." if ends_well else words.rstrip(" ,;:.") + "…")
        return

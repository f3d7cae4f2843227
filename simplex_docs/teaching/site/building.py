"""Brings a site up to date with its folder of problems."""

from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, closing, nullcontext
from dataclasses import dataclass, field, replace
from typing import TypeAlias

from simplex_docs.errors import SimplexDocsError
from simplex_docs.layers import FOLDER_FILE, command_layers
from simplex_docs.resolving import resolve
from simplex_docs.teaching.site.digests import (
    Dependencies,
    digest,
    digest_of,
    file_digest,
    product_digest,
)
from simplex_docs.teaching.site.ledger import ForeignFileError, Ledger
from simplex_docs.teaching.site.records import Made, Page, ProblemFile, Refused, Site
from simplex_docs.teaching.site.shell import Listed, Shell
from simplex_docs.teaching.site.sources import PROBLEM_ENDINGS, find_problems
from simplex_docs.teaching.site.workers import make_all

# Given the number of problems to make, provides what to call as each is done.
Progress: TypeAlias = Callable[[int], AbstractContextManager[Callable[[], object]]]


@dataclass
class Report:
    made: int = 0
    unchanged: int = 0
    removed: int = 0
    failures: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    # The styles and templates that it rests on, with their digests.
    uses: dict[str, str] = field(default_factory=dict)


def no_progress(_: int) -> AbstractContextManager[Callable[[], object]]:
    return nullcontext(lambda: None)


def build(site: Site, progress: Progress = no_progress) -> Report:
    return _Build(site).run(progress)


class _Build:
    def __init__(self, site: Site) -> None:
        self._site, self._report = site, Report()
        self._layers = command_layers({**site.given, "format": site.format})
        # A fault that every problem would share is reported once, and before any work.
        _, settings = resolve(self._layers)
        self._files = find_problems(site, settings.templates)
        self._ledger = Ledger(site.output)
        self._dependencies = Dependencies(site.folder)
        self._shell = Shell(site, settings.templates)
        self._common = digest_of(
            product_digest(),
            site.title,
            self._layers.given.values,
            file_digest(FOLDER_FILE),
            self._dependencies.note([settings.templates] if settings.templates else []),
        )

    def run(self, progress: Progress) -> Report:
        ledger, shell = self._ledger, self._shell
        if not self._files and not ledger.pages:
            raise SimplexDocsError(
                f"{self._site.folder} holds no problem. "
                f"Their files end in one of {', '.join(PROBLEM_ENDINGS)}."
            )
        ledger.refuse_foreign([shell.index_name])
        shared = ledger.write(shell.assets())
        self._report.removed = len(ledger.pages.keys() - {file.name for file in self._files})
        stale = [file for file in self._files if not self._is_fresh(file)]
        with (
            progress(len(stale)) as advance,
            closing(make_all(self._site, self._layers, stale)) as results,
        ):
            listed = self._write_pages(self._gather(set(stale), results, advance))
        shared |= ledger.write({shell.index_name: shell.index(listed)})
        ledger.keep_only({each.file.name for each in listed}, shared)
        return self._report

    def _key(self, file: ProblemFile, content_digest: str) -> str:
        return digest_of(self._common, file.place, content_digest)

    def _is_fresh(self, file: ProblemFile) -> bool:
        page = self._ledger.pages.get(file.name)
        return (
            page is not None
            and page.key == self._key(file, file_digest(self._site.folder / file.name))
            and all(self._dependencies.digest(name) == seen for name, seen in page.uses.items())
            and self._ledger.is_intact(page)
        )

    def _gather(
        self,
        stale: set[ProblemFile],
        results: Iterator[Made | Refused],
        advance: Callable[[], object],
    ) -> Iterator[tuple[Listed, Made | None]]:
        """Each problem that gets a page, with what was made of it unless its page is fresh."""
        for file in self._files:
            if file not in stale:
                page = self._ledger.pages[file.name]
                self._report.unchanged += 1
                self._report.uses |= page.uses
                yield Listed(file, page.entry), None
                continue
            result = self._admit(file, next(results))
            self._report.uses |= result.uses
            advance()
            if isinstance(result, Made):
                self._report.made += 1
                self._report.warnings += result.warnings
                yield Listed(file, result.entry), result
            elif result.is_failure:
                self._report.failures.append(result.message)
            else:
                self._report.warnings.append(result.message)

    def _admit(self, file: ProblemFile, result: Made | Refused) -> Made | Refused:
        if isinstance(result, Made):
            try:
                self._ledger.refuse_foreign([file.place + self._site.ending, *result.files])
            except ForeignFileError as error:
                return Refused(f"{self._site.folder / file.name}: {error}")
        return result

    def _write_pages(self, problems: Iterator[tuple[Listed, Made | None]]) -> list[Listed]:
        """A page waits only until the next is known, so memory does not grow with the site."""
        listed: list[Listed] = []
        current = next(problems, None)
        while current:
            following = next(problems, None)
            this, made = current
            previous = listed[-1] if listed else None
            pager = self._shell.pager(this.file, previous, following[0] if following else None)
            if made:
                self._write_page(this.file, made, pager)
            else:
                self._relink(this.file, pager)
            listed.append(this)
            current = following
        return listed

    def _write_page(self, file: ProblemFile, made: Made, pager: bytes) -> None:
        before, after = self._shell.frame(file, made)
        files = {**made.files, file.place + self._site.ending: before + pager + after}
        stamps = self._ledger.write(files)
        key, span = self._key(file, made.digest), [len(before), len(before) + len(pager)]
        page = Page(key, made.uses, made.entry, stamps, digest(pager), span)
        self._ledger.remember(file.name, page)

    def _relink(self, file: ProblemFile, pager: bytes) -> None:
        """Put new links into a page that is otherwise as it should be."""
        page, name = self._ledger.pages[file.name], file.place + self._site.ending
        if page.pager == digest(pager):
            return
        if (content := self._ledger.read(name)) is None:
            raise SimplexDocsError(f"{self._site.output / name} cannot be read. Delete it.")
        start, end = page.pager_span
        stamps = page.files | self._ledger.write({name: content[:start] + pager + content[end:]})
        span = [start, start + len(pager)]
        page = replace(page, files=stamps, pager=digest(pager), pager_span=span)
        self._ledger.remember(file.name, page)

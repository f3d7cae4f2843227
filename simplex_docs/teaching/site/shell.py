"""Sets what a site has around its solutions: the index, and the frame and links of each page."""

from collections.abc import Sequence
from contextlib import nullcontext
from itertools import groupby
from pathlib import PurePosixPath
from posixpath import dirname, relpath
from typing import Any, NamedTuple
from urllib.parse import quote

from markupsafe import Markup, escape

from simplex_docs.render.environment import make_environment
from simplex_docs.render.html_styles import font_files, style_sheet
from simplex_docs.render.markdown_escaping import markdown_text
from simplex_docs.render.template_folder import TemplateFolder
from simplex_docs.resources import TEMPLATES
from simplex_docs.teaching.site.records import ASSETS, Entry, Made, ProblemFile, Site
from simplex_docs.teaching.site.sources import natural_order, readable

_OWN_ASSETS = ("site.css", "search.js", "reader.css", "reader.js")
# No text of a user's can hold this.
_PAGER = "\0"


class Listed(NamedTuple):
    file: ProblemFile
    entry: Entry


class Shell:
    def __init__(self, site: Site, templates: str | None) -> None:
        self._site = site
        self._own = None if templates is None else TemplateFolder(templates)
        write = escape if site.format == "html" else lambda value: markdown_text(str(value))
        self._environment = make_environment(write, self._own)
        self._environment.auto_reload = False
        self.index_name = "index" + site.ending

    def assets(self) -> dict[str, bytes]:
        if self._site.format != "html":
            return {}
        files = {name: self._text(f"site/{name}").encode() for name in _OWN_ASSETS}
        files |= {"solution.css": style_sheet(self._own).encode(), **font_files()}
        return {f"{ASSETS}/{name}": content for name, content in files.items()}

    def frame(self, file: ProblemFile, made: Made) -> tuple[bytes, bytes]:
        """A page, as what stands before the links to its neighbours and what stands after."""
        text = self._render(
            "page",
            problem=self._problem(Listed(file, made.entry), file),
            folder=self._folder(dirname(file.name), dirname(file.place)),
            body=Markup(made.body),
            downloads={kind: _link(name, file) for kind, name in made.downloads.items()},
            index=_link(self.index_name, file),
            assets=_link(ASSETS, file),
            pager=Markup(_PAGER),
        )
        before, _, after = text.partition(_PAGER)
        return before.encode(), after.replace(_PAGER, "").encode()

    def pager(self, file: ProblemFile, previous: Listed | None, following: Listed | None) -> bytes:
        return self._render(
            "pager",
            previous=previous and self._problem(previous, file),
            next=following and self._problem(following, file),
        ).encode()

    def index(self, listed: Sequence[Listed]) -> bytes:
        groups = groupby(listed, lambda each: (dirname(each.file.name), dirname(each.file.place)))
        folders = [
            self._folder(*paths) | {"problems": [self._problem(each, None) for each in group]}
            for paths, group in groups
        ]
        tags = {tag for each in listed for tag in each.entry.tags}
        facts = [each.entry.facts for each in listed]
        return self._render(
            "index",
            folders=folders,
            count=len(listed),
            assets=Markup(ASSETS),
            tags=sorted(tags, key=lambda tag: (natural_order(tag), tag)),
            results={each["result"] for each in facts},
            methods={method for each in facts for method in each["methods"]},
            features={feature for each in facts for feature in each["features"]},
            sizes=sorted({tuple(each["size"]) for each in facts}),
            pivots=sorted({each["pivots"] for each in facts} - {None}),
        ).encode()

    def _problem(self, listed: Listed, seen_from: ProblemFile | None) -> dict[str, Any]:
        file, entry = listed
        return {
            **entry.facts,
            "link": _link(file.place + self._site.ending, seen_from),
            "title": Markup(entry.title_markup),
            "plain_title": entry.title,
            "teaser": Markup(entry.teaser_markup),
            "story": entry.story,
            "tags": entry.tags,
            "file": readable(PurePosixPath(file.name).stem),
        }

    def _folder(self, name: str, place: str) -> dict[str, Any]:
        names = [readable(part) for part in PurePosixPath(name).parts]
        return {"names": names, "anchor": f"in-{place}", "fragment": Markup(quote(f"in-{place}"))}

    def _text(self, name: str) -> str:
        return self._own.text(name) if self._own else (TEMPLATES / name).read_text("utf-8")

    def _render(self, part: str, **variables: Any) -> str:
        prefix = "" if self._site.format == "html" else "markdown_"
        with self._own.blamed() if self._own else nullcontext():
            template = self._environment.get_template(f"site/{prefix}{part}.j2")
            return template.render(variables, title=self._site.title).strip("\n") + "\n"


def _link(name: str, seen_from: ProblemFile | None) -> Markup:
    start = dirname(seen_from.place) if seen_from else ""
    return Markup(quote(relpath(f"/{name}", f"/{start}")))

"""A user's folder of templates: searched first, and named in whatever goes wrong with it."""

import os
import re
from collections.abc import Iterator, MutableMapping
from contextlib import contextmanager
from difflib import get_close_matches
from pathlib import Path
from statistics import mode
from traceback import walk_tb
from types import CodeType
from typing import Any

from jinja2 import BaseLoader, Environment, Template, TemplateNotFound, TemplateSyntaxError
from jinja2.exceptions import SecurityError, TemplateError
from jinja2.loaders import split_template_path

from simplex_docs.errors import SimplexDocsError
from simplex_docs.render.overrides import BUILTIN, Override
from simplex_docs.resources import builtin_files

_CONTROLS = re.compile(r"[\x00-\x1f\x7f-\x9f]")
# Compiling takes longer than rendering, and the built-in templates never change.
_BUILTIN_CODE: dict[str, CodeType] = {}


class TemplateFolder(BaseLoader):
    """Serves one document, so that what it has read and warned of is that document's."""

    def __init__(self, folder: str) -> None:
        self._folder = Path(folder)
        # Unlike pathlib, os.path does not raise on a name that is too long or out of reach.
        if not os.path.isdir(folder):  # noqa: PTH112
            fault = "is not a folder" if os.path.lexists(folder) else "does not exist"
            raise SimplexDocsError(
                f"the templates folder '{folder}' {fault}. 'simplex-docs templates DIR' makes one."
            )
        self._builtins = builtin_files()
        self._sources: dict[str, str] = {}
        self._warnings: list[str] = []

    def load(
        self, environment: Environment, name: str, globals: MutableMapping[str, Any] | None = None
    ) -> Template:
        path = self._own(name)
        if path is None:
            path = self._builtins.get(name.removeprefix(BUILTIN))
            if path is None:
                raise TemplateNotFound(name)
            if name not in _BUILTIN_CODE:
                _BUILTIN_CODE[name] = environment.compile(path.read_text("utf-8"), name, str(path))
            code = _BUILTIN_CODE[name]
        else:
            override = Override(environment, name, self._read(path), str(path))
            self._warnings += [f"{path}:{line}: {text}" for line, text in sorted(override.warnings)]
            code = environment.compile(override.tree, name, str(path))
        return environment.template_class.from_code(environment, code, globals or {})

    def text(self, name: str) -> str:
        """A file that is used as it stands."""
        path = self._own(name)
        return self._read(path) if path else self._builtins[name].read_text("utf-8")

    def files(self) -> tuple[Path, ...]:
        """The user's templates, whether or not this document needed them."""
        found = (path for name, path in self._listing().items() if self._is_template(name))
        return tuple(dict.fromkeys([*map(Path, self._sources), *found]))

    def warnings(self) -> tuple[str, ...]:
        listing = self._listing()
        strays = [
            f"{path} is not used, since no template has that name. {self._nearest(name)}".strip()
            for name, path in listing.items()
            if self._is_stray(name, listing)
        ]
        if not strays and not listing.keys() & self._builtins.keys():
            strays = [f"{self._folder} holds no template, such as latex/document.j2."]
        return tuple(dict.fromkeys([*strays, *self._warnings]))

    @contextmanager
    def blamed(self) -> Iterator[None]:
        """Turns any failure of the templates into one message that says where."""
        try:
            yield
        except SimplexDocsError:
            raise
        except Exception as error:
            raise SimplexDocsError(self._diagnosis(error)) from None

    def _own(self, name: str) -> Path | None:
        path = self._folder.joinpath(*split_template_path(name))
        return path if os.path.lexists(path) and not name.startswith(BUILTIN) else None

    def _read(self, path: Path) -> str:
        try:
            if not path.is_file():
                raise SimplexDocsError(f"cannot read the template {path}: it is not a file.")
            source = path.read_bytes().decode("utf-8-sig")
        except OSError as error:
            raise SimplexDocsError(f"cannot read the template {path}: {error.strerror}.") from None
        except UnicodeDecodeError as error:
            self._sources[str(path)] = error.object.decode(errors="replace")
            line = error.object.count(b"\n", 0, error.start) + 1
            message = "this is not UTF-8 text. Save the file as UTF-8."
            raise SimplexDocsError(self._located(str(path), line, message)) from None
        self._sources[str(path)] = re.sub(r"\r\n?", "\n", source)
        return self._sources[str(path)]

    def _listing(self) -> dict[str, Path]:
        """The files as deep as built-in ones lie, since the folder may be a large one."""
        depth = max(name.count("/") for name in self._builtins) + 1
        paths = [path for n in range(depth) for path in self._folder.glob("*/" * n + "[!.]*")]
        named = {path.relative_to(self._folder).as_posix(): path for path in sorted(paths)}
        return {name: path for name, path in named.items() if os.path.isfile(path)}  # noqa: PTH113

    def _is_template(self, name: str) -> bool:
        return name in self._builtins or name.endswith(".j2")

    def _is_stray(self, name: str, listing: dict[str, Path]) -> bool:
        """Whether a file looks meant as a template, though nothing would ever read it."""
        if name in self._builtins or str(listing[name]) in self._sources:
            return False
        if not name.endswith(".j2"):
            meant = name.partition(".")[0] + ".j2"
            return meant in self._builtins and meant not in listing
        others = (path for other, path in listing.items() if other.endswith(".j2"))
        readable = (path for path in others if path != listing[name] and os.access(path, os.R_OK))
        mention = re.compile(b"[\"']" + re.escape(os.fsencode(name)))
        return not any(mention.search(path.read_bytes()) for path in readable)

    def _nearest(self, name: str) -> str:
        names = [known for known in self._builtins if known.endswith(".j2")]
        bare = name.removeprefix(BUILTIN)
        nearest = [known for known in names if known.endswith(f"/{bare}")]
        nearest = nearest or get_close_matches(bare, names, n=1)
        prefix = BUILTIN if name.startswith(BUILTIN) else ""
        choices = " or ".join(f"'{prefix}{known}'" for known in nearest)
        return f"Did you mean {choices}?" if nearest else ""

    def _diagnosis(self, error: Exception) -> str:
        places = [(frame.f_code.co_filename, line) for frame, line in walk_tb(error.__traceback__)]
        if isinstance(error, TemplateSyntaxError) and error.filename:
            places.append((error.filename, error.lineno))
        builtins = {str(path): name for name, path in self._builtins.items()}
        places = [place for place in places if place[0] in self._sources or place[0] in builtins]
        message = self._cause(error)
        if places and places[-1][0] not in self._sources:
            file, line = places[-1]
            message += f" It arose in {BUILTIN}{builtins[file]}:{line}."
        if own := [place for place in places if place[0] in self._sources]:
            # Where the stack runs out is chance; the line that recurs is the cause.
            place = mode(own) if isinstance(error, RecursionError) else own[-1]
            return self._located(*place, message)
        suspects = ", ".join(self._sources) or self._folder
        return f"the templates failed: {message} Look for the cause in {suspects}."

    def _cause(self, error: Exception) -> str:
        if isinstance(error, RecursionError):
            return "this calls or includes itself without end, or is nested too deeply."
        if isinstance(error, TemplateNotFound):
            name = str(error.name)
            return f"there is no template '{name}'. {self._nearest(name)}".strip()
        text = str(error.message if isinstance(error, TemplateError) else error).rstrip(".")
        if isinstance(error, SecurityError):
            return f"a template may not do this: {text}."
        text = re.sub(r"'simplex_docs\.[\w.]+ object' has no attribute", "there is no field", text)
        text = text or type(error).__name__
        return text if text.endswith("?") else f"{text}."

    def _located(self, file: str, line: int, message: str) -> str:
        lines = self._sources[file].rstrip("\n").split("\n")
        line = max(1, min(line, len(lines)))
        return f"{file}:{line}: {message}\n  {_CONTROLS.sub(' ', lines[line - 1]).strip()[:200]}"

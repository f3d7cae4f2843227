"""Every setting and its legal values. One field here makes a flag, a key and a keyword."""

import datetime
import os
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, fields
from pathlib import Path
from typing import Any, Literal, TypeAlias

from simplex_docs.errors import SimplexDocsError, suggestion
from simplex_docs.options import OWN_TIE_RULES, ForcedPivot, Naming, Options
from simplex_docs.prose import ProseError, parse_prose

# Makes the error for a key, pointing at where the key was set.
Blame: TypeAlias = Callable[[str, str], SimplexDocsError]
Kind: TypeAlias = Literal["choice", "switch", "path", "name-or-path", "names", "pivots", "prose"]


@dataclass(frozen=True)
class Setting:
    kind: Kind
    help: str
    choices: tuple[str, ...] = ()
    metavar: str | None = None
    short: str | None = None
    # Whether a style may give it a default.
    stylable: bool = True


def _setting(default: object, kind: Kind, help: str, *choices: str, **details: Any) -> Any:
    return field(default=default, metadata={"setting": Setting(kind, help, choices, **details)})


@dataclass(frozen=True)
class Settings:
    format: str = _setting(
        "markdown",
        "choice",
        "What to write. Default: from the ending of -o, or else markdown.",
        *("markdown", "latex", "json", "text", "html", "pdf"),
        short="-f",
        stylable=False,
    )
    markdown: str | None = _setting(
        None,
        "choice",
        "How Markdown rings a pivot. Default: svg with -o, or else portable.",
        *("svg", "portable", "mathjax", "pandoc"),
    )
    detail: str | None = _setting(
        None,
        "choice",
        "How much of the working to print; every check runs regardless. "
        "Default: normal, or brief for text.",
        *("normal", "full", "brief", "answer"),
    )
    method: str = _setting(
        Options.method,
        "choice",
        "How to solve it. Default: the style's, or else two-phase.",
        *("two-phase", "big-m", "dual", "revised", "algebraic", "graphical"),
    )
    rule: str = _setting(
        Options.rule,
        "choice",
        "How pivots are chosen. Default: the style's, or else dantzig.",
        *("dantzig", "bland", "lexicographic", "greatest"),
    )
    ties: str | None = _setting(
        None,
        "choice",
        "Which row leaves when ratios tie. Default: the style's, or else top.",
        *("top", "lowest-index", "largest-pivot"),
    )
    basis: tuple[str, ...] = _setting(
        (), "names", "Start from this basis, in this row order.", metavar="x1,x2,..."
    )
    pivots: tuple[ForcedPivot, ...] = _setting(
        (),
        "pivots",
        "Force the first pivots, each as entering[:leaving]. The rule does the rest.",
        metavar="x2:s1,x3,...",
    )
    style: str = _setting(
        "standard",
        "name-or-path",
        "The notation: a built-in style, or your own .toml file. Default: standard.",
        metavar="NAME|FILE",
        stylable=False,
    )
    dual: bool = _setting(False, "switch", "Add the dual problem and its solution.")
    sensitivity: bool = _setting(False, "switch", "Add the ranges of costs and right-hand sides.")
    figure: bool = _setting(True, "switch", "Draw a problem in two variables. Default: on.")
    layout: str = _setting(
        "solution",
        "choice",
        "A worksheet has blank tableaux and no answer; slides are Beamer. Default: solution.",
        *("solution", "worksheet", "slides"),
        stylable=False,
    )
    fragment: bool = _setting(
        False, "switch", "Write the body alone, for a document of your own.", stylable=False
    )
    title: str = _setting("", "prose", "The handout's title.", metavar="TEXT", stylable=False)
    author: str = _setting("", "prose", "The handout's author.", metavar="TEXT", stylable=False)
    date: str = _setting("", "prose", "The handout's date.", metavar="TEXT", stylable=False)
    paper: str = _setting("a4", "choice", "The size of a page. Default: a4.", *("a4", "letter"))
    templates: str | None = _setting(
        None, "path", "Look in this folder for templates first.", metavar="DIR", stylable=False
    )
    input_format: str | None = _setting(
        None,
        "choice",
        "The syntax of the problem file. Default: told from its content.",
        *("typed", "cplex", "lp-solve", "lindo", "mps", "fixed-mps", "free-mps"),
        stylable=False,
    )
    assume: Any = _setting(  # noqa: RUF009
        None,
        "choice",
        "The sign of variables that the problem leaves open.",
        *("nonnegative", "free"),
        stylable=False,
    )
    relax: bool = _setting(
        False, "switch", "Drop integrality, and say so in the document.", stylable=False
    )

    @property
    def shown_detail(self) -> str:
        return self.detail or ("brief" if self.format == "text" else "normal")

    @property
    def warnings(self) -> tuple[str, ...]:
        """What was asked for and cannot be obeyed."""
        if self.ties is None or OWN_TIE_RULES.get(self.rule, self.ties) == self.ties:
            return ()
        return (
            f"the tie rule '{self.ties}' is not used: the rule '{self.rule}' breaks ties in its "
            "own way, which is what keeps it from cycling. To use it, choose the rule 'dantzig'.",
        )

    def options(self, naming: Naming) -> Options:
        return Options(
            method=self.method,
            rule=self.rule,
            ties=self.ties or Options.ties,
            basis=self.basis or None,
            pivots=self.pivots,
            naming=naming,
            keep_steps=self.detail != "answer" or self.layout == "worksheet",
            duality=self.dual,
            sensitivity=self.sensitivity,
        )


SETTINGS: dict[str, Setting] = {f.name: f.metadata["setting"] for f in fields(Settings)}
CHOICES = {key: setting.choices for key, setting in SETTINGS.items() if setting.choices}
# Those that mean something for a system of equations.
SYSTEM_SETTINGS = ("format", "markdown", "detail", "style", "templates", "fragment", "paper")
# Those that can hold for every problem of a site or an exam alike.
COLLECTION_SETTINGS = (
    *("markdown", "detail", "method", "rule", "ties", "style", "dual", "sensitivity", "figure"),
    *("paper", "templates", "input_format", "assume", "relax"),
)

_LIST_EXAMPLES = {"names": "x1,x2,s3", "pivots": "x2:s1,x3"}


def checked(
    values: Mapping[str, object], blame: Blame | None = None, folder: Path | None = None
) -> dict[str, Any]:
    """One source's settings as `Settings` holds them. Its paths start from `folder`."""
    read = {}
    for key, value in values.items():
        try:
            read[field_name(key)] = _read(key, value, folder)
        except SimplexDocsError as error:
            raise (blame(key, str(error)) if blame else error) from None
    return read


def spelled(key: str) -> str:
    """A setting as flags and TOML spell it. Python spells it with underscores."""
    return key.replace("_", "-")


def field_name(key: str) -> str:
    return key.replace("-", "_")


def is_path(name_or_path: str) -> bool:
    return name_or_path.lower().endswith(".toml") or Path(name_or_path).name != name_or_path


def _read(key: str, value: object, folder: Path | None) -> object:
    """Messages spell the key as its writer did."""
    if (setting := SETTINGS.get(field_name(key))) is None:
        raise SimplexDocsError(
            f"there is no setting '{key}'. {suggestion(key, map(spelled, SETTINGS))}"
        )
    kind = setting.kind
    if kind == "switch":
        if not isinstance(value, bool):
            raise SimplexDocsError(f"{key} must be true or false.")
        return value
    if kind in _LIST_EXAMPLES:
        entries = _entries(key, value, _LIST_EXAMPLES[kind])
        return tuple(map(_forced_pivot, entries)) if kind == "pivots" else entries
    if key == "date" and type(value) is datetime.date:
        value = value.isoformat()
    if kind in ("path", "name-or-path") and isinstance(value, os.PathLike):
        value = os.fspath(value)
    if not isinstance(value, str):
        raise SimplexDocsError(f"{key} must be text in quotes.")
    if kind == "prose":
        return _line_of_prose(key, value)
    if kind == "choice":
        if value not in setting.choices:
            hint = suggestion(value, setting.choices)
            raise SimplexDocsError(f"{key} cannot be '{value}'. {hint}")
        return value
    if not value or "\0" in value:
        raise SimplexDocsError(f"{key} cannot be {value!r}.")
    if folder and (kind == "path" or is_path(value)):
        return str(Path.home() / value[2:] if value.startswith("~/") else folder / value)
    return value


def _line_of_prose(key: str, text: str) -> str:
    # An argument that is not UTF-8 arrives with surrogates, which could not be written out.
    text = text.encode(errors="replace").decode().replace("\n", " ").strip()
    try:
        parse_prose(text)
    except ProseError as error:
        raise SimplexDocsError(f"in the {key}: {error}") from None
    return text


def _entries(key: str, value: object, example: str) -> tuple[str, ...]:
    """An empty text or list has none, which lets a stronger source cancel a weaker one's."""
    if isinstance(value, str):
        value = value.split(",") if value.strip() else []
    if not isinstance(value, list | tuple) or not all(isinstance(entry, str) for entry in value):
        raise SimplexDocsError(f'{key} must be text such as "{example}", or a list of texts.')
    entries = tuple(entry.strip() for entry in value)
    if not all(entries):
        raise SimplexDocsError(f"{key} has an empty entry. Write it like {example}.")
    return entries


def _forced_pivot(entry: str) -> ForcedPivot:
    entering, *leaving = names = [name.strip() for name in entry.split(":")]
    if len(names) > 2 or not all(names):
        raise SimplexDocsError(
            f"'{entry}' is not a pivot. Write the entering variable, as in x2, "
            "or the entering and the leaving one, as in x2:s1."
        )
    return entering, leaving[0] if leaving else None

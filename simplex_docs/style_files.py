"""Reads a style: a built-in one by name, or a user's file that extends another."""

import re
import tomllib
from collections.abc import Mapping
from dataclasses import fields, replace
from functools import cache
from pathlib import Path
from typing import Any

from simplex_docs.errors import SimplexDocsError, suggestion
from simplex_docs.inputs import load_toml_file
from simplex_docs.prose import parse_prose
from simplex_docs.readers import Source
from simplex_docs.resources import TEMPLATES
from simplex_docs.settings import SETTINGS, checked, field_name, is_path
from simplex_docs.style import Style

_FOLDER = TEMPLATES / "styles"
_TABLES = [field.name for field in fields(Style) if field.name != "files"]
_CHOICES = {
    "numbering": ("by-constraint", "continued"),
    "sense": ("own", "max", "min"),
    "row": ("z-c", "c-z"),
    "shape": ("tableau", "dictionary"),
    "headings": ("variables", "subscripts", "superscripts"),
    "ratios": ("values", "divisions"),
    "form": ("fraction", "common", "mixed", "decimal"),
}
# For each list: the parts that it must have, and those that it may.
_PARTS = {
    "columns": (
        ("basis", "variables", "rhs"),
        ("ratio", "basic-costs", "objective", "inverse", "operations"),
    ),
    "rows": (("heading", "constraints", "objective"), ("costs", "prices")),
}
_LETTERS = {"objective-column": r"([^\W\d_]{1,12}\d{0,2})?", "reduced-cost": r"[^\W\d_]?"}
_MOST_PLACES = 8


def built_in_styles() -> list[str]:
    return sorted(path.stem for path in _FOLDER.glob("*.toml"))


def load_style(name: str) -> Style:
    return _user_style(Path(name), ()) if is_path(name) else _built_in(name)


@cache
def _built_in(name: str) -> Style:
    if name not in built_in_styles():
        raise SimplexDocsError(
            f"there is no style '{name}'. {suggestion(name, built_in_styles())} "
            "The name of your own style file must end in .toml."
        )
    tables = tomllib.loads((_FOLDER / f"{name}.toml").read_text("utf-8"))
    base = tables.pop("extends", None)
    return _changed(_built_in(base), tables) if base else Style(**tables)


def _user_style(path: Path, extending: tuple[Path, ...]) -> Style:
    source = load_toml_file(path)
    tables = dict(source.settings)
    base = _base(source, tables.pop("extends", "standard"), (*extending, path.resolve()))
    changes = {name: _table(source, base, name, table) for name, table in tables.items()}
    return replace(_changed(base, changes), files=(str(path), *base.files))


def _base(source: Source, name: object, chain: tuple[Path, ...]) -> Style:
    if not isinstance(name, str):
        raise source.error_at_key("extends", 'extends must name a style: extends = "standard".')
    path = Path(source.name).parent / name
    if is_path(name) and path.is_file():
        if path.resolve() in chain:
            raise source.error_at_key("extends", "a style cannot extend itself.")
        return _user_style(path, chain)
    try:
        return load_style(str(path) if is_path(name) else name)
    except SimplexDocsError as error:
        raise source.error_at_key("extends", str(error)) from None


def _changed(base: Style, tables: Mapping[str, Mapping[str, Any]]) -> Style:
    merged: dict[str, Any] = {name: {**getattr(base, name), **t} for name, t in tables.items()}
    return replace(base, **merged)


def _table(source: Source, base: Style, name: str, table: object) -> dict[str, Any]:
    if name not in _TABLES:
        homes = " or ".join(f"[{home}]" for home in _homes(base, name))
        hint = f"It belongs under {homes}." if homes else suggestion(name, ["extends", *_TABLES])
        raise source.error_at_key(name, f"a style has no top-level key '{name}'. {hint}")
    if not isinstance(table, dict):
        raise source.error_at_key(name, f"'{name}' is a table: put its keys under [{name}].")
    for key, value in table.items():
        try:
            _check(base, name, key, value)
        except SimplexDocsError as error:
            start = source.offset_of_key(name) or 0
            found = re.compile(rf"^[^#\n]*?\b({re.escape(key)})\W*=", re.M).search(
                source.text, source.text.rfind("\n", 0, start) + 1
            )
            raise source.error_at(found.start(1) if found else start, str(error)) from None
    return table


def _homes(base: Style, key: str) -> list[str]:
    homes = [name for name in _TABLES if name != "defaults" and key in getattr(base, name)]
    return homes + ["defaults"] * (field_name(key) in SETTINGS)


def _check(base: Style, table: str, key: str, value: Any) -> None:
    if table == "defaults":
        allowed = [name for name, setting in SETTINGS.items() if setting.stylable]
        _need(
            key in allowed or field_name(key) not in SETTINGS,
            f"a style cannot set '{key}'. It can set: {', '.join(allowed)}.",
        )
        checked({key: value})
        return
    known = getattr(base, table)
    if key not in known:
        homes = " or ".join(f"[{home}]" for home in _homes(base, key))
        hint = f"It belongs under {homes}." if homes else suggestion(key, known)
        raise SimplexDocsError(f"[{table}] has no key '{key}'. {hint}")
    kinds = {str: "text in quotes", bool: "true or false", int: "a whole number", list: "a list"}
    _need(type(value) is type(known[key]), f"{key} must be {kinds[type(known[key])]}.")
    if table == "labels":
        parse_prose(value)
    elif key in _CHOICES:
        _need(
            value in _CHOICES[key], f"{key} cannot be '{value}'. {suggestion(value, _CHOICES[key])}"
        )
    elif key in _PARTS:
        _check_parts(key, [str(part) for part in value])
    elif table == "letters":
        _need(
            re.fullmatch(_LETTERS.get(key, r"[^\W\d_]{1,12}"), value),
            f'{key} must be a letter, such as "u" or "λ".',
        )
    elif table == "colours":
        _need(
            re.fullmatch("none|#[0-9A-Fa-f]{6}", value),
            f'{key} must be "none", or a colour such as "#0050A0".',
        )
    elif key == "places":
        _need(1 <= value <= _MOST_PLACES, f"places must be from 1 to {_MOST_PLACES}.")


def _check_parts(key: str, parts: list[str]) -> None:
    required, optional = _PARTS[key]
    for part in parts:
        hint = suggestion(part, required + optional)
        _need(part in required + optional, f"{key} cannot hold '{part}'. {hint}")
        _need(parts.count(part) == 1, f"{key} holds '{part}' twice.")
    _need(set(required) <= set(parts), f"{key} must hold all of: {', '.join(required)}.")
    if key == "rows":
        above = parts[: parts.index("heading")]
        _need(above in ([], ["costs"]), "only 'costs' may stand above 'heading'.")


def _need(condition: object, message: str) -> None:
    if not condition:
        raise SimplexDocsError(message)

"""Runs the wording templates, which say each sentence once for all formats."""

from collections.abc import Sized
from contextvars import ContextVar
from functools import cache
from typing import Any

from jinja2 import BaseLoader, Environment

from simplex_docs.prose import Run
from simplex_docs.render import markup
from simplex_docs.render.environment import make_environment
from simplex_docs.view.nodes import Node

# The tables and figures that the template in progress has placed.
_objects: ContextVar[list[Node]] = ContextVar("objects")


def compose(template: str, folder: BaseLoader | None = None, /, **variables: Any) -> list[Node]:
    environment = _environment(folder) if folder else _builtin_environment()
    objects: list[Node] = []
    token = _objects.set(objects)
    try:
        text = environment.get_template(f"solution/{template}.j2").render(variables)
    finally:
        _objects.reset(token)
    return markup.parse(text, objects)


@cache
def _builtin_environment() -> Environment:
    return _environment(None)


def _environment(loader: BaseLoader | None) -> Environment:
    environment = make_environment(_write, loader)
    environment.filters.update(plural=_plural, runs=markup.markup_runs)
    return environment


def _write(value: Any) -> str:
    if isinstance(value, str | int):
        return markup.masked(str(value))
    if isinstance(value, tuple) and all(isinstance(run, Run) for run in value):
        return markup.runs_markup(value)
    if isinstance(value, Node):
        objects = _objects.get()
        objects.append(value)
        return markup.node_markup(len(objects) - 1)
    return markup.masked(str(value))


def _plural(things: Sized | int, one: str, several: str) -> str:
    return one if (things if isinstance(things, int) else len(things)) == 1 else several

"""The inert part of a problem's page from which reader.js sets its questions."""

import json
from functools import partial

from simplex_docs.options import TABLEAU_METHODS
from simplex_docs.render.documents import write_with
from simplex_docs.render.formats import typeset_html
from simplex_docs.render.solutions import Solved
from simplex_docs.view.notation import Notation
from simplex_docs.view.practice import PracticeView


def practice_markup(solved: Solved) -> str:
    """A `<template>` to put after the solution; empty where there is no pivot to choose."""
    trace, style, settings = solved.trace, solved.style, solved.settings
    shown = trace.options.method in TABLEAU_METHODS and settings.shown_detail != "answer"
    if not (shown and any(step.basis for step in trace.steps)):
        return ""
    practice = PracticeView(trace, Notation(trace, style))
    setter = partial(typeset_html, style=style, settings=settings, template="body")
    parts = write_with(setter, "practice", settings, {"practice": practice}).content.decode()
    # Only numbers and our own words, so its double quotes can stand in single ones unescaped.
    key = json.dumps(practice.key, separators=(",", ":"))
    return f"<template id=\"practice\" data-key='{key}'>\n{parts}</template>\n"

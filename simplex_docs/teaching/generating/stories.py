"""Keeps a title or story from contradicting new numbers."""

import re
from dataclasses import replace

from simplex_docs.problem import Problem
from simplex_docs.readers.placeholders import fill

_COUNTS = "zero one two three four five six seven eight nine ten eleven twelve".split()  # noqa: SIM905
_NUMBER_WORD = re.compile(
    rf"\b({'|'.join(_COUNTS)}|(thir|four|fif|six|seven|eigh|nine)teen"
    r"|(twen|thir|for|fif|six|seven|eigh|nine)ty|(hundred|thousand|million|dozen|quarter)s?"
    r"|half|twice|thrice|double|triple|thirds)\b",
    re.IGNORECASE,
)
_SUBSCRIPT = re.compile(r"_(\d+|\{[\d, ]+\})|[₀-₉]")


def without_stale_words(problem: Problem) -> Problem:
    """The problem with only the words that stay true, and a warning for each text left out."""
    notes = []
    for key in ("title", "story"):
        pattern = getattr(problem, f"{key}_pattern")
        # A title, or a story that was written for changing, may count variables and constraints.
        careful = bool(pattern) or key == "title"
        if number := _literal_number(pattern or getattr(problem, key) or "", problem, careful):
            problem = replace(problem, **{key: None, f"{key}_pattern": None})  # type: ignore[arg-type]
            notes.append(
                f"the {key} is left out, since its '{number}' might contradict the new numbers. "
                f"To keep it, use placeholders such as {{{{objective.{problem.variables[0]}}}}}."
            )
    return replace(problem, warnings=tuple(notes))


def _literal_number(text: str, problem: Problem, may_count: bool) -> str | None:
    text = _SUBSCRIPT.sub("", fill(text, problem, blank=True))
    for name in (*problem.variables, *(row.name for row in problem.constraints)):
        if name and name[0].isalpha():
            text = re.sub(rf"(?<![^\W\d]){re.escape(name)}\b", " ", text)
    if digits := re.search(r"\d+([.,/]\d+)*|[¼-¾⅐-⅞]", text):
        return digits[0]
    sizes = (len(problem.variables), len(problem.constraints)) if may_count else ()
    harmless = [word for size, word in enumerate(_COUNTS) if size in sizes]
    words = (found[0] for found in _NUMBER_WORD.finditer(text))
    return next((word for word in words if word.lower() not in harmless), None)

"""Formulas as plain Unicode text, for terminals and for cells that need no typesetting."""

import re

from simplex_docs.memo import remembered
from simplex_docs.prose import MATH_SIGNS
from simplex_docs.view.symbols import expand_literals

_NUMBER = re.compile(r"(-?)(?:(\d+(?:\.\d+)?)|\\frac\{(\d+)\}\{(\d+)\})")
_FRACTION = r"(?:\d+ )?\\frac\{\d+\}\{\d+\}"
# On one line, 3 ÷ 3/2 would read as (3 ÷ 3)/2.
_DIVIDED = re.compile(rf"{_FRACTION}(?= \\div)|(?<=\\div ){_FRACTION}")
_TOKEN = re.compile(r"\\sdname\{\w*\}|\\(?:begin|end)\{\w+\}|\\[A-Za-z]+ ?|\\.|.", re.DOTALL)
_SIGNS = {tex: sign for sign, tex in reversed(MATH_SIGNS.items()) if "{" not in tex} | {
    **{r"\le": "≤", r"\ge": "≥", r"\ne": "≠", r"\to": "→", r"\dots": "…", r"\ast": "*"},
    **{r"\begin{pmatrix}": "[", r"\end{pmatrix}": "]", r"\\": ";", "&": "", "o": "o"},
    **{r"\quad": " ", r"\qquad": " ", r"\,": " ", r"\;": " ", "\\ ": " ", "~": " ", r"\!": ""},
}
_SILENT = re.compile(r"\\(math[a-z]+|text[a-z]*|boldsymbol|big[lr]|left|right|allowbreak)")
_ACCENTS = {r"\bar": "\u0304", r"\hat": "\u0302", r"\tilde": "\u0303"}
_RAISED = {"∗": "*", "-1": "⁻¹", "−1": "⁻¹", "+": "⁺", "−": "⁻", "⊤": "ᵀ", "T": "ᵀ", "*": "*"}


@remembered
def plain_number(tex: str) -> str | None:
    """A formula that is only a number, such as −2/3; None for any other."""
    if not (match := _NUMBER.fullmatch(tex)):
        return None
    return ("−" if match[1] else "") + (match[2] or f"{match[3]}/{match[4]}")


def plain_math(tex: str) -> str:
    if number := plain_number(tex):
        return number
    # The whole part of a mixed number must not run into its fraction.
    tex = re.sub(r"(?<=\d)(?=\\frac)", " ", tex)
    tex = _DIVIDED.sub(r"(\g<0>)", tex)
    text = re.sub(r" {2,}", " ", _sequence(_TOKEN.findall(tex)[::-1]))
    return text.replace("[ ", "[").replace(" ]", "]").replace(" ;", ";").strip()


def _sequence(tokens: list[str]) -> str:
    """`tokens` is a stack, with the next token last."""
    pieces = []
    while tokens and tokens[-1] != "}":
        pieces.append(_atom(tokens))
    return "".join(pieces)


def _atom(tokens: list[str]) -> str:
    token = tokens.pop() if tokens else ""
    command = token.rstrip() if len(token) > 2 else token
    if token == "{":
        inside = _sequence(tokens)
        del tokens[-1:]
        return inside
    if token.startswith(r"\sdname"):
        return expand_literals(token, str)
    if command.endswith("frac"):
        text = f"{_grouped(_atom(tokens))}/{_grouped(_atom(tokens))}"
        follows = tokens[-1] if tokens else ""
        multiplies = follows.isalpha() or follows.startswith(("(", "{", r"\math", r"\bigl"))
        return f"({text})" if multiplies else text
    if command in _ACCENTS:
        return _atom(tokens) + _ACCENTS[command]
    if token == "_":
        index = _atom(tokens)
        return index if index.isdigit() else f"_{_grouped(index)}"
    if token == "^":
        power = _atom(tokens)
        return _RAISED.get(power) or f"^{_grouped(power)}"
    if _SILENT.fullmatch(command):
        return ""
    sign = _SIGNS.get(command, command.removeprefix("\\"))
    return sign + token[len(command) :]


def _grouped(text: str) -> str:
    return text if text.isalnum() or text.startswith("(") else f"({text})"

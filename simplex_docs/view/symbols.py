"""Typesets names. A name that TeX cannot take as it is stays text, for each format to escape."""

import re
from collections import Counter
from collections.abc import Callable, Sequence

from simplex_docs.prose import MATH_SIGNS

_NAME = re.compile(
    r"(?P<stem>[^\W\d_]+)"
    r"(?:(?P<digits>[0-9]+)|_(?P<tail>[A-Za-z0-9_]+)|[\[(](?P<index>[A-Za-z0-9_, ]+)[\])])?"
    r"(?P<mark>[+-]?'*)"
)
_LITERAL = re.compile(r"\\sdname\{([0-9a-f]*)\}")
_ACCENTED = {"ā": r"\bar a", "ã": r"\tilde a", "â": r"\hat a", "ȳ": r"\bar y"}


def literal(text: str) -> str:
    """Text inside a formula, in a form that holds no character special to any format."""
    return rf"\sdname{{{text.encode('utf-8', 'replace').hex()}}}"


def expand_literals(tex: str, write: Callable[[str], str]) -> str:
    if r"\sdname" not in tex:
        return tex
    return _LITERAL.sub(lambda match: write(bytes.fromhex(match[1]).decode()), tex)


def symbol(name: str) -> str:
    if not (match := _NAME.fullmatch(name)):
        return _as_written(name)
    indices = re.findall(r"[A-Za-z0-9]+", match["digits"] or match["tail"] or match["index"] or "")
    if len(match["stem"]) > 1 and re.search("[a-z]{2}", match["tail"] or ""):
        # Words joined by underscores, as in garden_benches, are one name and not an index.
        return literal(name)
    index = ",".join(i if i.isdigit() or len(i) == 1 else rf"\mathrm{{{i}}}" for i in indices)
    tex = subscripted(_stem(match["stem"]), index) if index else _stem(match["stem"])
    sign, primes = match["mark"].rstrip("'"), match["mark"].lstrip("+-")
    if sign and primes:
        return f"{{{tex}^{sign}}}{primes}"
    return f"{tex}^{sign}" if sign else tex + primes


def symbols(names: Sequence[str]) -> list[str]:
    """The symbols of several names, no two of them alike."""
    typeset = [symbol(name) for name in names]
    uses = Counter(typeset)
    return [
        tex if uses[tex] == 1 else _as_written(n) for n, tex in zip(names, typeset, strict=True)
    ]


def subscripted(tex: str, index: object) -> str:
    return f"{tex}_{index}" if len(str(index)) == 1 else f"{tex}_{{{index}}}"


def bold(letter: str) -> str:
    """The symbol of a vector."""
    if letter in _ACCENTED:
        accent, base = _ACCENTED[letter].split()
        return rf"{accent}{{\mathbf {base}}}"
    if letter in MATH_SIGNS:
        return rf"\boldsymbol{{{MATH_SIGNS[letter]}}}"
    return rf"\mathbf {letter}" if letter.isascii() and len(letter) == 1 else _stem(letter)


def _as_written(name: str) -> str:
    """A name such as 12 or ...100 would read as a number, so it becomes a subscript."""
    base = name.rstrip("'+-") or name
    if name[:1].isalpha() and name[-1] not in "+-":
        return literal(name)
    tex = literal(base) if base[:1].isalpha() else f"x_{{{literal(base)}}}"
    mark = name[len(base) :].replace("'", r"\prime ")
    return f"{tex}^{{{mark.strip()}}}" if mark else tex


def _stem(letters: str) -> str:
    if letters in MATH_SIGNS:
        # Braces keep the command from running into a letter after it.
        return f"{{{MATH_SIGNS[letters]}}}"
    if not letters.isascii():
        return literal(letters)
    return letters if len(letters) == 1 else rf"\mathit{{{letters}}}"

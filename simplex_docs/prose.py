r"""Titles and stories: plain text, with harmless mathematics between \( and \)."""

import re
import string
import unicodedata
from dataclasses import dataclass

from simplex_docs.errors import SimplexDocsError


@dataclass(frozen=True)
class Run:
    """A stretch of plain text, or one formula without its delimiters."""

    text: str
    math: bool = False
    bold: bool = False


class ProseError(SimplexDocsError):
    """Mathematics that we will not pass on; `excerpt` is the offending piece as written."""

    def __init__(self, message: str, excerpt: str) -> None:
        super().__init__(message)
        self.excerpt = excerpt


def _table(pairs: str) -> dict[str, str]:
    return {pair[0]: pair[1:] for pair in pairs.split()}


# Each sign with the TeX that sets it in a formula.
MATH_SIGNS = _table(r"""
    α\alpha β\beta γ\gamma δ\delta ε\varepsilon ϵ\epsilon ζ\zeta η\eta θ\theta ϑ\vartheta ι\iota
    κ\kappa λ\lambda μ\mu µ\mu ν\nu ξ\xi οo π\pi ϖ\varpi ρ\rho ϱ\varrho σ\sigma ς\varsigma τ\tau
    υ\upsilon φ\varphi ϕ\phi χ\chi ψ\psi ω\omega Γ\Gamma Δ\Delta ∆\Delta Θ\Theta Λ\Lambda Ξ\Xi
    Π\Pi Σ\Sigma Υ\Upsilon Φ\Phi Ψ\Psi Ω\Omega Α\mathrm{A} Β\mathrm{B} Ε\mathrm{E} Ζ\mathrm{Z}
    Η\mathrm{H} Ι\mathrm{I} Κ\mathrm{K} Μ\mathrm{M} Ν\mathrm{N} Ο\mathrm{O} Ρ\mathrm{P}
    Τ\mathrm{T} Χ\mathrm{X} ≤\leq ≥\geq ≦\leq ≧\geq ⩽\leqslant ⩾\geqslant ≠\neq ≈\approx ≡\equiv
    ∼\sim ≪\ll ≫\gg ≺\prec ≻\succ ∝\propto −- ×\times ÷\div ·\cdot ⋅\cdot ∗\ast ∘\circ ±\pm ∓\mp
    ∞\infty ∑\sum ∏\prod ∂\partial ∇\nabla ∈\in ∉\notin ⊂\subset ⊆\subseteq ⊃\supset ⊇\supseteq
    ∪\cup ∩\cap ∖\setminus ∅\emptyset ∀\forall ∃\exists ¬\neg ∧\wedge ∨\vee ⊤\top ⊥\perp
    →\rightarrow ←\leftarrow ↑\uparrow ↓\downarrow ↔\leftrightarrow ⇒\Rightarrow ⇐\Leftarrow
    ⇔\Leftrightarrow ↦\mapsto …\ldots ⋯\cdots ⋮\vdots ⟨\langle ⟩\rangle ⌊\lfloor ⌋\rfloor
    ⌈\lceil ⌉\rceil ‖\Vert ∣\mid ℓ\ell ℝ\mathbb{R} ℚ\mathbb{Q} ℤ\mathbb{Z} ℕ\mathbb{N}
    ½\frac{1}{2} ⅓\frac{1}{3} ⅔\frac{2}{3} ¼\frac{1}{4} ¾\frac{3}{4} ✓\checkmark
""")
SUBSCRIPTS = dict(zip("₀₁₂₃₄₅₆₇₈₉₊₋₌₍₎ₐₑᵢⱼₖₘₙₜₓ", "0123456789+-=()aeijkmntx", strict=True))
SUPERSCRIPTS = dict(zip("⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁼⁽⁾ⁱⁿᵀ", "0123456789+-=()inT", strict=True))


def _commands(names: str) -> frozenset[str]:
    return frozenset("\\" + name for name in names.split())


# Only what pdflatex, KaTeX, MathJax and pandoc all know.
_DELIMITERS = frozenset("()[]|.") | _commands(
    "{ } | lbrace rbrace vert Vert lvert rvert lVert rVert langle rangle lfloor rfloor lceil rceil"
)
_SYMBOLS = (
    frozenset(string.ascii_letters + string.digits + "+-=<>*/,;:!?")
    | _DELIMITERS
    | frozenset(MATH_SIGNS.values())
    | _commands("le ge ne to gets iff implies dots ddots prime star bullet colon land lor")
    | _commands("varnothing preceq succeq max min sup inf lim log ln exp det dim arg sin cos tan")
)
_SPACES = _commands(", : ; ! quad qquad") | {"\\ ", "~"}
_ONE_ARGUMENT = _commands(
    "sqrt bar hat tilde vec dot overline underline widehat widetilde "
    "mathrm mathit mathbf mathsf mathtt mathbb mathcal boldsymbol"
)
_TWO_ARGUMENTS = _commands("frac tfrac dfrac binom")
_TEXT_COMMANDS = _commands("text textrm textit textbf")
# TeX allows 255 open groups, and one brace of ours may open several.
_MAX_DEPTH = 12

_PRIMES = "'′’"
_TOKEN = re.compile(
    rf"\\[A-Za-z]+|\\.|\^\^|[{_PRIMES}]+|[{''.join(SUBSCRIPTS)}]+|[{''.join(SUPERSCRIPTS)}]+|\S",
    re.DOTALL,
)
_NOT_WORDS = re.compile(r"\\[A-Za-z]+|\\.|[^A-Za-z0-9À-ÏÑ-ÖÙ-Ýà-ïñ-öù-ý\s.,;:!?()/+='-]")
_ACCENT = re.compile(r"\\(?:bar|vec|dot|(?:wide)?(?:hat|tilde))\b")
_FORMULA = re.compile(r"\\\((.*?)(\\\)|\Z)", re.DOTALL)
# A no-break space is meant, so it does not fold.
_WHITE_SPACE = re.compile(r"[^\S\u00a0\u202f]+")


def parse_prose(text: str) -> tuple[tuple[Run, ...], ...]:
    """The paragraphs of a title or story, each a sequence of runs."""
    paragraphs = (_runs(part.strip()) for part in re.split(r"\n\s*\n", text))
    return tuple(runs for runs in paragraphs if runs)


def _runs(paragraph: str) -> tuple[Run, ...]:
    runs = []
    position = 0
    for match in _FORMULA.finditer(paragraph):
        if not match[2]:
            raise ProseError(r"This \( is not closed by a \) in its paragraph.", match[0])
        formula = _Formula(match[1]).read()
        if not formula:
            raise ProseError(r"There is nothing between \( and \).", match[0])
        runs += [_plain(paragraph[position : match.start()]), Run(formula, math=True)]
        position = match.end()
    runs.append(_plain(paragraph[position:]))
    return tuple(run for run in runs if run.text)


def _plain(text: str) -> Run:
    return Run(unicodedata.normalize("NFC", _WHITE_SPACE.sub(" ", text)))


def _join(left: str, right: str) -> str:
    """Two pieces of TeX, with a space where they would otherwise read as one."""
    fuses = right[:1].isalpha() and re.search(r"\\[A-Za-z]+\Z", left[-20:])
    # TeX ends the script of x^12 after the 1, but pandoc does not.
    fuses = fuses or (right[:1].isdigit() and re.search(r"[_^]\d\Z", left[-2:]))
    return f"{left} {right}" if fuses else left + right


class _Formula:
    """Reads one formula by a small grammar, and writes it out as every renderer takes it."""

    def __init__(self, source: str) -> None:
        self.source = source
        self.position = 0
        self.depth = 0

    def read(self) -> str:
        tex = self._sequence()
        if token := self._peek():
            opening = "{" if token == "}" else r"\left"
            raise ProseError(f"This {token} has no {opening} before it.", self.source.strip())
        return tex + "{}" if tex.endswith(" ") else tex

    def _peek(self) -> str:
        match = _TOKEN.search(self.source, self.position)
        return match[0] if match else ""

    def _take(self) -> str:
        token = self._peek()
        self.position = self.source.index(token, self.position) + len(token)
        return token

    def _error(self, message: str, start: int) -> ProseError:
        return ProseError(message, self.source[start : self.position].strip())

    def _sequence(self, closing: str = "") -> str:
        tex = ""
        while self._peek() not in ("", "}", r"\right", closing):
            if tex and self.source[self.position].isspace() and not tex.endswith(" "):
                tex += " "
            tex = _join(tex, self._scripted())
        return tex

    def _script_ahead(self) -> str:
        """The kind of script that comes next: '^', '_' or none."""
        token = self._peek()
        if token == "_" or token[:1] in SUBSCRIPTS:
            return "_"
        return "^" if token == "^" or token[:1] in SUPERSCRIPTS or token[:1] in {*_PRIMES} else ""

    def _scripted(self) -> str:
        start = self.position
        if self._peek() in _SPACES:
            return self._take()
        tex = "{}" if self._script_ahead() else self._atom()
        if self._script_ahead() and re.search("[_^']", tex) and not tex.startswith(r"\left"):
            # TeX and MathJax unwrap some groups of one atom, and its scripts then clash with these.
            tex = f"{{{{}}{tex}}}"
        seen: set[str] = set()
        while kind := self._script_ahead():
            token = self._take()
            if token[0] in _PRIMES:
                tex += "'" * len(token)
                if kind not in seen and self._peek() == "^":
                    # A power may follow primes directly; braces make that so everywhere.
                    tex, seen = f"{{{{}}{tex}}}", set()
                    continue
            elif token == kind:
                script = self._argument(token, start)
                tex += kind + (script if re.fullmatch(r"[\w*]", script) else f"{{{script}}}")
            else:
                letters = SUBSCRIPTS if kind == "_" else SUPERSCRIPTS
                tex += f"{kind}{{{''.join(letters[sign] for sign in token)}}}"
            if kind in seen:
                name = "subscript" if kind == "_" else "superscript"
                raise self._error(f"This is a double {name}: group it with braces.", start)
            seen.add(kind)
        return tex

    def _argument(self, owner: str, start: int) -> str:
        token = self._peek()
        if token in ("", "}", r"\right") or token in _SPACES or self._script_ahead():
            raise self._error(f"An argument of {owner} is missing.", start)
        tex = self._atom()
        return tex[1:-1] if token == "{" else tex

    def _atom(self) -> str:
        self.depth += 1
        if self.depth > _MAX_DEPTH:
            raise ProseError("This formula is nested too deeply.", self.source.strip())
        start = self.position
        tex = self._construct(self._take(), start)
        self.depth -= 1
        return tex

    def _construct(self, token: str, start: int) -> str:
        if token == "{":
            return f"{{{self._enclosed('{', '}', start)}}}"
        if token == r"\left":
            opening = token + self._delimiter(token, start)
            inside = self._enclosed(token, r"\right", start)
            return _join(opening, inside) + r"\right" + self._delimiter(r"\right", start)
        if token in _TEXT_COMMANDS:
            return f"{token}{{{self._words(token, start)}}}"
        if token in _ONE_ARGUMENT or token in _TWO_ARGUMENTS:
            tex = token
            if token == r"\sqrt" and self._peek() == "[":
                tex += f"{self._take()}{{{self._enclosed('[', ']', start)}}}]"
            for _ in range(2 if token in _TWO_ARGUMENTS else 1):
                tex += f"{{{self._argument(token, start)}}}"
            if _ACCENT.match(token) and _ACCENT.search(tex, len(token)):
                # amsmath stacks accents by a trick that breaks on scripts.
                raise self._error("One accent cannot stand over another.", start)
            return tex
        symbol = MATH_SIGNS.get(unicodedata.normalize("NFC", token), token)
        if symbol not in _SYMBOLS:
            raise _refusal(token)
        return symbol

    def _enclosed(self, opening: str, closing: str, start: int) -> str:
        tex = self._sequence(closing)
        if self._peek() != closing:
            raise self._error(f"This {opening} has no {closing} after it.", start)
        self._take()
        return tex

    def _delimiter(self, owner: str, start: int) -> str:
        token = self._take()
        delimiter = MATH_SIGNS.get(token, token)
        if delimiter not in _DELIMITERS:
            raise self._error(f"A bracket, a bar or a full stop must follow {owner}.", start)
        return delimiter

    def _words(self, owner: str, start: int) -> str:
        end = self.source.find("}", self.position)
        if self._take() != "{" or end < 0:
            raise self._error(f"Words in braces must follow {owner}.", start)
        words, self.position = self.source[self.position : end], end + 1
        if stray := _NOT_WORDS.search(words):
            raise _refusal(stray[0], owner)
        return " ".join(re.split(r"\s+", words))


def _refusal(token: str, place: str = "a formula") -> ProseError:
    shown = token if token.isprintable() else ascii(token)
    message = f"{shown} is not allowed in {place}."
    if token == r"\(":
        message += r" Close the formula before it with \)."
    elif re.fullmatch(r"\\[A-Za-z]+", token):
        message += r" Only common signs and commands are, such as \leq, \frac and \sum."
    else:
        message += r" Outside \( \) it is plain text, and needs no backslash."
    return ProseError(message, token)

"""Reads the tableaux of a Markdown solution, and tests what its sentences say about them."""

import re
from collections.abc import Iterator
from fractions import Fraction
from itertools import pairwise

from printed_arithmetic import PENALTY, RELATIONS, plain, value_of

_RHS = r"\$b\$|\$\\mathbf\{b\}\$|RHS|Value|Solution"


def _cell(text):
    text = text.replace("−", "-").replace("$", "").strip("* ")
    return value_of(re.sub(r"(\d+) (\d+)/(\d+)", r"\1\\frac{\2}{\3}", text))


class Tableau:
    """The numbers of one printed tableau, by row name, and the text that follows it."""

    def __init__(self, text):
        self.text = text
        block = re.search(r"(?:^\|.*\n)+", text, re.MULTILINE)[0]
        head, _, *body = ([c.strip() for c in line.split("|")[1:-1]] for line in block.splitlines())
        label = 0
        if not head[0]:
            head, *body = body
            label, body = 1, [row for row in body if row[1] != "$Z_j$"]
        self.beside = " ".join(row[-1] for row in body) if head[-1] == "Row operations" else ""
        skipped = ("Ratio", r"$\theta$", "Row operations")
        kept = [j for j in range(label + 1, len(head)) if head[j] not in skipped]
        self.headings = [head[j].strip(" ↓") for j in kept]
        self.entering = next((k for k, j in enumerate(kept) if "↓" in head[j]), None)
        body = [row for row in body if "atio" not in row[label] and "theta" not in row[label]]
        rows = [[_cell(row[j]) for j in kept] for row in body]
        on_top = head[1] == "$b$" or head[0] == "Basic"
        self.objective = rows.pop(0 if on_top else -1)
        self.rows = rows
        names = [row[label].strip("← ") for row in body]
        self.basis = names[1:] if on_top else names[:-1]
        self.rhs = next(j for j, name in enumerate(self.headings) if re.fullmatch(_RHS, name))
        self.entries = self.variables_of(self.objective)

    def variables_of(self, row):
        others = rf"{_RHS}|\$(x_0|[zw]'?|\\mathbf e.*)\$"
        cells = zip(self.headings, row, strict=True)
        return tuple(cell for heading, cell in cells if not re.fullmatch(others, heading))

    def row(self, name):
        return self.rows[int(name) - 1] if name.isdigit() and name != "0" else self.objective


def tableaux(document) -> list[Tableau]:
    return [
        Tableau(text)
        for text in re.findall(r"^### Tableau \d+.*?(?=^#{2,3} |\Z)", document, re.S | re.M)
    ]


def row_operations(document) -> Iterator[tuple[str, bool]]:
    """Each pivot, and whether its operations turn the printed tableau into the next."""
    name = r"R_(\d|\{[^$]*?\}(?= |$)|\w)"
    for before, after in pairwise(tableaux(document)):
        said = re.search(r"\*\*Row operations.*", before.text)
        text = said[0] if said else after.beside
        if before.entering is None or not text:
            continue
        operations = [
            f
            for f in re.findall(r"\$(.+?)\$", re.sub(r"\{R\} _ |R _ ", "R_", text))
            if r"\leftarrow" in f
        ]
        # The pivot row, which is made from itself alone, comes first.
        for operation in sorted(operations, key=lambda f: f.count("R_")):
            target, source = operation.split(r" \leftarrow ")
            row = before.row(re.fullmatch(name, target)[1].strip("{}"))
            names = [n.strip("{}") for n in re.findall(name, source)]
            letters = iter("PQ")
            source = re.sub(name, lambda _, letters=letters: f" {next(letters)} ", source)
            rows = {k: tuple(before.row(n)) for k, n in zip("PQ", names, strict=False)}
            row[:] = value_of(source, PENALTY | rows)
        repriced = "afresh" in text or None in before.objective
        yield text, before.rows == after.rows and (repriced or before.objective == after.objective)


def claims(document) -> Iterator[tuple[str, bool]]:
    """Each sentence about the signs in the objective row, and whether the row bears it out."""
    for tableau in tableaux(document):
        entries = tableau.entries
        best = r"(most negative|largest positive) entry of (?:the|row 0)[^.]*?is \$(.+?)\$"
        for found in re.finditer(best, tableau.text):
            value = value_of(found[2])
            extreme = min(entries) if found[1] == "most negative" else max(entries)
            signed = value < 0 if found[1] == "most negative" else value > 0
            yield found[0], signed and value == extreme == tableau.objective[tableau.entering]
        none = r"[Nn]o entry of (?:the (?:\w+|\$[^$]*\$) row|row 0) is (positive|negative)"
        for found in re.finditer(none, tableau.text):
            yield found[0], min(entries) >= 0 if found[1] == "negative" else max(entries) <= 0


def sentences(document) -> Iterator[tuple[str, bool]]:
    """What is said of a tableau's ratios, first objective row, and lexicographic order."""
    for tableau in tableaux(document):
        ratio = re.search(
            r"(?:smallest ratio is|positive entry, with the ratio) \$(.+?)\$", tableau.text
        )
        if ratio and "ignoring signs" not in tableau.text:
            column, rhs = tableau.entering, tableau.rhs
            least = min(row[rhs] / row[column] for row in tableau.rows if row[column] > 0)
            yield ratio[0], value_of(ratio[1].split("=")[-1]) == least
    start = r"would start as \$(.+?)\$.*?\\leftarrow (?:R_\w|R_\{.+?\}|\S+ _ \S+) (.+?)\$ makes"
    for found in re.finditer(start, document):
        first = tableaux(document[found.end() :])[0]
        letters = {
            k: plain(first.variables_of(row))
            for k, row in zip("ABCDEFGHIJ", first.rows, strict=False)
        }
        added = re.sub(r"R_(\d)", lambda row: " " + "ABCDEFGHIJ"[int(row[1]) - 1], found[2])
        yield found[0], value_of(f"{found[1]} {added}", PENALTY | letters) == plain(first.entries)
    for found in re.finditer(
        r"(rises|falls) lexicographically from \$(.+?)\$ to \$(.+?)\$", document
    ):
        before, after = value_of(found[2]), value_of(found[3])
        yield found[0], before < after if found[1] == "rises" else before > after


def readings(document) -> Iterator[tuple[str, bool]]:
    """What duality and sensitivity read off the final tableau."""
    number = re.search(r"The final tableau is Tableau (\d+)", document)
    if not number:
        return
    final = tableaux(document)[int(number[1]) - 1]
    # Such headings are not the names that the sentences use.
    if "mathbf a" in final.headings[0]:
        return
    column = {name: j for j, name in enumerate(final.headings)}
    for found in re.finditer(r"= ([^=$]+)\$, (the negative of )?the entry of (\$.+?\$)", document):
        yield (
            found[0],
            value_of(found[1]) == (-1 if found[2] else 1) * final.objective[column[found[3]]],
        )
    for found in re.finditer(r"by \$([^$]+)\$, as the entry of (\$.+?\$)", document):
        yield found[0], value_of(found[1]) == abs(final.objective[column[found[2]]])
    lines = r".*\n\n((?:- .*\n)+)"
    line = r"- \*\*(\$.+?\$):\*\* \$(.+?)(?: \\[lg]e 0)?\$"
    for found in re.finditer(rf"Since (\$\S+\$) is basic, (add|subtract) {lines}", document):
        row, sign = final.rows[final.basis.index(found[1])], 1 if found[2] == "add" else -1
        for name, tex in re.findall(line, found[3]):
            j = column[name]
            yield found[0], _at(tex, 3) == final.objective[j] + sign * 3 * row[j]
    for found in re.finditer(
        rf"change by \$(-?)\S+ times the column of (\$.+?\$){lines}", document
    ):
        for name, tex in re.findall(line, found[3]):
            row, change = final.rows[final.basis.index(name)], -3 if found[1] else 3
            yield found[0], _at(tex, 3) == row[final.rhs] + change * row[column[found[2]]]


def limits(document) -> Iterator[tuple[str, bool]]:
    """Each inequality in Δ that is solved."""
    solved = r"\$([^$]+) (\\[lg]e) 0\$, so \$\{\\Delta\} (\\[lg]e) ([^$]+)\$"
    for found in re.finditer(solved, document):
        end = value_of(found[4])
        inside = _at(found[1], end + (1 if found[3] == r"\ge" else -1))
        yield found[0], _at(found[1], end) == 0 and RELATIONS[found[2]](inside, 0)


def _at(tex, change):
    return value_of(tex.replace(r"{\Delta}", " D "), PENALTY | {"D": change})


def dictionaries(document) -> Iterator[tuple[str, bool]]:
    """Each dictionary must hold at a point that solves the next one."""
    texts = re.findall(r"^### Dictionary \d+.*?(?=^#{2,3} |\Z)", document, re.S | re.M)
    for before, after in pairwise(texts):
        if solved := re.search(r"which gives \$(.+?) = (.+?)\$, and put", before):
            point = {}
            point |= {name: _form(tex, point) for name, tex in _equations(after)}
            for name, tex in [*_equations(before), solved.groups()]:
                yield f"{name} = {tex}", point[name] == _form(tex, point)


def _equations(text):
    rows = (line.split("|")[1:-1] for line in text.splitlines() if "| $=$ |" in line)
    for name, _, constant, *terms in rows:
        terms = [term for term in terms if term.strip().startswith("${}")]
        yield name.strip("←$ "), f"{_cell(constant)} {' '.join(terms)}".replace("$", "")


def _form(tex, point):
    """Variables that have no value yet are given one."""

    def value(name):
        return f" ({point.setdefault(name[0], Fraction(len(point) ** 2 + 2, 7))})"

    return value_of(re.sub(r"\{?[a-zA]_(?:\d|\{\d+\})\}?(?:'|\^\{?[+-]\}?)?", value, tex))

"""Reads a class list as spreadsheets save it."""

import csv
import io
import re
import unicodedata
from collections import Counter
from dataclasses import dataclass
from pathlib import Path

from simplex_docs.errors import SimplexDocsError
from simplex_docs.inputs import read_bytes
from simplex_docs.readers.decoding import decode

# Headings are compared without case, accents, spaces or punctuation.
_HEADINGS = {
    "name": "(student|full|display|candidate)?s?names?|students?|candidate|nombrecompleto|alumno"
    "|nome|naam|etudiant|eleve|фио|студент",
    "given": "(student)?(first|given|fore)names?|first|vorname|prenom|nombre|voornaam|имя",
    "family": "(student)?(last|family|sur)name|last|nachname|nom|apellidos?|cognome|achternaam"
    "|фамилия",
    "id": "(student|candidate|user|sisuser)?id(number|no)?|(student|candidate)(number|no)"
    "|matrikel(nummer|nr)|matricula|matricule",
    "email": "e?mail(address)?|username|login",
}
_TITLE_ROWS = 10
_IDENTIFYING = re.compile(r"[\d@]")
_NUMBER_OR_ADDRESS = re.compile(r"\S*\d\S*|\S+@\S+")

Row = tuple[int, list[str]]


@dataclass(frozen=True)
class Student:
    name: str
    id: str = ""


def read_roster(path: Path) -> tuple[list[Student], list[str]]:
    """The students, and warnings of whatever had to be inferred."""
    content = read_bytes(path)
    try:
        text = decode(content, str(path))
    except SimplexDocsError as error:
        cause = re.sub(r" (Copy|Save) the problem.*", " Save it as CSV, in UTF-8.", str(error))
        raise SimplexDocsError(cause) from None
    warnings = []
    rows = _rows(text, path)
    top = _header_at(rows)
    if top is not None:
        students = _under_header(rows[top][1], rows[top + 1 :], path)
        if top:
            warnings.append(f"{path}: what stands above line {rows[top][0]} is taken as a title.")
    else:
        students = [_unlabelled(cells) for _, cells in rows]
        if len(students) > 1 and not students[0].id and all(s.id for s in students[1:]):
            raise SimplexDocsError(
                f"{path}:{rows[0][0]}: this looks like a header, but names no column that is "
                "known. Call the columns 'name' and 'id'."
            )
        if students:
            first = students[0].name
            warnings.append(f"{path} has no heading 'name', so '{first}' is the first student.")
    if not students:
        raise SimplexDocsError(f"{path}: the roster names no student.")
    accented = next((s.name for s in students if not s.name.isascii()), None)
    if accented and b"\0" not in content and "\ufffd" in content.decode(errors="replace"):
        warnings.append(
            f"{path} is not in UTF-8. If '{accented}' is misspelt, save the file as CSV UTF-8."
        )
    warnings += [
        f"{path} lists '{student.name}' {count} times, and each gets a paper. "
        "A column 'id' would tell them apart."
        for student, count in Counter(students).items()
        if count > 1
    ]
    return students, warnings


def _rows(text: str, path: Path) -> list[Row]:
    """The rows that hold something, under the delimiter that suits the file best."""
    delimiters = "\t;,|"
    if declared := re.match(r'"?sep=(.)"?[,;\t]*(?=\n)', text):
        delimiters, text = declared[1], text[declared.end() :]
    try:
        delimiter = max(delimiters, key=lambda mark: _fit(_split(text, mark)))
        rows = _split(text, delimiter)
    except (csv.Error, ValueError) as error:
        raise SimplexDocsError(f"{path}: this cannot be read as CSV: {error}.") from None
    if text.count('"') % 2 and rows and "\n" in "".join(rows[-1][1]):
        raise SimplexDocsError(f"{path}:{rows[-1][0]}: a quotation mark is never closed.")
    return [(line, [_tidy(cell) for cell in cells]) for line, cells in rows]


def _split(text: str, delimiter: str) -> list[Row]:
    reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True)
    rows, line = [], 1
    for cells in reader:
        if any(letter.isalnum() for cell in cells for letter in cell):
            rows.append((line, cells))
        line = reader.line_num + 1
    return rows


def _fit(rows: list[Row]) -> tuple[int, int]:
    top = _header_at(rows)
    if top is not None:
        return 1, len(rows[top][1])
    return 0, sum(len(cells) > 1 for _, cells in rows)


def _tidy(cell: str) -> str:
    visible = re.sub("[\u200b\u200e\u200f\u2060\ufeff\xad\x7f-\x9f]", "", cell)
    text = unicodedata.normalize("NFC", " ".join(visible.split()))
    # Some programs save a student's number as 1001.0.
    return re.sub(r"^(\d+)\.0+$", r"\1", text)


def _columns(cells: list[str]) -> dict[str, int]:
    columns: dict[str, int] = {}
    for at, cell in enumerate(cells):
        word = "".join(filter(str.isalpha, unicodedata.normalize("NFKD", cell.casefold())))
        for role, pattern in _HEADINGS.items():
            # "Student 1" is a student.
            if re.fullmatch(pattern, word) and not _IDENTIFYING.search(cell):
                columns.setdefault(role, at)
    return columns


def _header_at(rows: list[Row]) -> int | None:
    found = [len(_columns(cells)) for _, cells in rows[:_TITLE_ROWS]]
    return found.index(max(found)) if any(found) else None


def _under_header(header: list[str], rows: list[Row], path: Path) -> list[Student]:
    columns, students = _columns(header), []
    # Beside a given name alone, "Name" is the family name, and the other way round.
    parts = {"given", "family"} & columns.keys()
    roles = ["given", "family"] if len(parts) == 2 else ["given", "name", "family"]
    for line, cells in rows:
        if cells == header:
            continue
        if any(cells[len(header) :]):
            raise SimplexDocsError(
                f"{path}:{line}: this row has more cells than the header. "
                "Put a name that holds a comma in double quotes."
            )
        cell = {role: cells[at] for role, at in columns.items() if at < len(cells)}
        name = " ".join(cell[role] for role in roles if cell.get(role)) or cell.get("name")
        number = cell.get("id") or cell.get("email") or ""
        if not name and not number:
            raise SimplexDocsError(f"{path}:{line}: this row has no name.")
        students.append(Student(name, number) if name else Student(number))
    return students


def _unlabelled(cells: list[str]) -> Student:
    numbers = [cell for cell in cells if _NUMBER_OR_ADDRESS.fullmatch(cell)]
    words = [cell for cell in cells if cell and cell not in numbers]
    if not words:
        return Student(" ".join(numbers))
    # A row number or a mark is shorter than a student's number.
    return Student(" ".join(words), max(numbers, key=len, default=""))

"""MPS, fixed and free."""

import re

from simplex_docs.errors import SimplexDocsError
from simplex_docs.problem import Relation
from simplex_docs.readers.solver_files.algebra import NUMBER
from simplex_docs.readers.solver_files.detection import SENSE
from simplex_docs.readers.solver_files.model import (
    INFINITE_BOUND,
    INFINITY,
    Exact,
    Model,
    Refusal,
    Row,
    is_infinite,
)
from simplex_docs.readers.solver_files.mps_fields import Field, fixed_fields, free_fields, words
from simplex_docs.readers.source import Source

_LINE = re.compile(r"^[^\S\n]*+(\S++)(.*)", re.M)
_NUMBER = re.compile(rf"([-+]?)(?:({NUMBER})|inf(?:inity)?)")
_SETTINGS = ("NAME", "OBJSENSE", "OBJSENS", "OBJNAME")
_SECTIONS = (*_SETTINGS, "ROWS", "COLUMNS", "RHS", "RANGES", "BOUNDS", "ENDATA")
_UNSUPPORTED = {
    **dict.fromkeys(("SOS", "SETS"), "special ordered sets"),
    **dict.fromkeys(("QUADOBJ", "QMATRIX", "QSECTION", "QCMATRIX"), "quadratic terms"),
    "CSECTION": "cones",
    "INDICATORS": "indicator constraints",
    "LAZYCONS": "lazy constraints",
    "USERCUTS": "user cuts",
    "GENCONS": "general constraints",
    "PWLOBJ": "piecewise-linear functions",
    "SCENARIOS": "scenarios",
}
_ROW_TYPES: dict[str, Relation] = {"L": "<=", "G": ">=", "E": "="}
_BOUND_TYPES: dict[str, Relation] = {"UP": "<=", "UI": "<=", "LO": ">=", "LI": ">=", "FX": "="}
_BOUNDS_WITHOUT_VALUE = ("FR", "MI", "PL", "BV")


def read(source: Source) -> Model:
    """Fixed if every line keeps to the columns, since only then may names hold spaces."""
    failures = []
    for reader in (_Reader(source, fixed=True), _Reader(source, fixed=False)):
        try:
            return reader.read()
        except Refusal:
            raise
        except SimplexDocsError as error:
            failures.append((reader.line_start, error))
    # The reading that got further has found the real fault.
    raise max(reversed(failures), key=lambda failure: failure[0])[1]


def read_fixed(source: Source) -> Model:
    return _Reader(source, fixed=True).read()


def read_free(source: Source) -> Model:
    return _Reader(source, fixed=False).read()


class _Reader:
    def __init__(self, source: Source, *, fixed: bool) -> None:
        self.line_start = source.body_start
        self._source, self._fixed = source, fixed
        self._model = Model(source, INFINITE_BOUND)
        self._section = ""
        self._rows: dict[str, Row] = {}
        self._wanted_objective: Field | None = None
        self._has_sense = False
        self._maximum_in_comment: int | None = None
        self._in_integers = False
        # By section: the last name in the name field, and the set that counts.
        self._last_name: dict[str, str] = {}
        self._first_set: dict[str, str] = {}
        self._values: dict[str, dict[str, Exact]] = {"RHS": {}, "RANGES": {}}
        self._bound_offsets: dict[str, int] = {}

    def read(self) -> Model:
        for line in _LINE.finditer(self._source.text, self._source.body_start):
            self.line_start, first = line.start(), line[1]
            if line[0][0] == "*" or first == "*":
                self._notice_comment(line[0])
            elif self._section == "ENDATA":
                raise self._error(line.start(1), "nothing may follow ENDATA.")
            elif self._is_heading(line):
                self._open_section(words(line[0], line.start()))
            else:
                self._read_line(line[0], line.start())
        if self._section != "ENDATA":
            raise self._error(self.line_start, "the file ends without ENDATA. Is it complete?")
        self._finish_objective()
        self._finish_rows()
        self._finish_bounds()
        return self._model

    def _error(self, offset: int, message: str) -> SimplexDocsError:
        return self._source.error_at(offset, message)

    def _notice_comment(self, line: str) -> None:
        if line.upper().startswith("*SENSE:MAX"):
            self._maximum_in_comment = self.line_start
        elif "origsense='MAX'" in line:
            self._model.warn(
                self.line_start,
                "lp_solve wrote this maximum as a minimum; the objective is read as it stands.",
            )

    def _is_heading(self, line: re.Match[str]) -> bool:
        word, alone = line[1].upper(), not line[2].strip()
        at_margin = line.start() == line.start(1)
        if word in _SETTINGS:
            return not self._rows or (at_margin and len(line[2].split()) < 2)
        if word in _UNSUPPORTED:
            return alone or (at_margin and len(line[2].split()) != 2)
        return word in _SECTIONS and (alone or line[2].split()[0][0] in "$*")

    def _open_section(self, fields: list[Field]) -> None:
        word, offset = fields[0]
        self._section = word.upper()
        if feature := _UNSUPPORTED.get(self._section):
            raise self._model.unsupported(offset, f"{feature} ({self._section})")
        if self._section.startswith("OBJ") and fields[1:]:
            self._read_setting(fields[1:])

    def _read_setting(self, fields: list[Field]) -> None:
        text, offset = fields[0]
        if len(fields) > 1:
            raise self._error(fields[1][1], f"{self._section} takes one word.")
        if self._section == "OBJNAME":
            self._wanted_objective = fields[0]
        elif re.fullmatch(SENSE, text, re.I):
            self._model.sense = "max" if text.lower().startswith("max") else "min"
            self._has_sense = True
        else:
            raise self._error(offset, "expected MAX or MIN.")
        self._section = "NAME"

    def _read_line(self, line: str, start: int) -> None:
        if self._section.startswith("OBJ"):
            return self._read_setting(words(line, start))
        if self._section in ("", "NAME") or len(line.split(maxsplit=1)) == 1:
            word, offset = words(line, start)[0]
            quoted = self._source.quote(offset, offset + len(word))
            raise self._error(offset, f"{quoted} is neither a section of MPS nor a line of one.")
        if self._section == "COLUMNS" and "'MARKER'" in line:
            return self._read_marker(words(line, start))
        if self._section != "COLUMNS":
            self._model.count_statement(start)
        fields = self._fields(line, start)
        if self._section == "ROWS":
            return self._read_row(fields)
        if self._section == "BOUNDS":
            return self._read_bound(fields)
        return self._read_entries(fields)

    def _fields(self, line: str, start: int) -> list[Field]:
        """The fields that the section uses, with a blank for a set whose name is left out."""
        known = self._rows, self._model.columns
        if not self._fixed:
            fields = free_fields(line, start, *known)
            if self._section in self._values and len(fields) % 2 == 0:
                fields.insert(0, ("", start))
            elif self._section == "BOUNDS" and self._lacks_set(fields):
                fields.insert(1, ("", start))
            return fields
        fields = fixed_fields(self._source, line, start, *known)
        if self._section not in ("ROWS", "BOUNDS"):
            text, offset = fields.pop(0)
            if text:
                raise self._error(offset, "in fixed MPS, this name must start in column 5.")
        while len(fields) > 1 and not fields[-1][0]:
            fields.pop()
        return fields

    def _lacks_set(self, fields: list[Field]) -> bool:
        if len(fields) != 3:
            return len(fields) < 3
        columns = self._model.columns
        if fields[0][0].upper() in _BOUNDS_WITHOUT_VALUE:
            return fields[1][0] in columns and fields[2][0] not in columns
        return fields[1][0] in columns or fields[2][0] not in columns

    def _check_count(self, fields: list[Field], counts: tuple[int, ...], wanted: str) -> None:
        if len(fields) not in counts:
            offset = fields[min(max(counts), len(fields) - 1)][1]
            raise self._error(offset, f"a line of {self._section} holds {wanted}.")

    def _number(self, field: Field) -> Exact:
        text, offset = field
        found = _NUMBER.fullmatch(text.lower().replace("d", "e"))
        if not found:
            quoted = self._source.quote(offset, offset + len(text))
            raise self._error(offset, f"expected a number, but found {quoted}.")
        if not found[2] and self._section == "COLUMNS":
            raise self._error(offset, "a coefficient cannot be infinite.")
        value = self._model.number(found[2], offset) if found[2] else INFINITY
        return -value if found[1] == "-" else value

    def _name_or_last(self, field: Field) -> str:
        name = self._last_name[self._section] = field[0] or self._last_name.get(self._section, "")
        return self._model.checked_name(name, field[1])

    def _counts(self, field: Field) -> bool:
        """Whether a line belongs to the first set of its section."""
        name = self._name_or_last(field)
        if name == self._first_set.setdefault(self._section, name):
            return True
        self._model.warn(
            field[1], f"only the first {self._section} set counts, so '{name}' is left out."
        )
        return False

    def _read_row(self, fields: list[Field]) -> None:
        self._check_count(fields, (2,), "a type and a name")
        (kind, kind_offset), (name, offset) = fields
        relation = _ROW_TYPES.get(kind.upper())
        if not relation and kind.upper() != "N":
            raise self._error(kind_offset, "the type of a row is N, L, G or E.")
        if self._model.checked_name(name, offset) in self._rows:
            raise self._error(offset, f"there is already a row named '{name}'.")
        row = self._rows[name] = Row(name, {}, {relation: 0} if relation else {}, offset)
        if relation:
            self._model.add_row(row)

    def _read_marker(self, fields: list[Field]) -> None:
        kind, offset = fields[-1]
        if kind.startswith("'SOS"):
            raise self._model.unsupported(offset, "special ordered sets (SOS)")
        if kind not in ("'INTORG'", "'INTEND'") or len(fields) > 4:
            raise self._error(offset, "expected 'INTORG' or 'INTEND' to end the marker.")
        self._in_integers = kind == "'INTORG'"

    def _read_entries(self, fields: list[Field]) -> None:
        self._check_count(fields, (3, 5), "a name, then one or two rows, each with a number")
        column = self._read_column(fields[0]) if self._section == "COLUMNS" else None
        if column is None and not self._counts(fields[0]):
            return
        for (name, offset), number in zip(fields[1::2], fields[2::2], strict=True):
            row = self._rows.get(name)
            if row is None:
                quoted = self._source.quote(offset, offset + len(name))
                raise self._error(offset, f"ROWS has no row named {quoted}.")
            if self._section == "RANGES" and not row.sides:
                raise self._error(offset, f"'{name}' is an N row, which cannot have a range.")
            entries = self._values[self._section] if column is None else row.coefficients
            if (column or name) in entries:
                raise self._error(
                    offset,
                    f"this is a second entry for the row '{name}'. Some solvers add the two and "
                    "some keep one, so write just one.",
                )
            entries[column or name] = self._number(number)

    def _read_column(self, field: Field) -> str:
        name = self._name_or_last(field)
        if not name:
            raise self._error(field[1], "the first column has no name.")
        self._model.add_column(name, field[1])
        if self._in_integers:
            self._model.integers.setdefault(name, field[1])
        return name

    def _read_bound(self, fields: list[Field]) -> None:
        model, kind, offset = self._model, fields[0][0].upper(), fields[0][1]
        if kind in ("SC", "SI"):
            raise model.unsupported(offset, f"semi-continuous variables ({kind})")
        if kind in _BOUND_TYPES:
            self._check_count(fields, (4,), "a type, a set, a column and a number")
        elif kind in _BOUNDS_WITHOUT_VALUE:
            self._check_count(fields, (3, 4), "a type, a set and a column")
        else:
            raise self._error(
                offset, "the type of a bound is UP, LO, FX, FR, MI, PL, BV, LI or UI."
            )
        if not self._counts(fields[1]):
            return
        name, place = fields[2]
        if name not in model.columns:
            quoted = self._source.quote(place, place + len(name))
            raise self._error(place, f"COLUMNS has no column named {quoted}.")
        value = self._number(fields[3]) if len(fields) == 4 else 0
        self._bound_offsets[name] = offset
        if kind in _BOUND_TYPES:
            model.set_bound(name, _BOUND_TYPES[kind], value, offset)
        if kind in ("FR", "MI"):
            model.lower[name] = None
        if kind in ("FR", "PL"):
            model.upper[name] = None
        if kind in ("LI", "UI"):
            model.integers.setdefault(name, offset)
        if kind == "BV":
            model.make_binary(name, offset)

    def _finish_objective(self) -> None:
        model = self._model
        if self._maximum_in_comment is not None and not self._has_sense:
            raise model.refusal(
                self._maximum_in_comment,
                "only this comment says to maximize, and a solver would minimize. "
                "Add the line 'OBJSENSE MAX' or 'OBJSENSE MIN' before ROWS.",
            )
        free_rows = {name: row for name, row in self._rows.items() if not row.sides}
        name, offset = self._wanted_objective or (next(iter(free_rows), ""), 0)
        if name in free_rows:
            model.objective_name, model.objective = name, free_rows.pop(name).coefficients
            model.constant = -self._values["RHS"].get(name, 0)
        elif self._wanted_objective:
            raise self._error(offset, "ROWS has no N row of this name.")
        for other, row in free_rows.items():
            model.warn(
                row.offset, f"the objective is '{name}', so the N row '{other}' is left out."
            )

    def _finish_rows(self) -> None:
        for name, row in self._rows.items():
            if not row.sides:
                continue
            [relation] = row.sides
            rhs, span = self._values["RHS"].get(name, 0), self._values["RANGES"].get(name)
            if span is None:
                row.sides = {relation: rhs}
            elif span == 0:
                row.sides = {"=": rhs}
            else:
                if relation != "=":
                    span = max(span, -span) * (1 if relation == ">=" else -1)
                low, high = sorted((rhs, span if is_infinite(span) else rhs + span))
                row.sides = {">=": low, "<=": high}

    def _finish_bounds(self) -> None:
        model = self._model
        for name, high in model.upper.items():
            if name not in model.lower and high is not None and high < 0:
                model.lower[name] = None
                model.warn(
                    self._bound_offsets[name],
                    f"'{name}' has a negative upper bound and no lower one, so it is read as "
                    "unbounded below.",
                )
        for name, offset in model.integers.items():
            if name not in self._bound_offsets:
                model.warn(
                    offset,
                    "an integer column without bounds is read as non-negative, though some "
                    "solvers take it to be binary. State its bounds to be sure.",
                )

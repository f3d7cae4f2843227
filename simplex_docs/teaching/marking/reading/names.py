"""What the words at the head of a column, or beside a row, refer to."""

import re
from collections.abc import Sequence

from simplex_docs.render.plain_math import plain_math
from simplex_docs.style import Style
from simplex_docs.teaching.marking.reading.cells import name_key, plain
from simplex_docs.trace import Trace
from simplex_docs.view.notation import Notation

_HEADINGS = {
    "rhs": r"b|b̄|rhs|ld|values?|val|sol(?:ution|n)?s?|xb|const(?:ant)?s?|qty|quantity|bi|b-1b|=",
    "ratio": r"(?:min\w*)?ratios?(?:test)?|θ(?:values?)?|theta|limit|\w+/\w+",
    "operations": r"(?:row)?op(?:eration)?s?",
    "basis": r"bas(?:is|ic|e)(?:var\w*)?|bv|vb",
    "basic-costs": r"cbi?",
}
_SHORT_NAME = re.compile(r"[^\W\d]'*|[^\W\d]+[0-9]+'*")


def _key(text: str) -> str:
    return name_key(plain(text))


def _number(name: str) -> int:
    digits = re.search(r"([0-9]{1,6})'*$", name)
    return int(digits[1]) if digits else 0


class Names:
    """It remembers the writer's own letters from one tableau to the next."""

    def __init__(self, trace: Trace, style: Style) -> None:
        notation = Notation(trace, style)
        self._form, self._style = trace.form, style
        self.penalty = notation.penalty
        self._ours: dict[str, int] = {}
        # Later names win, so that a printed heading always means its own column.
        self.printed = [plain(plain_math(tex)) for tex in notation.columns]
        headings = [plain_math(tex) for tex in notation.headings]
        for names in ([column.name for column in trace.form.columns], self.printed, headings):
            self._ours.update((_key(name), j) for j, name in enumerate(names))
        self._theirs: dict[str, int] = {}
        self._labels = {
            part: _key("".join(plain_math(r.text) if r.math else r.text for r in runs)).lower()
            for part in style.labels
            for runs in [notation.label(part)]
        }
        first = _key(plain_math(notation.objective_of(1, "min").symbol)).lower()
        self._auxiliary = {first, "w", "i", "r"}
        own = [plain_math(notation.z), style.letters["objective-column"], "x0", "obj", "objective"]
        self._objectives = {*self._auxiliary, *"zpcf", *(_key(name).lower() for name in own)} - {""}

    def column(self, text: str) -> int | None:
        key = name_key(text)
        for known in (self._theirs, self._ours):
            for spelling in (key, key.lower(), key.upper()):
                if spelling in known and (spelling == key or len(key) > 1):
                    return known[spelling]
        return None

    def is_objective(self, text: str) -> bool:
        return name_key(text).lower().strip("-'") in self._objectives

    def is_auxiliary(self, text: str) -> bool:
        return name_key(text).lower().strip("-'") in self._auxiliary

    def heading(self, text: str) -> str | None:
        """The part of a table that a word heads, other than the variables."""
        key = name_key(text).lower()
        own = (part for part in _HEADINGS if key and self._labels[part] == key)
        usual = (part for part, words in _HEADINGS.items() if re.fullmatch(words, key))
        if part := next(own, None) or next(usual, None):
            return part
        if "inverse" in self._style.table["columns"] and re.fullmatch(r"e\^?[(_{]*\d+[)}]*", text):
            return "inverse"
        return "objective" if self.is_objective(text) else None

    def row_kind(self, text: str) -> str | None:
        """The kind of row that a label stands beside, if it shows that."""
        key = name_key(text).lower()
        if self.column(text) is not None:
            return "constraints"
        if key in (self._labels["ratio-row"], "ratio", "ratios"):
            return "ratios"
        rows = self._style.table["rows"]
        for kind, usual in (("costs", "cj"), ("prices", "zj")):
            if kind in rows and key in (self._labels[kind], usual):
                return kind
        if "prices" in rows and key == "z":
            return None
        reduced = re.fullmatch(r"[a-z]j?-[a-z]j?|-?[cqδ]j|δ|r(?:ow)?0", key)
        named = key == self._labels["objective"] or self.is_objective(text)
        return "objective" if reduced or named else None

    def may_be_column(self, text: str) -> bool:
        return self.column(text) is not None or bool(_SHORT_NAME.fullmatch(name_key(text)))

    def learn(self, texts: Sequence[str]) -> list[int] | None:
        """The columns that these names stand for, if they can be all of a tableau's columns."""
        keys = list(map(name_key, texts))
        known = [j for key in keys if (j := self.column(key)) is not None]
        real, columns = self._form.real_width, self._form.columns
        if len(set(known)) == len(keys):
            return known if set(range(real)) <= set(known) else None
        if len(keys) not in (real, len(columns)) or len(set(keys)) < len(keys):
            return None
        decisions = [j for j, column in enumerate(columns) if column.kind == "decision"]
        found = {key: j for key in keys if (j := self.column(key)) in decisions and j is not None}
        others = [key for key in keys if key not in found]
        missing = [j for j in decisions if j not in found.values()]
        found.update(zip(others, missing, strict=False))
        others = others[len(missing) :]
        count = len(keys) - real
        artificial = [key for key in others if re.match(r"[aAR]|r[0-9]", key)]
        if len(artificial) != count:
            artificial = _in_order(others)[len(others) - count :]
        gaps = _in_order([key for key in others if key not in artificial])
        surplus = [j for j in range(real) if columns[j].kind == "surplus"]
        excess = [key for key in gaps if key[0] in "eE"]
        places = list(range(len(decisions), real))
        if len(excess) == len(surplus):
            found.update(zip(excess, surplus, strict=True))
            gaps = [key for key in gaps if key not in excess]
            places = [j for j in places if j not in surplus]
        found.update(zip(gaps, places, strict=False))
        found.update(zip(_in_order(artificial), range(real, len(keys)), strict=False))
        if sorted(found.values()) != list(range(len(keys))):
            return None
        self._theirs.update(found)
        return [found[key] for key in keys]

    def label(self, text: str) -> int | None:
        """The column of a basis label, which may use letters that no heading has explained."""
        if (known := self.column(text)) is not None:
            return known
        number, columns = _number(name_key(text)), self._form.columns
        continued = re.fullmatch(r"[xX][0-9]+", name_key(text)) and 0 < number <= len(columns)
        return number - 1 if continued and columns[number - 1].kind != "decision" else None


def _in_order(names: list[str]) -> list[str]:
    """By their subscripts where those differ, by the alphabet where they have none."""
    numbers = set(map(_number, names))
    if numbers == {0}:
        return sorted(names)
    return sorted(names, key=_number) if len(numbers) == len(names) and all(numbers) else names

"""Who gets a paper: what it is labelled, what its files are called, and what seeds it."""

import hashlib
import json
import re
import sys
import unicodedata
from collections import Counter
from dataclasses import dataclass
from itertools import count, islice, product
from string import ascii_uppercase

from simplex_docs.teaching.exams.roster import Student

# Without vowels or digits, a code spells no word and no number.
_CODE_LETTERS = "BCDFGHJKLMNPQRSTVWXZ"
_CODE_LENGTH = 5
_NAME_BYTES = 60


@dataclass(frozen=True)
class Version:
    label: str
    identity: str
    stem: str
    student: Student | None = None


def lettered(number: int) -> list[Version]:
    """A to Z, then AA, AB and so on."""
    words = ("".join(w) for length in count(1) for w in product(ascii_uppercase, repeat=length))
    return [Version(label, label, _without_key(label)) for label in islice(words, number)]


def personal(students: list[Student]) -> list[Version]:
    """Nothing about a student's version depends on who else is listed, namesakes aside."""
    namesakes: Counter[Student] = Counter()
    stems: Counter[str] = Counter()
    versions = []
    for student in students:
        namesakes[student] += 1
        identity = json.dumps([student.name, student.id, namesakes[student]])
        code = _code(identity)
        stem = f"{_file_name(student.name)}-{code}"
        stems[stem.casefold()] += 1
        if (clashes := stems[stem.casefold()]) > 1:
            stem += f"-{clashes}"
        versions.append(Version(code, identity, _without_key(stem), student))
    return versions


def _code(identity: str) -> str:
    digest = hashlib.sha256(identity.encode()).digest()[:_CODE_LENGTH]
    return "".join(_CODE_LETTERS[byte % len(_CODE_LETTERS)] for byte in digest)


def _file_name(name: str) -> str:
    bare = re.sub("(?<=[A-Za-z])[\u0300-\u036f]+", "", unicodedata.normalize("NFKD", name))
    words = "-".join(re.findall(r"[^\W_]+", unicodedata.normalize("NFC", bare)))
    words = words.encode(encoding := sys.getfilesystemencoding(), "ignore").decode(encoding)
    return words.encode()[:_NAME_BYTES].decode(errors="ignore").strip("-") or "student"


def _without_key(stem: str) -> str:
    """So that *key* finds the keys, and not Mickey's paper."""
    return re.sub("(?i)(ke)(y)", r"\1_\2", stem)

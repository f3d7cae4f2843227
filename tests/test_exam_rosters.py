"""Class lists, as people and spreadsheets save them."""

import pytest

from simplex_docs.errors import SimplexDocsError
from simplex_docs.teaching.exams.roster import Student, read_roster


def read(folder, text, encoding="utf-8"):
    (folder / "class.csv").write_bytes(text.encode(encoding))
    return read_roster(folder / "class.csv")


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252"])
@pytest.mark.parametrize(
    "text",
    [
        'name,id\r\n"Müller, A",17\r\n,\r\n\r\n"Roe, B",18\r\n',
        "Student ID;Name;Group\n17;Müller, A;x\n18;Roe, B;y",
        "sep=;\nName;ID\n Müller,  A ;17\nRoe, B;18",
        "Class list\n\nName\tID\nMüller, A\t17\nRoe, B\t18",
        "Müller, A;17.0\n---;---\nRoe, B;18\n",
        '"Müller, A",17\n"Roe, B",18\n',
    ],
)
def test_every_way_of_saving_gives_the_same_students(tmp_path, text, encoding):
    assert read(tmp_path, text, encoding)[0] == [
        Student("Müller, A", "17"),
        Student("Roe, B", "18"),
    ]


@pytest.mark.parametrize(
    ("text", "names"),
    [
        ("Last name,First name\nRoe,Bo", ["Bo Roe"]),
        ("Name;Vorname\nRoe;Bo", ["Bo Roe"]),
        ("Name\nRoe, Bo\nAnn", ["Roe, Bo", "Ann"]),
        ("Student 1\nStudent 2", ["Student 1", "Student 2"]),
        ("Ann\nAnn", ["Ann", "Ann"]),
    ],
)
def test_names(tmp_path, text, names):
    assert [student.name for student in read(tmp_path, text)[0]] == names


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("name\n\n", "names no student"),
        ("name,id\nRoe, Bo,17", "csv:2: this row has more cells"),
        ('name\n"Roe\nAnn\n', "csv:2: a quotation mark"),
        ("name,group\nAnn,x\n,y", "csv:3: this row has no name"),
        ("Who,Code\nAnn,17", "looks like a header"),
    ],
)
def test_doubt_is_refused(tmp_path, text, message):
    with pytest.raises(SimplexDocsError, match=message):
        read(tmp_path, text)

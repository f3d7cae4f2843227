import os
import stat
from pathlib import Path

import pytest

from simplex_docs.errors import SimplexDocsError
from simplex_docs.files import write_files


@pytest.fixture
def old(tmp_path: Path) -> Path:
    path = tmp_path / "old.md"
    path.write_bytes(b"old")
    return path


def test_makes_folders_and_honours_the_umask(tmp_path: Path) -> None:
    path = tmp_path / "a" / "b" / "new.md"
    previous = os.umask(0o027)
    try:
        write_files({path: b"new"})
    finally:
        os.umask(previous)
    assert list(path.parent.iterdir()) == [path]
    assert (path.read_bytes(), stat.S_IMODE(path.stat().st_mode)) == (b"new", 0o640)


def test_writes_through_a_link_and_keeps_permissions(old: Path) -> None:
    old.chmod(0o604)
    link = old.with_name("link.md")
    link.symlink_to(old.name)
    write_files({link: b"new"})
    assert link.is_symlink()
    assert (old.read_bytes(), stat.S_IMODE(old.stat().st_mode)) == (b"new", 0o604)


@pytest.mark.parametrize(
    ("name", "cause"),
    [(".", "it is a folder"), ("old.md/new.md", "not a directory"), ("n" * 300, "too long")],
    ids=["folder", "below a file", "long name"],
)
def test_a_failure_changes_nothing(old: Path, name: str, cause: str) -> None:
    folder = old.parent
    with pytest.raises(SimplexDocsError, match=f"Cannot write .*{cause}"):
        write_files({old: b"new", folder / "a" / "b" / "ring.svg": b"new", folder / name: b"new"})
    assert list(folder.iterdir()) == [old]
    assert old.read_bytes() == b"old"


@pytest.mark.parametrize("name", ["old.md", "soft.md", "hard.md", "absent/../old.md"])
def test_an_input_is_never_overwritten(old: Path, name: str) -> None:
    old.with_name("soft.md").symlink_to(old)
    old.with_name("hard.md").hardlink_to(old)
    with pytest.raises(SimplexDocsError, match="overwrite an input"):
        write_files({old.parent / name: b"new"}, inputs=[Path("-"), old])
    assert old.read_bytes() == b"old"


def test_a_pipe_is_written_to_not_replaced(tmp_path: Path) -> None:
    pipe = tmp_path / "pipe"
    os.mkfifo(pipe)
    with os.fdopen(os.open(pipe, os.O_RDONLY | os.O_NONBLOCK), "rb") as reader:
        write_files({pipe: b"new"})
        assert reader.read() == b"new"
    assert pipe.is_fifo()


def test_standard_output_is_appended_to(capfd: pytest.CaptureFixture[str]) -> None:
    os.write(1, b"old ")
    write_files({Path("/dev/stdout"): b"new"})
    assert capfd.readouterr().out == "old new"

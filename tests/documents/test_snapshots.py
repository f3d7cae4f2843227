"""Whole documents, kept as readable files. `make snapshots` rewrites them."""

from pathlib import Path

import pytest
from support import SAMPLES, solved_samples
from syrupy.assertion import SnapshotAssertion
from syrupy.extensions.single_file import SingleFileSnapshotExtension, WriteMode

from simplex_docs.settings import CHOICES
from simplex_docs.style_files import built_in_styles

# The rest are brief, so that their files stay short enough to read.
WORKED_IN_NORMAL_DETAIL = ("four-products", "two-phase")


class _Markdown(SingleFileSnapshotExtension):
    _write_mode = WriteMode.TEXT
    file_extension = "md"


class _Latex(_Markdown):
    file_extension = "tex"


class _Text(_Markdown):
    file_extension = "txt"


FILES = {"markdown": _Markdown, "latex": _Latex, "text": _Text}


@pytest.mark.parametrize("format", ["latex", "markdown"])
@pytest.mark.parametrize("name", SAMPLES)
def test_sample(name: str, format: str, snapshot: SnapshotAssertion) -> None:
    detail = "normal" if name in WORKED_IN_NORMAL_DETAIL else "brief"
    document = solved_samples("-f", format, "--detail", detail, names=[name])
    assert document == snapshot(extension_class=FILES[format])


@pytest.mark.parametrize("format", ["markdown", "text"])
@pytest.mark.parametrize("detail", CHOICES["detail"])
def test_detail(detail: str, format: str, snapshot: SnapshotAssertion) -> None:
    document = solved_samples("-f", format, "--detail", detail, names=["carpenter"])
    assert document == snapshot(extension_class=FILES[format])


@pytest.mark.parametrize("flavour", CHOICES["markdown"])
def test_flavour(flavour: str, snapshot: SnapshotAssertion, tmp_path: Path) -> None:
    path = tmp_path / "key.md"
    solved_samples("--markdown", flavour, "--detail", "brief", "-o", path, names=["carpenter"])
    assert path.read_text(encoding="utf-8") == snapshot(extension_class=_Markdown)


@pytest.mark.parametrize("style", [name for name in built_in_styles() if name != "standard"])
def test_style(style: str, snapshot: SnapshotAssertion) -> None:
    document = solved_samples("--style", style, "-f", "text", names=["carpenter"])
    assert document.split("\nAnswer\n")[0] == snapshot(extension_class=_Text)

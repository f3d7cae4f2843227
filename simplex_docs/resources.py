"""Finds the built-in templates: inside the package when installed, beside it in a checkout."""

from functools import cache
from pathlib import Path

_PACKAGE = Path(__file__).parent
_INSTALLED = _PACKAGE / "templates"
TEMPLATES = _INSTALLED if _INSTALLED.is_dir() else _PACKAGE.parent / "templates"


@cache
def builtin_files() -> dict[str, Path]:
    """Every built-in template and style, by a name such as "latex/body.j2"."""
    paths = sorted(path for path in TEMPLATES.rglob("*.*") if path.is_file())
    return {path.relative_to(TEMPLATES).as_posix(): path for path in paths if path.name[0] != "."}

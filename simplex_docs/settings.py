"""Every setting, its legal values, and how its sources are layered."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, fields
from typing import Any, TypeAlias

from simplex_docs.errors import SimplexDocsError, suggestion

# Makes the error for a key, pointing at where the key was set.
Blame: TypeAlias = Callable[[str, str], SimplexDocsError]

CHOICES: dict[str, tuple[str, ...]] = {
    "format": ("markdown", "latex", "json", "text", "pdf"),
    "markdown": ("svg", "portable", "mathjax", "pandoc"),
    "detail": ("normal", "full", "brief", "answer"),
    "assume": ("nonnegative", "free"),
}


@dataclass(frozen=True)
class Settings:
    format: str = "markdown"
    markdown: str | None = None
    detail: str | None = None
    style: str = "standard"
    assume: Any = None
    relax: bool = False

    @property
    def shown_detail(self) -> str:
        return self.detail or ("brief" if self.format == "text" else "normal")


_DEFAULTS = {field.name: field.default for field in fields(Settings)}


def checked(values: Mapping[str, object], blame: Blame) -> dict[str, Any]:
    """One source's settings, with every key and value known to be legal."""
    for key, value in values.items():
        if key not in _DEFAULTS:
            raise blame(key, f"there is no setting '{key}'. {suggestion(key, _DEFAULTS)}")
        if isinstance(_DEFAULTS[key], bool):
            if not isinstance(value, bool):
                raise blame(key, f"{key} must be true or false.")
        elif not isinstance(value, str):
            raise blame(key, f"{key} must be text in quotes.")
        elif key in CHOICES and value not in CHOICES[key]:
            raise blame(key, f"{key} cannot be '{value}'. {suggestion(value, CHOICES[key])}")
    return dict(values)

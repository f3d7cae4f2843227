"""A change of colour between the problems of one document."""

from dataclasses import dataclass
from typing import ClassVar


@dataclass(frozen=True)
class Accent:
    """From here on, rings and paths have this colour, which is written as in a style."""

    kind: ClassVar[str] = "accent"
    colour: str

"""A change of colour between the problems of one document."""

from dataclasses import dataclass, field
from typing import ClassVar

from simplex_docs.style import Style


@dataclass(frozen=True)
class Accent:
    """From here on, rings and paths have this colour, which is written as in a style."""

    kind: ClassVar[str] = "accent"
    colour: str
    # The style that has it, for the pictures of formats that cannot redefine a colour.
    style: Style = field(compare=False)

"""Deals the nodes of a document into frames."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import groupby

from simplex_docs.prose import Run
from simplex_docs.view.accent import Accent
from simplex_docs.view.dictionary import ENTERING_ARROW
from simplex_docs.view.grid import Cell, Grid, Marked, Runs
from simplex_docs.view.nodes import Begin, End, Heading, Items, Masthead, Node, Paragraph, Reveal
from simplex_docs.view.slides.fitting import HEIGHT, cut, height
from simplex_docs.view.symbols import literal

MARKS = ("entering", "ratios", "leaving", "pivot")
# How much may be put on a frame, which then shrinks: a tableau should stay with its sentences.
_ROOM, _ROOM_WITH_TABLEAU = 1.08 * HEIGHT, 1.35 * HEIGHT
_LONGEST_TITLE = 70
_UNSEEN = (Begin, End, Reveal)


@dataclass(frozen=True)
class Piece:
    """Nodes that stay on one frame. The stage counts the pauses before them under their heading."""

    nodes: tuple[Node, ...]
    stage: int
    opens_frame: bool = False

    @property
    def height(self) -> float:
        sizes = (height(node) for node in self.nodes if not isinstance(node, _UNSEEN))
        # Items of one list have no gap between them.
        return sum(sizes) - 0.4 * isinstance(self.nodes[0], Items)

    @property
    def tableau(self) -> Grid | None:
        node = self.nodes[0]
        return node if isinstance(node, Grid) and node.role in ("tableau", "dictionary") else None


@dataclass
class Frame:
    title: Runs
    continued: bool
    # The stage at which each mark of the tableau appears.
    stages: dict[str, int]
    pieces: list[Piece] = field(default_factory=list)
    # None while the document's first colour holds.
    accent: Accent | None = None

    @property
    def figure(self) -> Node | None:
        """A figure has a frame to itself, with its caption beside it."""
        nodes = (node for piece in self.pieces for node in piece.nodes)
        return next((node for node in nodes if node.kind == "figure"), None)

    @property
    def tableau(self) -> Piece | None:
        return next((piece for piece in self.pieces if piece.tableau), None)

    @property
    def overlays(self) -> list[tuple[int, list[Node]]]:
        """The nodes that each overlay adds, figure aside."""
        return [
            (overlay, _merged([n for piece in group for n in piece.nodes if n.kind != "figure"]))
            for overlay, group in groupby(self.pieces, lambda piece: self._overlay(piece.stage))
        ]

    @property
    def marks(self) -> list[str]:
        """For each of `MARKS`, the overlays that show it, as Beamer writes them."""
        last = self.pieces[-1].stage
        stages = (self.stages[mark] for mark in MARKS)
        return [f"{self._overlay(stage)}-" if stage <= last else "0" for stage in stages]

    def _overlay(self, stage: int) -> int:
        return 1 + len({piece.stage for piece in self.pieces if piece.stage < stage})


def frames(nodes: Sequence[Node]) -> Iterator[Frame]:
    accent = None
    for title, body in _sections(nodes):
        if _length(title) > _LONGEST_TITLE:
            body = [Paragraph(tuple(replace(run, bold=True) for run in title)), *body]
            title = _shortened(title)
        for frame in _dealt(title, *_staged(body)):
            yield replace(frame, accent=accent)
        accent = next((node for node in body if isinstance(node, Accent)), accent)


def _sections(nodes: Sequence[Node]) -> Iterator[tuple[Runs, list[Node]]]:
    title: Runs = ()
    body: list[Node] = []
    for node in nodes:
        if isinstance(node, Heading) and node.level < 4:
            yield title, body
            title, body = node.text, []
        else:
            body.append(node)
    yield title, body


def _staged(body: Sequence[Node]) -> tuple[list[Piece], dict[str, int]]:
    """The pieces under one heading, and the stage of each mark."""
    pieces: list[Piece] = []
    stage, opens, marks = 0, False, dict.fromkeys(MARKS, 0)
    rest = iter(body)
    for node in rest:
        if node == Begin("choice"):
            # What no later pause claims is shown with the first sentence of the choice.
            stage += 1
            marks = dict.fromkeys(MARKS, stage)
        elif isinstance(node, Reveal):
            stage += 1
            marks |= dict.fromkeys(node.marks, stage)
            # The revised method has its table still to come, and that needs a fresh frame.
            opens = not any(piece.tableau for piece in pieces)
        elif node == Begin("checks"):
            stage, opens = stage + 1, True
        elif isinstance(node, Begin) and node.role in ("result", "figure"):
            end = End(node.role)
            inside = tuple(iter(rest.__next__, end))
            if node.role == "figure":
                # A few words of introduction join the caption.
                brief = len(pieces) == 1 and pieces[0].height < HEIGHT / 5
                lead = pieces.pop().nodes if brief else ()
                pieces.append(Piece((*lead, *inside), stage, opens_frame=True))
            else:
                parts = (part for each in inside for part in cut(each))
                pieces += [Piece((node, part, end), stage) for part in parts]
            opens = node.role == "figure"
        elif not isinstance(node, Accent | Begin | End):
            for part in cut(_fully_marked(node) if isinstance(node, Grid) else node):
                pieces.append(Piece((part,), stage, opens))
                opens = isinstance(part, Masthead)
    if marks["pivot"] and all(piece.stage != marks["pivot"] for piece in pieces):
        # The ring gets its turn even where nothing is said of it.
        pieces.append(Piece((Reveal(("pivot",)),), marks["pivot"]))
        pieces.sort(key=lambda piece: piece.stage)
    return _with_blocks_recalled(pieces, marks), marks


def _with_blocks_recalled(pieces: list[Piece], marks: dict[str, int]) -> list[Piece]:
    """Of a tableau cut into blocks, each stage shows again those in which something appears."""
    blocks = [(piece, _marks_in(piece.tableau)) for piece in pieces if piece.tableau]
    if len(blocks) < 2:
        return pieces
    recalled: list[Piece] = []
    for stage, group in groupby(pieces, lambda piece: piece.stage):
        due = {mark for mark in MARKS if marks[mark] == stage > blocks[0][0].stage}
        recalled += [replace(block, stage=stage) for block, held in blocks if held & due]
        recalled += group
    return recalled


def _dealt(title: Runs, pieces: list[Piece], marks: dict[str, int]) -> list[Frame]:
    dealt: list[Frame] = []
    used = 0.0
    for at, piece in enumerate(pieces):
        shown = dealt[-1].tableau if dealt else None
        room = _ROOM_WITH_TABLEAU if shown or piece.tableau else _ROOM
        own = needed = piece.height
        if _introduces(piece, pieces[at + 1 : at + 2]) and own + pieces[at + 1].height <= room:
            needed += pieces[at + 1].height
        if not dealt or piece.opens_frame or (shown and piece.tableau) or used + needed > room:
            dealt.append(Frame(title, bool(dealt), marks))
            used = 0
            # A sentence about the pivot needs its tableau in sight.
            about_it = piece.stage <= max(marks.values()) and not piece.opens_frame
            if shown and about_it and not piece.tableau and shown.height + own <= 2 * HEIGHT:
                dealt[-1].pieces.append(replace(shown, stage=piece.stage))
                used = shown.height
        dealt[-1].pieces.append(piece)
        used += own
    return dealt


def _introduces(piece: Piece, following: list[Piece]) -> bool:
    """Whether it is the words that lead up to a list, a table or a formula."""
    return isinstance(piece.nodes[0], Paragraph | Heading) and any(
        not after.opens_frame and not isinstance(after.nodes[0], Paragraph) for after in following
    )


def _merged(nodes: list[Node]) -> list[Node]:
    merged: list[Node] = []
    for node in nodes:
        if merged and isinstance(node, Items) and isinstance(merged[-1], Items):
            merged[-1] = Items(merged[-1].items + node.items)
        else:
            merged.append(node)
    return merged


def _fully_marked(grid: Grid) -> Grid:
    """With a mark on everything that has to wait for its turn."""

    def marked(cell: Cell, i: int, j: int) -> Cell:
        if cell == ENTERING_ARROW:
            return Marked("entering", "{}")
        if not cell or isinstance(cell, Marked) or (i != grid.ratio_row and j != grid.ratio_column):
            return cell
        runs = (Run(cell, math=True),) if isinstance(cell, str) else cell
        return Marked("ratios", "".join(r.text if r.math else literal(r.text) for r in runs))

    rows = [[marked(cell, i, j) for j, cell in enumerate(row)] for i, row in enumerate(grid.rows)]
    return replace(grid, rows=rows)


def _marks_in(grid: Grid) -> set[str]:
    return {cell.mark for row in grid.rows for cell in row if isinstance(cell, Marked)}


def _length(runs: Runs) -> int:
    return sum(len(run.text) for run in runs)


def _shortened(title: Runs) -> Runs:
    kept: Runs = ()
    for run in title:
        room = _LONGEST_TITLE - _length(kept)
        if len(run.text) > room:
            words = "" if run.math else run.text[:room].rsplit(" ", 1)[0]
            return (*kept, Run(f"{words}…"))
        kept += (run,)
    return kept

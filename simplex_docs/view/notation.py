"""The symbols and sign conventions of one solution, as its style and its own names allow."""

from collections.abc import Iterable
from dataclasses import dataclass

from simplex_docs.exact import Number, Vector
from simplex_docs.prose import parse_prose
from simplex_docs.style import Style
from simplex_docs.trace import Phase, Trace
from simplex_docs.view.grid import Runs
from simplex_docs.view.numbers import Writer
from simplex_docs.view.symbols import bold, subscripted, symbol, symbols


@dataclass(frozen=True)
class Objective:
    """An objective as it is printed, which may be the negative of the one in the trace."""

    symbol: str
    sense: str
    negated: bool
    # Whether the objective row holds c_j − z_j.
    reversed_row: bool

    @property
    def improving(self) -> str:
        """The sign of an entry of the objective row whose column improves the objective."""
        return "negative" if (self.sense == "max") != self.reversed_row else "positive"

    def value(self, value: Number) -> Number:
        return -value if self.negated else value

    def values(self, values: Vector) -> Vector:
        return tuple([-value for value in values]) if self.negated else values

    def entry(self, entry: Number) -> Number:
        return -entry if self.negated != self.reversed_row else entry

    def entries(self, row: Vector) -> Vector:
        return tuple([-entry for entry in row]) if self.negated != self.reversed_row else row


class Notation:
    def __init__(self, trace: Trace, style: Style) -> None:
        problem, letters = trace.problem, style.letters
        self.style, self.writer = style, Writer()
        self.variables = symbols(problem.variables)
        self.columns = symbols([column.name for column in trace.form.columns])
        self._taken = {*problem.variables, *(column.name for column in trace.form.columns)}
        self.z = symbol(self._claim(problem.objective_name or letters["objective"], "zZPfg"))
        self._auxiliary = symbol(self._claim(letters["auxiliary"], "wWrgh"))
        self.parameter = symbol(self._claim("t", "λμτ"))
        self._taken |= {name.rstrip("0123456789'+-") for name in self._taken}
        dual = self._claim(letters["dual"], "vupqπ")
        self.dual, self.dual_letter = bold(dual), symbol(dual)
        self._column = bold(letters["column"])

    def objective(self, phase: Phase) -> Objective:
        return self.objective_of(phase.number, phase.sense)

    def objective_of(self, phase: int, sense: str) -> Objective:
        settings = self.style.objective
        shown = sense if settings["sense"] == "own" else settings["sense"]
        name = self.z if shown == sense else f"{{{self.z}}}'" if "'" in self.z else f"{self.z}'"
        name = self._auxiliary if phase == 1 else name
        return Objective(name, shown, shown != sense, settings["row"] == "c-z")

    def column(self, index: object) -> str:
        """The symbol of a column of the tableau."""
        return subscripted(self._column, index)

    def cost(self, index: object) -> str:
        return subscripted(symbol(self.style.letters["cost"]), index)

    def reduced_cost(self, index: object) -> str:
        """What the objective row holds in this column, such as z_1 − c_1."""
        return self.difference(
            subscripted(symbol(self.style.letters["price"]), index), self.cost(index)
        )

    def difference(self, price: str, cost: str) -> str:
        reverse = self.style.objective["row"] == "c-z"
        return f"{cost} - {price}" if reverse else f"{price} - {cost}"

    def names(self, columns: Iterable[int]) -> list[str]:
        return [self.columns[j] for j in columns]

    def label(self, key: str) -> Runs:
        return tuple(run for runs in parse_prose(self.style.labels[key]) for run in runs)

    def _claim(self, wanted: str, spares: str) -> str:
        name = next((name for name in (wanted, *spares) if name not in self._taken), wanted)
        while name in self._taken:
            name += "'"
        self._taken.add(name)
        return name

"""What a run of the solver is like, and how far that is from what was promised."""

from dataclasses import dataclass, field

from simplex_docs.penalty import parts
from simplex_docs.trace import Optimal, Step, Trace


@dataclass
class Course:
    """The facts of a run that a promise can be about."""

    outcome: str = "unfinished"
    pivots: int = 0
    # Those taken while an artificial variable is basic.
    early_pivots: int = 0
    # The largest of each tableau.
    denominators: list[int] = field(default_factory=list)
    ratio_ties: int = 0
    # Other places where students may rightly part ways.
    forks: int = 0
    degenerate: bool = False
    # Hints for the search: the rows that kept the last entering column from being unbounded, and
    # the final reduced cost that is nearest to zero, rounded up.
    limiting_rows: int = 0
    least_loss: int = 0


@dataclass(frozen=True)
class Promises:
    outcome: str
    pivots: int
    max_denominator: int
    # None promises neither.
    degenerate: bool | None = False
    tie_free: bool = True
    # How many pivots must be left for phase 2.
    late_pivots: int = 0

    def distance(self, course: Course) -> int:
        """Zero when all are kept. The weights only steer the search."""
        limit = self.max_denominator
        total = 4 * abs(course.pivots - self.pivots)
        total += sum(((d - 1) // limit).bit_length() + 1 for d in course.denominators if d > limit)
        if course.outcome != self.outcome:
            total += 5 + (2 * course.limiting_rows if self.outcome == "unbounded" else 0)
            if (course.outcome, self.outcome) == ("optimal", "alternative"):
                total += min(course.least_loss, 3) - 4
        if self.degenerate is not None and course.degenerate != self.degenerate:
            total += 3
        if self.tie_free:
            # One tie of ratios is how a vertex comes to be degenerate.
            total += 2 * (course.forks + max(0, course.ratio_ties - bool(self.degenerate)))
        return total + 2 * (course.pivots - course.early_pivots < self.late_pivots)


def course_of(trace: Trace) -> Course:
    result, width = trace.outcome, trace.form.real_width
    several = isinstance(result, Optimal) and result.alternative
    course = Course("alternative" if several else result.status)
    for step in trace.steps:
        course.denominators.append(_largest_denominator(step))
        values = zip(step.basis, step.rhs, strict=True)
        course.degenerate |= any(not value and basic < width for basic, value in values)
        if (column := step.unbounded_column) is not None:
            course.forks += step.objective_row.count(step.objective_row[column]) > 1
        if pivot := step.pivot:
            course.pivots += 1
            course.early_pivots += max(step.basis) >= width
            course.ratio_ties += len(pivot.tied_rows) > 1
            # Many books drop an artificial column once it has left, so none may come back.
            course.forks += (
                len(pivot.tied_columns) > 1
                or pivot.column_rule == "drive-out"
                or pivot.column >= width
            )
    return course


def _largest_denominator(step: Step) -> int:
    lines = (*step.rows, step.rhs, step.objective_row, (step.objective,))
    return max(int(part.denominator) for line in lines for cell in line for part in parts(cell))

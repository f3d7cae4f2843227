"""Finds and solves the problem that a question puts to one version."""

import hashlib
import json
from dataclasses import replace
from itertools import islice

from simplex_docs.errors import SimplexDocsError, VerificationError
from simplex_docs.jobs import Job, plan
from simplex_docs.problem import Problem
from simplex_docs.render.solutions import Solved
from simplex_docs.resolving import resolve
from simplex_docs.teaching.exams.exam_file import Question
from simplex_docs.teaching.exams.versions import Version
from simplex_docs.teaching.generating import generate, siblings

_TRIES_FOR_A_NEW_ONE = 10


class Drawer:
    """Serves the versions of one question, in their order."""

    def __init__(self, question: Question, seed: str) -> None:
        self._question, self._seed = question, seed
        self._seen: dict[bytes, Version] = {}
        # Each version that got the problem of an earlier one, after that one.
        self.repeats: list[tuple[Version, Version]] = []

    def solved(self, version: Version) -> Solved:
        question = self._question
        try:
            job = plan(self._problem(version), question.layers)
            # The mark scheme follows the tableaux, even where the key prints none.
            worked = replace(job, settings=replace(job.settings, detail=None))
            solved = (worked if job.settings.detail == "answer" else job).solve()
        except VerificationError:
            raise
        except SimplexDocsError as error:
            message = f"in question {question.number}: {error}"
            raise question.table.error(question.kind, message) from None
        return replace(solved, settings=job.settings)

    def _problem(self, version: Version) -> Problem:
        question, origin = self._question, self._question.origin
        if isinstance(origin, Job) and question.kind == "problem":
            return origin.problem
        seed = json.dumps([self._seed, version.identity, question.identity])
        style, settings = resolve(question.layers)
        options = replace(settings, detail=None).options(style.naming)
        if isinstance(origin, Job):
            problems = siblings(origin.problem, seed, options)
        else:
            problems = generate(origin, seed, options)
        # Version B always follows A, and may avoid its problem. A student must depend on nobody.
        for problem in islice(problems, 1 if version.student else _TRIES_FOR_A_NEW_ONE):
            if (mark := _fingerprint(problem)) not in self._seen:
                self._seen[mark] = version
                return problem
        self.repeats.append((self._seen[mark], version))
        return problem


def _fingerprint(problem: Problem) -> bytes:
    numbers = repr((problem.objective, sorted(map(repr, problem.constraints))))
    return hashlib.sha256(numbers.encode()).digest()[:8]

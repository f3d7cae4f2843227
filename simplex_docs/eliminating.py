"""Takes a system of equations from its text to its checked elimination."""

from collections.abc import Collection
from dataclasses import replace

from simplex_docs.checks.elimination import audit
from simplex_docs.jobs import Job, plan
from simplex_docs.layers import Layers, file_layer
from simplex_docs.methods.elimination import eliminate
from simplex_docs.problem import Problem
from simplex_docs.readers import Source, read_equations
from simplex_docs.records.elimination import Elimination
from simplex_docs.settings import spelled


def read_system_job(source: Source, layers: Layers, keys: Collection[str]) -> Job:
    """`keys` are the settings that apply. The folder's others are meant for its problems."""
    own = file_layer(source)
    system = read_equations(source)
    for key in own.values:
        if key not in keys:
            name = spelled(key)
            raise source.error_at_key(
                name, f"'eliminate' has no use for '{name}'. Its settings are: {', '.join(keys)}."
            )
    shared = {key: value for key, value in layers.folder.values.items() if key in keys}
    folder = replace(layers.folder, values=shared)
    return plan(system, replace(layers, front_matter=own, folder=folder))


def checked_elimination(system: Problem) -> Elimination:
    return audit(eliminate(system))

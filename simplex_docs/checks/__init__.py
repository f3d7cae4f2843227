"""Recomputes every tableau and proves every outcome, sharing no code with the solvers."""

"""The solvers: standard form, pivoting, pivot rules, and one module for each method."""

# The pivot rules that the dual simplex method has.
DUAL_RULES = ("dantzig", "bland")

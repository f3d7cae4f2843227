"""The solvers: standard form, pivoting, pivot rules, and one module for each method."""

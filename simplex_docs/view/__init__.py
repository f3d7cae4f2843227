"""Turns a trace and a style into grids and formulas. The templates supply every word."""

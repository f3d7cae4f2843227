"""Checks tableaux that someone computed by hand."""

"""Worked, verified simplex solutions."""

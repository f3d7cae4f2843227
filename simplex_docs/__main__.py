"""Runs the command as `python -m simplex_docs`."""

from simplex_docs.cli import run

if __name__ == "__main__":
    run()

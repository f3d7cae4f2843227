"""Turns a view into a document: Jinja set-up, escaping, formats and PDF."""

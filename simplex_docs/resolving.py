"""Finds the style and the settings that layers of settings come to."""

import os
from pathlib import Path

from simplex_docs.errors import SimplexDocsError
from simplex_docs.layers import Layers
from simplex_docs.settings import Settings, is_path
from simplex_docs.style import Style
from simplex_docs.style_files import load_style


def resolve(layers: Layers) -> tuple[Style, Settings]:
    style = _chosen_style(layers)
    settings = layers.settings(style)
    source = layers.source_of("templates")
    # Unlike pathlib, os.path answers False for a name that the system rejects.
    if source and settings.templates and not os.path.isdir(settings.templates):  # noqa: PTH112
        raise source.error_at_key("templates", f"there is no folder '{settings.templates}'.")
    return style, settings


def _chosen_style(layers: Layers) -> Style:
    settings, source = layers.settings(), layers.source_of("style")
    name = settings.style
    if settings.templates and not is_path(name):
        own = Path(settings.templates, "styles", f"{name}.toml")
        name = str(own) if os.path.lexists(own) else name
    try:
        return load_style(name)
    except SimplexDocsError as error:
        # A fault inside a style file has a place of its own.
        if source is None or (is_path(name) and os.path.lexists(name)):
            raise
        raise source.error_at_key("style", str(error)) from None

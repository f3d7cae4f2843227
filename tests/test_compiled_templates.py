"""A run gives the same document whatever state its cache of compiled templates is in."""

import pytest

from simplex_docs.render.environment import make_environment


def rendered():
    environment = make_environment(str)
    environment.filters["plural"] = str
    return str(environment.get_template("solution/words.j2").module.verb("max"))


@pytest.fixture
def cache(tmp_path, monkeypatch):
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path))
    assert rendered() == "maximize"
    (file,) = (tmp_path / "simplex-docs").iterdir()
    return file


def test_a_sound_cache_is_used(cache, monkeypatch):
    monkeypatch.setattr("jinja2.Environment.compile", None)
    assert rendered() == "maximize"


@pytest.mark.parametrize(
    "damage",
    [
        lambda content: content[: len(content) // 2],
        lambda content: content.replace(b"maximize", b"minimize"),
        lambda content: b"older" + content.replace(b"maximize", b"minimize"),
        lambda content: b"",
    ],
)
def test_a_damaged_or_stale_cache_is_replaced(cache, damage):
    damaged = damage(cache.read_bytes())
    cache.write_bytes(damaged)
    assert rendered() == "maximize"
    assert cache.read_bytes() != damaged


def test_a_cache_that_cannot_be_written_is_no_error(cache, monkeypatch):
    monkeypatch.setenv("XDG_CACHE_HOME", str(cache))
    assert rendered() == "maximize"

from simplex_docs.render.terminal_escaping import terminal_text


def test_control_characters_are_dropped() -> None:
    assert terminal_text("a\x1b[2J\x07\r\x9b\u202e\udc80b\tc\n") == "a[2Jb c\n"


def test_other_text_is_kept() -> None:
    assert terminal_text(" Задача\u00a0≤ $5 🙂 ") == " Задача\u00a0≤ $5 🙂 "

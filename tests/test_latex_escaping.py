import re
from pathlib import Path

import pytest
from tools import ROOT, Compiled, compile_latex

from simplex_docs.render.latex_escaping import latex_text

ENGINES = ["pdflatex", "xelatex", "lualatex"]
MARKUP = r"R&D 50% #1 $5 a_b \input{nowhere} <b>bold</b> [a] | ^^41 ~ -- --- << >> ,, !` ?`"


def typeset(body: str, folder: Path, engine: str) -> Compiled:
    source = folder / "text.tex"
    source.write_text(
        r"\documentclass{article}\usepackage[T1]{fontenc}\usepackage{lmodern,amsmath,amssymb}"
        + (ROOT / "templates/latex/characters.tex").read_text(encoding="utf-8")
        + rf"\pagestyle{{empty}}\begin{{document}}{body}\end{{document}}",
        encoding="utf-8",
    )
    return compile_latex(source, engine)


@pytest.mark.parametrize(
    ("text", "tex"),
    [
        (" A plain sentence, well-kept (café). ", " A plain sentence, well-kept (café). "),
        ('She said "it\'s so".', "She said ``it's so''."),
        ("'s value", "'s value"),
        ('" and', "'' and"),
        ("α ≤ €5", r"\ensuremath{\alpha} \ensuremath{\leq} \texteuro{}5"),
        ("*[a]", "{*}{[}a{]}"),
        ("e\u0301 ő", r"é \H{o}"),
        ("a\x00\x1b\u202eb\nc", "ab c"),
        ("Ж", r"\sdchar{0416}{Ж}"),
    ],
)
def test_spelling(text: str, tex: str) -> None:
    assert latex_text(text) == tex


def test_only_what_the_fonts_lack_is_marked() -> None:
    tex = latex_text('"Жар" -- é ł ß ≤ α € 中 🙂')
    assert "".join(re.findall(r"\\sdchar\{\w+\}\{(.)\}", tex)) == "Жар中🙂"


@pytest.mark.parametrize("engine", ENGINES)
def test_text_reaches_the_page_as_typed(engine: str, tmp_path: Path) -> None:
    text = f"{MARKUP} é ł ß ő ž € £ “a” – b"
    page = typeset(latex_text(text), tmp_path, engine).text
    assert "".join(page.split()) == "".join(text.split())


@pytest.mark.parametrize("engine", ENGINES)
def test_no_character_is_fatal_or_lost(engine: str, tmp_path: Path) -> None:
    blocks = [range(0x460), range(0x1D00, 0x2300), range(0x2700, 0x2800), range(0xFB00, 0xFB07)]
    text = " ".join(chr(code) for block in blocks for code in block) + " 中 🙂 \udc80 End"
    assert "End" in typeset(r"\raggedright " + latex_text(text), tmp_path, engine).text


@pytest.mark.parametrize("engine", ENGINES)
def test_other_scripts_are_printed_or_marked(engine: str, tmp_path: Path) -> None:
    text = latex_text("Задача \U0010fffd")
    page = typeset(rf"\section{{{text}}}{text}", tmp_path, engine).text
    assert page.count("U+0417" if engine == "pdflatex" else "Задача") == 2
    assert page.count("U+10FFFD") == 2


def test_long_words_stay_on_the_page(tmp_path: Path) -> None:
    text = f"Some words, {'W' * 200} and {'12_' * 90} and {'Ж' * 23} to end."
    assert typeset(latex_text(text), tmp_path, "pdflatex").overflow_pt == 0

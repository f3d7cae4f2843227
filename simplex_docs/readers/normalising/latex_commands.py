"""The LaTeX that is understood. Whatever is not listed here is refused by name."""

import unicodedata


def _by_name(spellings: dict[str, str]) -> dict[str, str]:
    return {name: typed for typed, names in spellings.items() for name in names.split()}


def _names(names: str) -> frozenset[str]:
    return frozenset(names.split())


_GREEK = _names(
    "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau "
    "upsilon phi chi psi omega"
)
LETTERS = {
    spelling: unicodedata.lookup(f"GREEK {case} LETTER {name.replace('lambda', 'lamda')}")
    for name in _GREEK
    for spelling, case in ((name, "SMALL"), (f"var{name}", "SMALL"), (name.title(), "CAPITAL"))
} | {"ell": "l", "ss": "ß"}

SIGNS = _by_name(
    {
        "<=": "le leq leqq leqslant eqslantless",
        ">=": "ge geq geqq geqslant eqslantgtr",
        "<": "lt textless <",
        ">": "gt textgreater",
        "!=": "ne neq",
        "=": "coloneqq",
        "-": "textminus textendash",
        "*": "cdot times ast *",
        "/": "div slash",
        "->": "to rightarrow longrightarrow Rightarrow Longrightarrow mapsto",
        "...": "dots ldots cdots vdots dotsc dotsb textellipsis",
        " for all ": "forall",
        " in ": "in",
        " and ": "land wedge",
        "inf": "infty",
        ":": "colon",
        "'": "prime",
        "|": "vert lvert rvert mid |",
        "{": "{ lbrace",
        "}": "} rbrace",
        "[": "lbrack",
        "]": "rbrack",
        "$": "$ textdollar",
        "£": "pounds textsterling",
        "€": "euro texteuro",
        "%": "%",
        "&": "&",
        # A number sign would start a comment.
        " ": "# : ; > enspace enskip space medspace thickspace",
    }
)
ACCENTS = {"'": "\u0301", "`": "\u0300", "^": "\u0302", '"': "\u0308", "~": "\u0303", "c": "\u0327"}
OPERATORS = _names("max min")
FRACTIONS = _names("frac dfrac tfrac cfrac nicefrac sfrac")
WIDE_SPACES = _names("quad qquad hfill")
LINE_ENDS = _names("\\ cr newline par tabularnewline")
SIZES = _names("left right middle big Big bigg Bigg bigl Bigl biggl Biggl bigr Bigr biggr Biggr")
DEFINITIONS = _names("newcommand renewcommand providecommand DeclareMathOperator")

# Commands whose one argument is read: as words, as words on a line of their own, or as it is.
TEXTS = _names(
    "text mbox hbox textrm textnormal textup textbf textit textsf texttt textsc textsl emph "
    "operatorname"
)
HEADINGS = _names(
    "chapter section subsection subsubsection paragraph intertext shortintertext sddisplay"
)
WRAPPERS = _names(
    "mathrm mathit mathbf mathsf mathtt mathbb Bbb mathnormal boldsymbol bm pmb vec mathop "
    "mathrel mathbin mathord ensuremath boxed fbox underline smash mathclap mathllap mathrlap "
    "rlap llap lefteqn centerline"
)

# Commands that print nothing of the problem, with the number of their arguments.
SILENT = (
    dict.fromkeys(
        _names(
            "! / - nonumber notag displaystyle textstyle scriptstyle limits nolimits hline toprule "
            "midrule bottomrule centering raggedright noindent indent smallskip medskip bigskip "
            "newpage clearpage pagebreak nopagebreak allowbreak nobreak displaybreak relax strut "
            "allowdisplaybreaks mathstrut maketitle rm bf it sf tt em bfseries itshape normalfont "
            "boldmath tiny scriptsize footnotesize small normalsize large Large LARGE huge Huge "
            "negthinspace qedhere sdloose sdshort"
        ),
        0,
    )
    | dict.fromkeys(
        _names(
            "label vspace phantom hphantom vphantom color textcolor cline usepackage documentclass "
            "pagestyle thispagestyle title author date"
        ),
        1,
    )
    | dict.fromkeys(_names("setlength addtolength setcounter"), 2)
)

# Environments, with the number of arguments that only lay them out.
FORMULA_ENVIRONMENTS = dict.fromkeys(
    _names(
        "equation displaymath math align aligned flalign gather gathered multline multlined split "
        "eqnarray cases dcases rcases matrix"
    ),
    0,
) | dict.fromkeys(_names("array alignat alignedat xalignat IEEEeqnarray"), 1)
TABLE_ENVIRONMENTS = {"tabular": 1, "tabularx": 2, "longtable": 1}
PROSE_ENVIRONMENTS = dict.fromkeys(
    _names(
        "document center flushleft flushright quote quotation itemize enumerate description table "
        "subequations problem exercise example question questions frame sdfit"
    ),
    0,
) | {"minipage": 1, "sdlines": 1}

REMEDIES = _by_name(
    {
        "Write out every term of the sum.": "sum",
        "A linear program has only rational numbers, and no roots or products.": "sqrt prod",
        "Write the fraction as \\frac{a}{b}.": "over",
        "Write out each constraint, without matrices.": "pmatrix bmatrix vmatrix top intercal",
        "Give the variable a plain name, such as x_1.": "bar hat tilde overline",
        "Paste in the text of that file.": "input include",
    }
)

"""The words that problems are written with, in seven languages.

Phrases are separated by commas and written in lower case without accents. `[a|b]` is an optional
word, and `(a|b)` a choice. The language "" is for what every language uses.
"""

import re
import unicodedata
from collections import defaultdict
from functools import cache
from itertools import product
from typing import NamedTuple

from simplex_docs.readers.tokens import Kind

_KEYWORDS: dict[tuple[Kind, str], dict[str, str]] = {
    (Kind.SENSE, "max"): {
        "": "max, maximum, maximize, maximise",
        "en": "maximizes, maximises, maximizing, maximising, (greatest|largest|maximal) value",
        "es": "maximizar, maximice, maximiza, maximo",
        "fr": "maximiser, maximisez",
        "de": "maximiere, maximieren [sie]",
        "it": "massimizzare, massimizza, massimo",
        "ru": "максимизировать, максимизируйте, максимум, макс, мах, "
        "(наибольшее|максимальное) значение",
    },
    (Kind.SENSE, "min"): {
        "": "min, minimum, minimize, minimise",
        "en": "minimizes, minimises, minimizing, minimising, (least|smallest|minimal) value",
        "es": "minimizar, minimice, minimiza, minimo",
        "fr": "minimiser, minimisez",
        "de": "minimiere, minimieren [sie]",
        "it": "minimizzare, minimizza",
        "ru": "минимизировать, минимизируйте, минимум, мин, (наименьшее|минимальное) значение",
    },
    (Kind.SUBJECT_TO, "st"): {
        "": "st, s.t, s.t.c, s/t",
        "en": "(subject|subjected|subj.|sub.|sub) to [the] [following] "
        "[constraints|constraint|conditions|restrictions|inequalities], (such|so|given) that, "
        "(under|with) [the] [following] (constraints|conditions|restrictions), "
        "[the] constraints [are], restrictions, conditions, subjectto",
        "es": "s.a, sa, s/a, (sujeto|sujeta|sujetos|sujetas) a [las] [siguientes] "
        "[restricciones|condiciones], (con|bajo) [las] restricciones, restricciones, tal que",
        "pt": "(sujeito|sujeita) (a|as) [as] [seguintes] [restricoes|condicoes], "
        "com [as] restricoes, restricoes, suj. a",
        "fr": "s.c, sc, s/c, s.l.c, s.c.q, t.q, sous [les|la] (contraintes|contrainte|conditions) "
        "[suivantes], avec les contraintes, contraintes, (tel|tels|telle|telles) que, sujet a",
        "de": "u.d.n, udn, u.d.n.b, u.d.b, nb, n.b, s.d, so dass, sodass, nebenbedingungen, "
        "(unter|mit) [den] [folgenden] (nebenbedingungen|bedingungen|restriktionen), restriktionen",
        "it": "s.v, t.c, (soggetto|soggetta) (a|ai) [seguenti] [vincoli], (con|sotto) [i] vincoli, "
        "vincoli, (tale|tali) che",
        "ru": "при [следующих] (ограничениях|условиях|условии), при системе ограничений, "
        "ограничения, система ограничений, с ограничениями, при",
    },
    (Kind.ATTRIBUTE, "free"): {
        "": "free, urs, u.r.s",
        "en": "(free|unrestricted|unconstrained) in sign, unrestricted, unconstrained, arbitrary, "
        "[of] (any|either|arbitrary) sign, sign free, positive or negative, "
        "(may|can) be negative, (may|can) take any (value|sign), "
        "(no|has no|have no|without) (sign|nonnegativity|non negativity) "
        "(constraint|constraints|restriction|restrictions|conditions)",
        "es": "(libre|libres|irrestricta|irrestrictas|irrestricto) [de|en] signo, libre, libres, "
        "irrestricta, irrestrictas, irrestricto, no (restringida|restringidas), "
        "sin restriccion (de|en) signo, s.r.s",
        "pt": "(livre|livres|irrestrita|irrestritas) (de|em) sinal, livre, livres, irrestrita, "
        "irrestritas, irrestrito, sem restricao de sinal, qualquer",
        "fr": "[de signe] (quelconque|quelconques), sans (restriction|contrainte) de signe",
        "de": "frei, beliebig, unbeschrankt, nicht vorzeichenbeschrankt",
        "it": "(libera|libere|libero) [in segno], non (vincolata|vincolate) [in segno], qualsiasi",
        "ru": "свободная, свободна, свободные, любое, любая, любые, любого знака, произвольная, "
        "произвольного знака, не (ограничена|ограничены) (в знаке|по знаку)",
    },
    (Kind.ATTRIBUTE, "real"): {"": "in r", "en": "(real|reals) [numbers|number]"},
    (Kind.ATTRIBUTE, "nonnegative"): {
        "": "in r+",
        "en": "nonnegative, non negative, nonneg, not negative, positive or zero",
        "es": "no (negativa|negativas|negativo|negativos)",
        "pt": "nao (negativa|negativas|negativo|negativos)",
        "fr": "(positif|positifs|positive|positives) ou (nul|nuls|nulle|nulles), "
        "non (negatif|negatifs|negatives)",
        "de": "nichtnegativ, nicht negativ",
        "it": "non (negativa|negativi)",
        "ru": "неотрицательны, неотрицательные, неотрицательна",
    },
    (Kind.ATTRIBUTE, "nonpositive"): {
        "en": "nonpositive, non positive",
        "es": "no (positiva|positivas)",
        "pt": "nao (positiva|positivas)",
        "de": "nichtpositiv, nicht positiv",
        "ru": "неположительны, неположительна",
    },
    (Kind.ATTRIBUTE, "positive"): {"": "positive", "fr": "positifs, positives"},
    (Kind.ATTRIBUTE, "integer"): {
        "": "int, integer, integers, in z",
        "en": "integral, whole (number|numbers)",
        "es": "entero, entera, enteros, enteras",
        "pt": "inteiro, inteira, inteiros, inteiras",
        "fr": "entier, entiers, entiere, entieres",
        "de": "ganzzahlig",
        "it": "intero, intera, interi, intere",
        "ru": "целые [числа], целое, целочисленные",
    },
    (Kind.ATTRIBUTE, "natural"): {"": "in z+, in n, in n0, in n_0, in n_{0}"},
    (Kind.ATTRIBUTE, "binary"): {
        "": "bin, binary, in {0;1}",
        "es": "binaria, binarias",
        "fr": "binaire, binaires",
        "de": "binar",
        "it": "binarie",
        "ru": "булевы, бинарные",
    },
    (Kind.SIGNS, "nonnegative"): {
        "en": "[the] (nonnegativity|non negativity) "
        "[constraints|constraint|conditions|condition|restrictions|restriction], "
        "(nonnegative|non negative) (constraints|restrictions|conditions)",
        "es": "[restricciones de|condicion de] no negatividad",
        "pt": "[restricoes de] nao negatividade",
        "fr": "[contraintes de] (non negativite|positivite)",
        "de": "nichtnegativitat, nichtnegativitatsbedingung, nichtnegativitatsbedingungen, nnb",
        "it": "[vincoli di] non negativita",
        "ru": "(условие|условия) неотрицательности",
    },
    (Kind.ALL, "all"): {
        "": "variables",
        "en": "(all|both|every|each) [the] [decision] [variables|variable|vars], "
        "(the|decision) variables, variable",
        "es": "todas [las] [variables]",
        "pt": "todas as variaveis, variaveis",
        "fr": "toutes [les] [variables]",
        "de": "alle [variablen], variablen",
        "it": "tutte [le] [variabili], variabili",
        "ru": "все [переменные], переменные",
    },
    (Kind.ALL, "others"): {"en": "[all] [the] (others|other variables|remaining variables|rest)"},
    (Kind.FOR, "for"): {
        "": "for [all|each|every]",
        "es": "para [todo|toda|cada]",
        "fr": "pour [tout]",
        "de": "fur [alle]",
        "it": "per ogni",
        "ru": "для [всех]",
    },
    (Kind.FILLER, ""): {
        "": "where, with, is, are, being, (must|should) be, (objective|obj.) function, "
        "bounds, end, "
        "sign (restrictions|constraints|conditions), con, donde, siendo, son, es, "
        "funcion objetivo, "
        "com, onde, sao, funcao objetivo, avec, sont, est, fonction (objectif|economique), "
        "mit, wobei, sind, ist, zielfunktion, dove, sono, funzione obiettivo, где, целевая функция"
    },
    (Kind.AND, "and"): {"": "and, y, e, et, und, ed, и"},
    (Kind.INFINITY, "inf"): {"": "inf, infinity"},
}
# These never name a variable. Any other single word may.
RESERVED = frozenset(
    {"max", "maximize", "maximise", "min", "minimize", "minimise", "inf", "infinity"}
    | {"free", "int", "integer", "integers", "bin", "binary"}
)


def _any_of(words: str) -> re.Pattern[str]:
    """Matches the whole of a folded word; a final `~` stands for any ending."""
    return re.compile("(?:" + "|".join(words.replace("~", r"\w*").split()) + r")\Z")


# What the objective is called, between its keyword and its formula.
OBJECTIVE_WORDS = _any_of("""
    the of total net overall daily weekly monthly annual value objective function expression
    profit~ cost~ revenue~ income contribution return output time el la le les los del de du
    funcion funcao fonction funzione funktion valor valeur valore objetivo objectif obiettivo
    beneficio~ benefice ganancia~ utilidad lucro custo cout profitto gewinn kosten den die
    функци~ целев~ прибыл~ затрат~ значение
""")
# What a sentence that sets a task, or introduces names, begins with.
INSTRUCTIONS = _any_of("""
    solve use using find consider determine apply show compute formulate sketch graph write what
    how thanks
    resolver resuelva resuelve resolva considere utilice resoudre resolvez considerons trouver
    lose losen bestimmen gegeben risolvere risolvi решить решите найти найдите
""")
DEFINING = _any_of("let be denote~ represent~ sea soit sei seja sia пусть")
QUANTITIES = _any_of("""
    number no amount quantity units hours acres pounds tons kilograms numero cantidad quantidade
    nombre quantite quantita anzahl menge количество число объем
""")
UNITS = _any_of("""
    g gr mg kg t lb lbs oz l ml m2 m3 cm km ft h hr hrs min mins sec cal kcal kwh ha hour~ minut~
    day days week weeks unit units gram~ kilo~ ton tons tonne~ pound~ ounce~ liter~ litre~ litro~
    gallon~ acre~ hectare~ meter~ metre~ metro~ calorie~ dollar~ euro~ usd eur peso~ reais hora~
    heure~ stunden std ore unidades unites ч час~ кг руб ед шт
""")
# Words that make prose a condition on the variables.
CONDITIONS = _any_of("""
    ~negati~ ~positi[vf]~ sign signs signo~ sinal signe~ segno vorzeichen~ integer~ integrality
    ganzzahl~ discrete boolean unrestricted ~отрицател~ ~положител~ целочисл~ знак~
""")
# Words that do so when a number or a variable goes with them.
COMPARISONS = _any_of("""
    least most exceed~ than equal~ exactly between above below limited except~ twice half double
    times plus minus squared same must cannot should
    menos mas mais moins igual~ egal~ mindestens hochstens gleich
    almeno uguale более менее больше меньше равн~ превыша~
""")
NUMBER_WORDS = _any_of("zero one two three four five six seven eight nine ten twenty fifty")
SCALES = _any_of("""
    dozen~ hundred~ thousand~ million~ billion~ lakh~ crore~ percent mil miles mille millon~
    milhao milhoes milion~ mio tausend тыс~ млн
""")
# Words that would change the meaning of a formula after them.
OPERATORS = _any_of("""
    or either if unless when not but and then else twice half double minus negative opposite sum
    abs log ln exp sqrt sin cos tan floor ceil ou oder oppure или если
""")
# What follows these is no part of the problem.
ANSWERS = _any_of("""
    solution answer ans optimum optimal hint solucion respuesta solucao resposta reponse losung
    soluzione решение ответ result resultado resultat risultato ergebnis optimo otimo результат
""")


class Phrase(NamedTuple):
    pattern: re.Pattern[str]
    kind: Kind
    text: str
    language: str


def _plain_letter(code: int) -> str:
    return unicodedata.normalize("NFD", chr(code).lower())[0] if chr(code) not in "йЙ" else "й"


_FOLDING = {code: _plain_letter(code) for code in (*range(0x41, 0x250), *range(0x400, 0x460))}
_CHOICE = re.compile(r"\[(.*?)\]|\((.*?)\)|(\S+)")
_FIRST_WORD = re.compile(r"\w+")
_JOINTS = {" ": r"(?:\s++|-\s*+)", ".": r"\. ?", ". ": r"\.\s*+", ";": r" ?[,;] ?"}


def folded(text: str) -> str:
    """In lower case and without accents, and just as long."""
    return text.lower() if text.isascii() else text.translate(_FOLDING)


@cache
def _spellings() -> dict[str, list[tuple[str, Kind, str, str]]]:
    by_first_word = defaultdict(list)
    for (kind, text), languages in _KEYWORDS.items():
        for language, phrases in languages.items():
            for phrase in phrases.split(", "):
                choices = [
                    (f"{optional}|" if optional else choice or word).split("|")
                    for optional, choice, word in _CHOICE.findall(phrase)
                ]
                for words in product(*choices):
                    spelling = " ".join(filter(None, words))
                    first = _FIRST_WORD.findall(spelling)[0]
                    by_first_word[first].append((spelling, kind, text, language))
    return dict(by_first_word)


def starts_a_phrase(word: str) -> bool:
    return word in _spellings()


@cache
def phrases_from(word: str) -> list[Phrase]:
    """The phrases that begin with a folded word, longest first."""
    longest_first = sorted(_spellings()[word], key=lambda entry: -len(entry[0]))
    return [Phrase(_pattern(entry[0]), *entry[1:]) for entry in longest_first]


def _pattern(spelling: str) -> re.Pattern[str]:
    pieces = re.split(r"(\. |[ .;])", spelling)
    body = "".join(_JOINTS.get(piece) or re.escape(piece) for piece in pieces)
    final_stop = r"(?:\.(?![0-9]))?" if "." in spelling else ""
    return re.compile(rf"{body}(?![\w']){final_stop}")

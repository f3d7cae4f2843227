"""Words that are passed over, and the proof that they held no mathematics."""

import re
from collections.abc import Container

from simplex_docs.errors import SimplexDocsError
from simplex_docs.readers import vocabulary
from simplex_docs.readers.tokens import Kind, Token, Tokens
from simplex_docs.readers.variables import spelling

# Shorter than any word: x, x12, x_{i}.
_SYMBOL = re.compile(r"[^\W\d_](?:[0-9]*|_.*)")
_PROSE = (Kind.NAME, Kind.FILLER, Kind.ALL, Kind.FOR, Kind.AND, Kind.SENSE, Kind.SUBJECT_TO)
_REMEDY = "Write it as a constraint, or put '#' before a remark."


def is_word(token: Token) -> bool:
    return token.kind in _PROSE and not (token.kind is Kind.NAME and _SYMBOL.fullmatch(token.text))


class Asides:
    def __init__(self, tokens: Tokens) -> None:
        self.tokens = tokens
        # Names that were passed over in the belief that they are not variables.
        self._believed: dict[str, Token] = {}

    def says(self, token: Token, words: re.Pattern[str]) -> bool:
        written = self.tokens.passage.text[token.start : token.end]
        return bool(words.match(vocabulary.folded(written)))

    def any_says(self, first: int, stop: int, words: re.Pattern[str]) -> bool:
        return any(self.says(token, words) for token in self.tokens.between(first, stop))

    def expect_no_variable(self, first: int, stop: int) -> None:
        for token in self.tokens.between(first, stop):
            if token.kind is Kind.NAME:
                self._believed.setdefault(spelling(token.text), token)

    def pass_over(self, first: int, stop: int) -> None:
        """Sets prose aside, unless it states a condition in words."""
        words = self.tokens.between(first, stop)
        compares = False
        for position, token in enumerate(words):
            following = words[position + 1 : position + 4]
            if self._is_condition(token, following, words):
                raise self._in_words(token)
            if token.kind is Kind.ATTRIBUTE or self.says(token, vocabulary.COMPARISONS):
                compares = True
                if token.kind is not Kind.ATTRIBUTE and any(map(self._is_number, following)):
                    raise self._in_words(token)
            is_multiple = position and words[position - 1].kind in (Kind.NUMBER, Kind.MINUS)
            if is_multiple or any(map(self._is_number, following)):
                self.expect_no_variable(first + position, first + position + 1)
        if compares or sum(map(is_word, words)) < 2:
            self.expect_no_variable(first, stop)
        self.tokens.mark(first, stop)

    def refuse_variables(self, variables: Container[str]) -> None:
        for name, token in self._believed.items():
            if name in variables:
                raise self.tokens.passage.error_at(
                    token.start,
                    f"'{name}' is a variable, so this may be mathematics or only a remark. "
                    "Put '*' before a factor, ':' after a label, and '#' before a remark.",
                )

    def refuse_answer(self, first: int) -> None:
        if self.says(self.tokens[first], vocabulary.ANSWERS):
            raise self.tokens.passage.error_at(
                self.tokens.starts[first],
                "what follows looks like an answer, and would be read as constraints. "
                "Remove it, or put '#' before each of its lines.",
            )

    def _is_condition(self, token: Token, following: list[Token], words: list[Token]) -> bool:
        if token.kind is Kind.ATTRIBUTE:
            # "Free range eggs" and "real estate" say nothing of the variables.
            is_adjective = self.says(token, re.compile("free$|real$")) and bool(following)
            about_all = any(each.kind is Kind.ALL for each in words)
            return not is_adjective or about_all or not is_word(following[0])
        return token.kind is Kind.SIGNS or self.says(token, vocabulary.CONDITIONS)

    def _is_number(self, token: Token) -> bool:
        return token.kind is Kind.NUMBER or self.says(token, vocabulary.NUMBER_WORDS)

    def _in_words(self, token: Token) -> SimplexDocsError:
        passage = self.tokens.passage
        return passage.error_at(
            token.start,
            f"{passage.quote(token.start, token.end)} may state a condition in words. {_REMEDY} "
            "A title or a story can go in the front matter.",
        )

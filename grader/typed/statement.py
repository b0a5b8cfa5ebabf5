"""Finds the answer among the words, labels and working that students put round it."""

import re

from grader.typed.results import UnreadableError
from grader.typed.unit_syntax import candidates

_EQUALS = re.compile(
    r"~?=+[>~]?|->|(?<!\d):|:(?!\d)|\b(?:is|equals?(?: to)?|[يت]ساوي|هو|هي)\b",
    re.IGNORECASE,
)
_PART_NUMBER = re.compile(r"(?:\d{0,2}[^\W\d_]\)|\(\d{0,2}[a-dابجد]\)(?= \d)) ?")
_FILLER = re.compile(
    r"\(?\b(?:about|approx(?:imately|\.)?|around|roughly|nearly|(?:the |final )?ans(?:wer|\.)?"
    r"|تقريبا|حوالي|نحو|بحدود|الجواب|الاجابه|الناتج)(?![^\W\d])\)?|^ ?~|~ ?$",
    re.IGNORECASE,
)
_WORDS = {
    "-": "minus|negative|سالب|ناقص",
    "0": "zero|صفرا?",
    "1": "one|unity|واحد",
    "^": "اس",
    "*1000 ": "thousand|الف|الاف",
    "*1000000 ": "million|مليون",
    "pi": "باي",
}
_WORD = re.compile("|".join(rf"(?<![^\W\d])({words})(?![^\W\d])" for words in _WORDS.values()), re.IGNORECASE)
_HAS_NUMBER = re.compile(r"(?<![^\W\d])(?<![\d_])\d|π|\bpi\b", re.IGNORECASE)
_LABEL = re.compile(r"[^\W\d][\w'∞]*(?:-\d+|\(\w*\))?")
_NEW_STATEMENT = re.compile(
    r"\d.*(?:[,;] ?|\b(?:or|and|at|for|when|if|with|where|او|و|عند|حيث) )[^\W\d][\w'∞]*$", re.IGNORECASE
)
_VALUE_THEN_WORD = re.compile(r"-?[\d.,]+(?: ?[^\s\d*+.,-]\S*)? (?!pi|π)([^\W\d]\w*)")
_UNCERTAINTY = re.compile(r"(?<=[\w%)]) ?(?:±|\+/-) ?[\d.,]+(?: ?%)?")


def sides(text: str) -> list[str]:
    """What stands between the equals signs, without quotes or closing punctuation."""
    if part_number := _PART_NUMBER.match(text):
        text = text[part_number.end() :]
    return [side for piece in _EQUALS.split(text.strip("'\" ")) if (side := piece.strip(" ;").rstrip('.,;?" '))]


def final_value(text: str) -> str:
    """The end of a chain such as `q = 2*179.7 = 359.4 W/m`."""
    text = _UNCERTAINTY.sub("", _FILLER.sub(" ", text))
    text = _WORD.sub(lambda word: list(_WORDS)[(word.lastindex or 1) - 1], text)
    chain = sides(" ".join(text.split()))
    if len(chain) > 1 and _LABEL.fullmatch(chain[-1]) and not _HAS_NUMBER.match(chain[-1]):
        chain.pop()  # right to left, the label comes last
    if not chain:
        raise UnreadableError("typed.no_number")
    label = chain[0].lower()
    for side in chain[:-1]:
        starts_again = side.lower().endswith(f"; {label}")  # working set out over several lines
        if _ends_in_new_label(side) and not starts_again:
            raise UnreadableError("typed.several")
    return _unwrapped(chain[-1])


def _ends_in_new_label(side: str) -> bool:
    """True for the middle of `q = 359 W/m at T = 300`, whose last number is not the answer."""
    if not _HAS_NUMBER.match(side.lstrip("-+.(")):
        return False
    last_word = _VALUE_THEN_WORD.fullmatch(side)
    return bool(_NEW_STATEMENT.search(side) or (last_word and not candidates(last_word[1])))


def _unwrapped(text: str) -> str:
    if text.startswith("(") and text.endswith(")") and not re.match(r"[^(]*\)", text[1:-1]):
        inside = text[1:-1].strip()
        if inside.count("(") == inside.count(")") <= 1:
            return inside
    return text

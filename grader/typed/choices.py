"""Reads yes or no."""

import re

from grader.messages import message
from grader.typed.results import Unreadable, UnreadableError
from grader.typed.spreadsheet import refuse_spreadsheet_damage
from grader.typed.text import clean, is_blank


def _meaning(yes: str, no: str) -> dict[str, bool]:
    return dict.fromkeys(yes.split("|"), True) | dict.fromkeys(no.split("|"), False)


# These may be followed by a reason.
_OPENERS = _meaning(
    yes="yes|yeah|yep|yup|true|نعم|اجل|بلي|ايوه|ايوا|صح|صحيح|صواب|✓|✔|☑|✅",
    no="no|nope|false|لا|لاء|كلا|خطا|خطء|خاطئ|غلط|✗|✘|❌|❎",
)
# These mean something else inside a sentence.
_ALONE = _meaning(
    yes="y|t|1|ye|correct|it does|it is|it will|of course|ن|اي|ايه|اه|طبعا|بالطبع|اكيد|بالتاكيد",
    no="n|f|0|not|never|incorrect|not true|not correct|it does not|it doesn t|it is not|it isn t|it will not|it won t"
    "|of course not|ليس|ليس كذلك|ليس صحيحا|غير صحيح|ابدا|طبعا لا|بالطبع لا|اكيد لا|بالتاكيد لا",
)
_EVASION = re.compile(
    r"\b(?:no (?:idea|clue|answer|comment|doubt|time|solution)|not sure|maybe|perhaps|(?:don t|do not) know"
    r"|لا (?:اعرف|اعلم|ادري|اتذكر|اذكر|افهم|استطيع|شك|بد|جواب|اجابه|(?:يوجد|توجد) (?:جواب|اجابه|حل))|ربما|متاكده?)\b"
)
_WORD = re.compile(r"[^\W_]+|[✓✔☑✅✗✘❌❎]")
_LABEL = re.compile(r"^(?:[\w ]{1,30}[=:]|\(?\w{1,3}\)|(?:the )?answer(?: is)?|(?:الجواب|الاجابه)(?: هو| هي)?)")
_REASON = re.compile(r"\b(?:because|since|as|there (?:is|are)|لان(?:ه|ها)?|بسبب|حيث)\b")
_CLAUSE_BREAK = re.compile(r"[,;.(=:]|\b(?:so|اذن)\b")


def read_choice(text: str) -> bool | Unreadable:
    """True for yes, False for no."""
    try:
        cleaned = clean(text).lower()
        refuse_spreadsheet_damage(cleaned)
    except UnreadableError as error:
        return Unreadable(error.reason)
    if is_blank(cleaned):
        return Unreadable(message("typed.blank"))
    choice = _choice(cleaned)
    return Unreadable(message("typed.not_a_choice")) if choice is None else choice


def _choice(text: str) -> bool | None:
    verdict, *reason = _REASON.split(text, maxsplit=1)
    if reason and len(opening := _WORD.findall(verdict)) == 1 and opening[0] in _OPENERS:
        return _OPENERS[opening[0]]  # a "no" inside the reason negates something else
    words = _WORD.findall(text)
    sentence = " ".join(words)
    if not words or _EVASION.search(sentence):
        return None
    if sentence in _ALONE:
        return None if re.search(r"[-.,]\d", text) else _ALONE[sentence]
    said = {_OPENERS[word] for word in words if word in _OPENERS}
    if len(said) != 1 or re.search(r"\b(?:or|او|ام) (?:not?|لا)$", sentence):
        return None
    # Inside a sentence "no" and "لا" may negate anything, so the word must open the answer or close it alone.
    opening = _WORD.findall(_LABEL.sub("", text))[:1]
    ending = _WORD.findall(_CLAUSE_BREAK.split(text.rstrip(".!) "))[-1])
    stated = any(len(place) == 1 and place[0] in _OPENERS for place in (words[:1], opening, ending))
    return said.pop() if stated else None

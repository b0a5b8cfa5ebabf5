"""A Moodle quiz's "Response N" columns, which say nothing of parts but their order."""

import re
from collections.abc import Mapping

from grader.tables.headers import Header
from grader.tables.parts import parts_of
from grader.tables.spelling import fold, is_blank, trim

_RESPONSE = re.compile(r"(?:response|(?:ال)?(?:اجابه|استجابه)|الرد)(\d{1,3})")
_GAP = re.compile(r"(?:^|[;؛]\s*)(?:part|الجزء|جزء) (\d{1,3}):", re.IGNORECASE)


def response_columns(header: Header) -> dict[int, int]:
    """Column -> the number of its question."""
    return {at: int(found[1]) for at, cell in enumerate(header.cells) if (found := _RESPONSE.fullmatch(fold(cell)))}


def place_responses(responses: list[tuple[int, str]], sheet: Mapping[str, str]) -> tuple[dict[str, str], list[int]]:
    """Each part's response, and the questions that fit no part.

    The quiz must have a question per problem with a gap per part, or else as many gaps as the sheet has parts.
    """
    responses = sorted(responses)
    numbers = [number for number, _ in responses]
    problems = sorted({int(label[:-1]) for label in sheet})
    gaps = {number: _gaps(text) for number, text in responses}
    placed: dict[str, str] = {}
    if numbers == problems:
        misfits = []
        for number, text in responses:
            parts = parts_of(number, sheet)
            if len(gaps[number]) == len(parts):
                placed |= zip(parts, gaps[number], strict=True)
            elif is_blank(trim(text)):
                placed |= dict.fromkeys(parts, "")
            else:
                misfits.append(number)
        return placed, misfits
    in_order = [gap for number in numbers for gap in gaps[number]]
    if numbers == list(range(1, len(numbers) + 1)) and len(in_order) == len(sheet):
        return dict(zip(sheet, in_order, strict=True)), []
    return {}, numbers


def _gaps(text: str) -> list[str]:
    """A cloze question's response is "part 1: 125; part 2: 0.94"."""
    before, *pieces = _GAP.split(trim(text))
    if before or not pieces:
        return [text]
    return pieces[1::2] if list(map(int, pieces[::2])) == list(range(1, len(pieces) // 2 + 1)) else []

"""What the readers hand back."""

from dataclasses import dataclass
from typing import Literal

from grader.messages import Message, message

Kind = Literal["plain", "temperature", "difference", "fraction"]

_LONGEST_QUOTE = 40


@dataclass(frozen=True)
class Unreadable:
    reason: Message


@dataclass(frozen=True)
class Reading:
    """One way to understand a typed number."""

    value: float  # in the part's own unit; the bare number as typed where the unit does not fit
    read_as: str
    unit_fits: bool = True  # False for a known unit of another dimension
    unit_typed: bool = False
    doubt: Message | None = None  # why the instructor should look


@dataclass(frozen=True)
class FormulaReading:
    read_as: str
    matches: bool


class UnreadableError(Exception):
    """Carries a reason out from deep in a reader; the public functions return it as `Unreadable`."""

    def __init__(self, key: str, /, **values: object) -> None:
        super().__init__(key)
        self.reason = message(key, **values)


def excerpt(text: str) -> str:
    """As much of a student's text as a message should quote."""
    return text if len(text) <= _LONGEST_QUOTE else text[: _LONGEST_QUOTE - 1] + "…"

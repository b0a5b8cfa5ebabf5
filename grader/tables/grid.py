"""A table as it comes out of a file, and the limits on its size."""

from dataclasses import dataclass

from grader.messages import Message, RefusedError, message

MEGABYTE = 1024 * 1024
MAX_FILE_BYTES = 50 * MEGABYTE
MAX_UNPACKED_BYTES = 100 * MEGABYTE
MAX_ROWS = 1_048_576
MAX_COLUMNS = 2000
MAX_TEXT_CELLS = 5_000_000
MAX_WORKBOOK_CELLS = 1_000_000

Row = tuple[int, list[str]]


class DateCell(str):
    """A workbook's date or time, in ISO form."""


@dataclass(frozen=True)
class Table:
    file: str
    rows: list[Row]  # without the empty ones
    separator: str = ""  # none in a workbook
    sheet: str = ""
    hidden: bool = False
    lossy: bool = False  # saved in an encoding that writes "?" for the characters it lacks
    guessed_encoding: str = ""


def say(name: str, /, **values: object) -> Message:
    return message(f"tables.{name}", **values)


def refusal(name: str, /, **values: object) -> RefusedError:
    return RefusedError(say(name, **values))


def cell_at(cells: list[str], column: int | None) -> str:
    return cells[column] if column is not None and column < len(cells) else ""


def column_letter(column: int) -> str:
    before, last = divmod(column, 26)
    return (column_letter(before - 1) if before else "") + chr(ord("A") + last)

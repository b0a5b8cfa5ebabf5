"""Answer files as submissions, with a note for whatever is not one."""

import gc
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import replace
from functools import lru_cache
from pathlib import Path

from grader.messages import RefusedError
from grader.tables.answer_rows import joined
from grader.tables.decoding import check_encoding
from grader.tables.finder import StudentFinder
from grader.tables.folders import list_files
from grader.tables.grid import Row, Table, refusal, say
from grader.tables.headers import (
    Header,
    Options,
    Section,
    find_header,
    given,
    is_named_in,
    known_headers,
    read_header,
    sections,
    without_header,
)
from grader.tables.lists import answer_list
from grader.tables.loading import load_tables, read_bytes
from grader.tables.long_form import LongForm, is_long
from grader.tables.owners import FileOwners
from grader.tables.parts import looks_like_part, read_label
from grader.tables.quiz import response_columns
from grader.tables.records import NO_OPTIONS, Columns, Intake, Note, Sheets, Student
from grader.tables.senders import Audience
from grader.tables.wide_form import WideForm, part_columns

_OUR_HEADER = ("student_id", "part", "answer", "unit")


@contextmanager
def _collector_paused() -> Iterator[None]:
    """Reading makes many objects and no cycles; scanning them over and over costs a third of a large class's time."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            gc.enable()


@_collector_paused()
def read_answers(
    paths: Sequence[Path],
    students: Sequence[Student],
    sheets: Sheets,
    columns: Columns = NO_OPTIONS,
    file_owners: Mapping[str, str] | None = None,
) -> Intake:
    """Files, and folders to any depth. A bad file becomes a note; only a bad option raises RefusedError.

    `file_owners` gives the student id for the stem of each handout file.
    """
    check_encoding(columns.encoding)
    if columns.date_order not in (None, "dmy", "mdy"):
        raise refusal("unknown_date_order", order=columns.date_order)
    finder = StudentFinder(students)
    owners = FileOwners(finder, file_owners or {})
    intake = Intake()
    for path in list_files(paths):
        if isinstance(path, Note):
            intake.notes.append(path)
            continue
        owner, time = owners.origin(path)
        try:
            found = _read_file(str(path), read_bytes(path), Audience(finder, sheets, owner), columns)
        except RefusedError as error:
            row = str(dict(error.reason.values).get("row", 0))
            intake.notes.append(Note("broken_file", error.reason, str(path), int(row), owner.id if owner else ""))
            continue
        intake.submissions += (
            [replace(s, time=s.time or time) for s in found.submissions] if time else found.submissions
        )
        intake.notes += found.notes
        intake.files_read += 1
    return intake


def read_upload(name: str, data: bytes, student: Student, sheet: Mapping[str, str]) -> Intake:
    """One student's own file. Rows under another id become notes. Raises RefusedError."""
    audience = Audience(StudentFinder([student]), {student.id: sheet}, student, owner_only=True)
    return _read_file(name, data, audience, NO_OPTIONS)


def _read_file(file: str, data: bytes, audience: Audience, columns: Columns) -> Intake:
    tables = load_tables(file, data, columns)
    if len(tables) == 1:
        return _read_table(tables[0], audience, columns)
    intake = Intake(files_read=1)
    refusals = []
    for table in tables:
        place = f"{file} [{table.sheet}]"
        if table.hidden:
            intake.notes.append(Note("skipped", say("sheet_not_read", file=file, sheet=table.sheet), place))
            continue
        try:
            found = _read_table(replace(table, file=place), audience, columns)
        except RefusedError as error:
            refusals.append(error)
            intake.notes.append(Note("skipped", error.reason, place))
        else:
            intake.submissions += found.submissions
            intake.notes += found.notes
    if refusals and len(refusals) == len(tables):
        raise refusals[0]
    return intake


def _read_table(table: Table, audience: Audience, columns: Columns) -> Intake:
    options = given(
        id=columns.id,
        name=columns.name,
        email=columns.email,
        part=columns.part,
        answer=columns.answer,
        unit=columns.unit,
        time=columns.time,
    )
    titles, lists = _split(table, options, audience)
    if not any(section.rows for section in lists):
        raise refusal("no_answer_rows", file=table.file)
    intake = Intake(files_read=1)
    header = lists[0].header
    if not header.names_students and "id" not in header.roles:
        audience = _named_in_titles(table, titles, audience)
    for number, cells in titles:
        if any(map(_is_label, cells)) or (header.names_students and any(map(audience.finder.find, cells))):
            intake.notes.append(Note("skipped", say("above_header"), table.file, number, answer=joined(cells)))
    for section in lists:
        form = LongForm if is_long(section.header) else WideForm
        form(table, section, audience, intake).read(columns.date_order)
    return intake


def _split(table: Table, options: Options, audience: Audience) -> tuple[list[Row], list[Section]]:
    """The title rows, and the tables under them."""

    def merit(header: Header) -> int:
        return _merit(header.cells, options)

    place = find_header(table, options, merit)
    has_header = place is not None and known_headers(read_header(tuple(table.rows[place][1]), options))
    if not has_header and not options and (listed := answer_list(table)):
        return listed[0], [listed[1]]
    if place is not None:
        return table.rows[:place], sections(table.rows[place:], options, merit)
    first = table.rows[0][1]
    if options and is_long((section := without_header(table.rows, options)).header):
        return [], [section]
    if not options and len(first) in (3, 4) and audience.finder.find(first[0]) and _is_label(first[1]):
        return [], [Section(read_header(_OUR_HEADER, ()), table.rows)]
    raise refusal("no_answer_header", file=table.file, text=joined(first)[:200])


@lru_cache(maxsize=256)
def _merit(cells: tuple[str, ...], options: Options) -> int:
    header = read_header(cells, options)
    known = known_headers(header) + is_named_in(header, options)
    if is_long(header):
        return known
    parts = part_columns(header)
    labels = len(response_columns(header)) + sum(_is_label(cells[column]) for column in parts)
    if labels and known and (header.names_students or "number" in header.roles):
        return known + labels
    # A title or a row of answers may look like these, so any other header outranks them.
    has_numbers_only = parts and known and header.names_students
    has_labels_only = labels and 2 * (known + labels + len(options)) > sum(map(bool, cells))
    return 1 if has_numbers_only or has_labels_only else 0


def _is_label(cell: str) -> bool:
    """As against a bare number, which may be a problem's or an answer."""
    label = read_label(cell)
    return bool(label.letter) if label else looks_like_part(cell)


def _named_in_titles(table: Table, titles: list[Row], audience: Audience) -> Audience:
    """A table with no column for the student is its file's owner's, or the student's who is named above it."""
    texts = [cell.rpartition(":")[2] for _, cells in titles for cell in cells]
    named = {student for text in texts if len(text.strip()) > 3 and (student := audience.finder.find(text))}
    if audience.owner and not named - {audience.owner}:
        return audience
    if audience.owner or len(named) != 1:
        raise refusal("no_student_column", file=table.file)
    return replace(audience, owner=named.pop())

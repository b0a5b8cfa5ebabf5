"""Whose file it is, from its name or its folder's."""

import re
from collections.abc import Mapping
from datetime import datetime
from pathlib import PurePath
from typing import NamedTuple

from grader.tables.finder import StudentFinder
from grader.tables.records import Student
from grader.tables.spelling import western
from grader.tables.times import parse_time

_MOODLE = re.compile(r"(.+?)_\d+_assignsubmission_")
_BLACKBOARD = re.compile(r"(.+)_attempt_(\d{4}-\d\d-\d\d)-(\d\d)-(\d\d)-(\d\d)")
_CANVAS = re.compile(r"[^_]*_(?:late_)?(\d+)_\d+_(.+)", re.IGNORECASE)
_COPY = re.compile(r"(?: ?\(\d+\)| - (?:copy|نسخة)| copy(?: \d+)?|\.csv|\.xlsx)$", re.IGNORECASE)
_SHORTEST_INSIDE = 5  # a shorter id inside a longer name is as likely the homework's number or the year


class Origin(NamedTuple):
    owner: Student | None = None
    time: datetime | None = None


class FileOwners:
    def __init__(self, finder: StudentFinder, stems: Mapping[str, str]) -> None:
        self._finder = finder
        by_id = {student.id: student for student in finder.students}
        self._stems = by_id | {stem: by_id[owner] for stem, owner in stems.items() if owner in by_id}
        self._any_case = {stem.casefold(): student for stem, student in self._stems.items()}
        self._canvas_ids = {s.identity["ID"]: s for s in finder.students if s.identity.keys() >= {"Student", "ID"}}

    def origin(self, path: PurePath) -> Origin:
        """The uploader that a learning system names outranks the file's own name, which anyone can choose."""
        stem, folder = western(path.stem), western(path.parent.name)
        uploader = time = None
        if moodle := _MOODLE.match(stem) or _MOODLE.match(folder):
            uploader = self._finder.find(moodle[1])
            stem = re.sub(r".*_assignsubmission_file_?", "", stem)
        elif blackboard := _BLACKBOARD.match(stem):
            pieces = blackboard[1].split("_")
            uploader = next(filter(None, (self._finder.find("_".join(pieces[n:])) for n in range(len(pieces)))), None)
            time = parse_time("{} {}:{}:{}".format(*blackboard.groups()[1:]), "dmy")
            stem = stem[blackboard.end() + 1 :]
        elif canvas := _CANVAS.match(stem):
            uploader = self._canvas_ids.get(canvas[1]) or self._named(canvas[2])
        if uploader is None and len(folder) >= _SHORTEST_INSIDE:
            uploader = self._stems.get(folder)
        return Origin(uploader or self._named(stem), time)

    def _named(self, stem: str) -> Student | None:
        while stem not in self._stems and (copy := _COPY.search(stem)):
            stem = stem[: copy.start()]
        return self._stems.get(stem) or self._any_case.get(stem.casefold()) or self._finder.find(stem) or self._in(stem)

    def _in(self, stem: str) -> Student | None:
        """The one student whose handout's name stands whole inside `stem`."""
        stem = stem.casefold()
        pieces = [piece.span() for piece in re.finditer(r"[^\W_]+", stem)]
        spans = [(start, end) for start, _ in pieces for _, end in pieces if end - start >= _SHORTEST_INSIDE]
        found = [(start, end) for start, end in spans if stem[start:end] in self._any_case]
        widest = [(a, b) for a, b in found if not any(c <= a and b <= d and d - c > b - a for c, d in found)]
        owners = {self._any_case[stem[start:end]] for start, end in widest}
        return owners.pop() if len(owners) == 1 else None

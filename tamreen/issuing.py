"""Giving students their numbers, once and for all."""

import hashlib
import os
import re
import secrets
from collections.abc import Iterable, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

from grader.tables import Roster, Student, StudentFinder
from problembank import Bank
from problembank.bank import fingerprint
from problembank.drawing import chances, draw_givens
from tamreen.assignment import Assignment, parse_assignment
from tamreen.errors import InputError
from tamreen.folder import Folder
from tamreen.homework import Homework
from tamreen.record import Definition, Issue, Record

_WINDOWS_DEVICES = re.compile(r"(con|prn|aux|nul|com\d|lpt\d)(\.|$)", re.IGNORECASE)
_LONGEST_STEM = 60


def issue_numbers(
    folder: Folder, source: Path, settings: dict[str, Any], bank: Bank, roster: Roster
) -> tuple[Homework, int]:
    """The folder's record brought up to date, not yet saved, and how many students are new to it."""
    assignment = parse_assignment(settings, source)
    if folder.issued.exists():
        record = Record.load(folder.issued)
        _refuse_other_problems(parse_assignment(record.settings, folder.issued), assignment, source, folder)
        Homework(folder, record, bank)  # refuses problems that no longer fit their numbers
    elif folder.key.exists() or any(folder.handout.glob("*.csv")):
        raise InputError(
            f"{folder.root} holds sheets, but {folder.issued}, the record of their numbers, is gone. "
            "Restore it from a backup, or issue new sheets into another folder with --out."
        )
    else:
        record = Record(secrets.token_hex(32), settings, definitions=_definitions(assignment, bank))
    record.settings, record.source = settings, path_from(folder.root, source)
    record.points = [
        slot.points or max(len(record.definitions[id].parts) for id in slot.choices) for slot in assignment.problems
    ]
    if roster.layout != "plain" or not record.issues:
        record.roster_layout, record.grade_columns = roster.layout, roster.grade_columns
    newcomers = _enrol(record, roster)
    _draw(record.secret, newcomers, assignment, bank)
    return Homework(folder, record, bank), len(newcomers)


def path_from(start: Path, target: Path) -> str:
    try:
        return Path(os.path.relpath(target.resolve(), start.resolve())).as_posix()
    except ValueError:  # on another drive
        return target.resolve().as_posix()


def file_stem(student_id: str, taken: set[str]) -> str:
    """The id itself where every system takes it as a name. `taken` is folded, for some disks ignore case."""
    stem = re.sub(r"[^\w.@+-]+", "_", student_id)[:_LONGEST_STEM].strip("._-+") or "student"
    if stem != student_id or _WINDOWS_DEVICES.match(stem) or stem.casefold() in taken:
        stem = f"{stem.replace('.', '_')}-{hashlib.sha256(student_id.encode()).hexdigest()[:6]}"
    while stem.casefold() in taken:
        stem += "x"
    taken.add(stem.casefold())
    return stem


def _definitions(assignment: Assignment, bank: Bank) -> dict[str, Definition]:
    problems = (bank.problem(id) for slot in assignment.problems for id in slot.choices)
    return {
        p.id: Definition(fingerprint(p), {name: given.symbol.unit for name, given in p.givens.items()}, list(p.parts))
        for p in problems
    }


def _refuse_other_problems(issued: Assignment, wanted: Assignment, source: Path, folder: Folder) -> None:
    then, now = ([" or ".join(sorted(slot.choices)) for slot in one.problems] for one in (issued, wanted))
    if then != now:
        raise InputError(
            f"{source}, key problems: the sheets in {folder.root} were issued with {', '.join(then)}, and other "
            "problems would change the numbers that students already have. Put the list back as it was, or issue "
            "new sheets into another folder with --out."
        )


def _enrol(record: Record, roster: Roster) -> list[Issue]:
    """Puts the issues in the roster's order, ahead of those whose students have left it, and returns the new ones."""
    listed = {student.id for student in roster.students}
    waiting = {issue.student.id: issue for issue in record.issues}
    unlisted = StudentFinder(issue.student for issue in record.issues if issue.student.id not in listed)
    taken = {issue.file.casefold() for issue in record.issues}
    enrolled, newcomers = [], []
    for student in roster.students:
        issue = waiting.pop(student.id, None) or waiting.pop(_earlier_id(student, unlisted), None)
        if issue:
            issue.student, issue.on_roster = (
                _updated(issue.student, student, roster.layout == record.roster_layout),
                True,
            )
        else:
            issue = Issue(student, file_stem(student.id, taken), {})
            newcomers.append(issue)
        enrolled.append(issue)
    for issue in waiting.values():
        issue.on_roster = False
    record.issues = [*enrolled, *waiting.values()]
    return newcomers


def _earlier_id(student: Student, unlisted: StudentFinder) -> str:
    """The same student under an id that Excel has stripped of its zeros, or that an earlier roster lacked."""
    found = (unlisted.find(text) for text in (student.id, student.email, student.username) if text)
    return next((earlier.id for earlier in found if earlier), "")


def _updated(earlier: Student, now: Student, same_layout: bool) -> Student:
    """A plainer roster does not wipe what a gradebook's export told."""
    return replace(
        now,
        id=earlier.id,
        email=now.email or earlier.email,
        username=now.username or earlier.username,
        identity=now.identity if same_layout else earlier.identity,
    )


def _draw(secret: str, issues: Sequence[Issue], assignment: Assignment, bank: Bank) -> None:
    def seeds(some: Iterable[Issue]) -> list[str]:
        return [f"{secret}|{issue.student.id}" for issue in some]

    for slot, chance in zip(
        assignment.problems, chances("one_of", seeds(issues), len(assignment.problems)), strict=True
    ):
        choices = sorted(slot.choices)
        for index, id in enumerate(choices):
            holders = [issue for issue, share in zip(issues, chance, strict=True) if int(share * len(choices)) == index]
            for issue, givens in zip(holders, draw_givens(bank.problem(id), seeds(holders)), strict=True):
                issue.problems[id] = givens

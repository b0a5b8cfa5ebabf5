"""What is particular to each learning system's gradebook export."""

import re

from grader.tables.grid import cell_at
from grader.tables.headers import IDENTIFYING, Header
from grader.tables.spelling import fold, folded, tidy

_ITEM = {"canvas": re.compile(r".*\(\d+\)", re.DOTALL), "blackboard": re.compile(r".*\|\s*\d+", re.DOTALL)}
_MOODLE_ITEM = re.compile(r".*\((?:real|percentage|letter|حقيقي|فعلي)\)", re.IGNORECASE)
_MOODLE_NO_ITEM = re.compile(r"course total|مجموع المقرر|إجمالي المقرر|.*\(feedback\)$|آخر تنزيل", re.IGNORECASE)
_MOODLE_SIGNS = folded("ID number, Institution, Last downloaded from this course, رقم المعرف, المؤسسة")
_BLACKBOARD_SIGNS = folded("Last Access, Availability, آخر وصول, الإتاحة, التوفر")
_TEST_STUDENT = folded(["Student, Test", "Test Student", "طالب اختبار", "اختبار طالب", "طالب تجريبي", "الطالب, اختبار"])
_IDENTITY_ROLES = (*IDENTIFYING, "middle_name", "section", "profile")


def layout_of(header: Header) -> str:
    keys = [fold(cell) for cell in header.cells]
    roles = header.roles
    if "sisuserid" in keys or "sisloginid" in keys or (keys[:3] == ["student", "id", "section"] and _has_item(header)):
        return "canvas"
    if "username" in roles and (_BLACKBOARD_SIGNS.intersection(keys) or _has_item(header, "blackboard")):
        return "blackboard"
    if "first_name" not in roles or "last_name" not in roles:
        return "plain"
    if keys[:4] == ["lastname", "firstname", "username", "studentid"]:
        return "blackboard"
    if _MOODLE_SIGNS.intersection(keys) or any(map(_MOODLE_ITEM.fullmatch, header.cells)):
        return "moodle"
    starts_so = [header.column(role) for role in ("last_name", "first_name", "email")] == [0, 1, 2]
    return "classroom" if starts_so and "id" not in roles and "username" not in roles else "plain"


def _has_item(header: Header, layout: str = "canvas") -> bool:
    return any(map(_ITEM[layout].fullmatch, header.cells))


def identity_columns(header: Header, layout: str) -> list[int]:
    if layout == "canvas" and "section" in header.roles:
        return list(range(header.roles["section"][0] + 1))
    items = grade_columns(header, layout)
    columns = {column for role in _IDENTITY_ROLES for column in header.roles.get(role, ())}
    return sorted(column for column in columns if header.cells[column] not in items)


def grade_columns(header: Header, layout: str) -> list[str]:
    if layout in _ITEM:
        return [cell for cell in header.cells if _ITEM[layout].fullmatch(cell)]
    if layout == "plain":
        return []
    known = {column for role in (*_IDENTITY_ROLES, "language", "no_answer") for column in header.roles.get(role, ())}
    others = [cell for column, cell in enumerate(header.cells) if cell and column not in known]
    return [cell for cell in others if layout != "moodle" or not _MOODLE_NO_ITEM.match(cell)]


def is_stand_in(header: Header, layout: str, cells: list[str]) -> bool:
    """Whether the row is the pretend student through whom an instructor previews the course."""
    student_id, name, username = (tidy(cell_at(cells, header.column(role))) for role in ("id", "name", "username"))
    if layout == "canvas":
        has_sis_id = student_id and fold(header.cells[header.roles["id"][0]]) == "sisuserid"
        return not has_sis_id and (fold(name) in _TEST_STUDENT or re.fullmatch("[0-9a-f]{32,}", username) is not None)
    return layout == "blackboard" and username.endswith("_previewuser")

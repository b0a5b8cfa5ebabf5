import io
import random
import subprocess
import sys
import zipfile
from datetime import datetime
from pathlib import Path

import pytest

from grader.messages import RefusedError
from grader.tables import Columns, Student, choose, read_answers, read_roster, read_rows, read_upload

A, B, C = "02021001", "02021002", "02021003"
HEADER = "student_id,part,answer,unit\n"
NO_ID = "part,answer\n1a,1\n"


def zipped(members):
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        for name, content in members.items():
            archive.writestr(name, content)
    return data.getvalue()


def edited(path, old, new):
    with zipfile.ZipFile(path) as archive:
        members = {name: archive.read(name) for name in archive.namelist()}
    assert old in members["xl/worksheets/sheet1.xml"]
    members["xl/worksheets/sheet1.xml"] = members["xl/worksheets/sheet1.xml"].replace(old, new)
    path.write_bytes(zipped(members))
    return path


def test_a_folder_with_bad_files_in_it(write, tmp_path, students, sheets):
    bad = {
        "empty.csv": (b"", "empty_file"),
        "photo.csv": (b"\x89PNG\r\n", "not_a_table"),
        "noise.csv": (bytes(range(256)), "not_a_table"),
        "page.xls": (b"<html><table>", "not_a_table"),
        "old.xls": (b"\xd0\xcf\x11\xe0\xa1", "old_workbook"),
        "cut.xlsx": (b"PK\x03\x04abc", "damaged_workbook"),
        "all.zip": (zipped({"a.csv": "x"}), "archive"),
        "letter.txt": (b"Dear teacher", "no_answer_header"),
        "header.csv": (HEADER.encode(), "no_answer_rows"),
        "whose.csv": (NO_ID.encode(), "no_student_column"),
        "long.csv": (b"a," + b"9" * 200_000, "long_cell"),
    }
    for name, (data, _) in bad.items():
        write(data, name)
    write(b"\0", ".DS_Store")
    good = write(f"{HEADER}{A},1a,1,\n", "deep/er/z.csv")
    (tmp_path / "deep" / "loop").symlink_to(tmp_path)
    intake = read_answers([tmp_path, good, tmp_path / "gone.csv"], students, sheets)
    assert ([s.student_id for s in intake.submissions], intake.files_read) == ([A], 1)
    assert {note.kind for note in intake.notes} == {"broken_file"}
    expected = {name: f"tables.{key}" for name, (_, key) in bad.items()} | {"gone.csv": "tables.missing"}
    assert {Path(note.file).name: note.reason.key for note in intake.notes} == expected


def test_an_empty_folder_is_noted(tmp_path, students, sheets):
    assert [note.reason.key for note in read_answers([tmp_path], students, sheets).notes] == ["tables.empty_folder"]


@pytest.mark.parametrize("options", [{"encoding": "klingon"}, {"encoding": "hex"}, {"date_order": "ymd"}])
def test_a_bad_option_is_refused_once(students, sheets, options):
    with pytest.raises(RefusedError, match="unknown_"):
        read_answers([], students, sheets, Columns(**options))


def test_copies_are_read_in_the_order_they_were_made(write, tmp_path, students, sheets):
    for n, suffix in enumerate(["", " (2)", " (10)"]):
        write(f"part,answer\n1a,{n}\n", f"{A}{suffix}.csv")
    assert [s.answers["1a"].text for s in read_answers([tmp_path], students, sheets).submissions] == ["0", "1", "2"]


@pytest.mark.parametrize(
    "name",
    [
        f"{C}.csv",
        f"{C} (1).csv",
        "2021003 - Copy.csv",
        f"HW3-{C}-final.csv",
        f"{C}/answers.csv",
        "Sample Student.csv",
        f"studentsample_702_99881_{C}-1.csv",
        f"Sample Student_4411_assignsubmission_file_/{A}.csv",
        "Sample Student_4411_assignsubmission_file_answers.csv",
        f"HW_3_s1003_attempt_2026-02-17-22-30-16_{A}.csv",
    ],
)
def test_a_files_name_says_whose_it_is(hand_in, name):
    read, notes, intake = hand_in(NO_ID, name)
    assert (read, notes) == ([(C, {"1a": "1"})], [])
    assert intake.submissions[0].time == (datetime(2026, 2, 17, 22, 30, 16) if "attempt" in name else None)


@pytest.mark.parametrize(
    ("name", "owner"),
    [("2021-ME-07-ab12 (1).csv", ["2021/ME/07"]), ("x_7_8_2021-me-07-ab12.csv", ["2021/ME/07"]), ("hw_3.csv", [])],
)
def test_safe_stems_and_short_ids(write, sheet, name, owner):
    students = [Student("2021/ME/07", "Sam"), Student("3", "Ada")]
    sheets = dict.fromkeys(["2021/ME/07", "3"], sheet)
    intake = read_answers([write(NO_ID, name)], students, sheets, file_owners={"2021-ME-07-ab12": "2021/ME/07"})
    assert [s.student_id for s in intake.submissions] == owner


def test_a_student_named_above_the_table(hand_in):
    assert hand_in(f"Student ID: {B}\n\n{NO_ID}")[:2] == ([(B, {"1a": "1"})], [])
    assert hand_in(f"Student ID: {B}\n\n{NO_ID}", f"{A}.csv")[:2] == ([], ["no_student_column"])


@pytest.mark.parametrize("keep", ["first", "latest", "best"])
@pytest.mark.parametrize("intruder", [A, C])
def test_rows_in_another_students_file_never_replace_ones_own(write, tmp_path, students, sheets, keep, intruder):
    write(f"{HEADER}{B},1a,own,\n{B},1b,,\n", f"{B}.csv")
    write(f"{HEADER}{intruder},1a,1,\n{B},1a,planted,\n{B},2a,planted,\n", f"{intruder}.csv")
    intake = read_answers([tmp_path], students, sheets)
    chosen, losers = choose(intake.submissions, keep, lambda sent: [len(s.answers["1a"].text) for s in sent])
    assert {part: answer.text for part, answer in chosen[B].answers.items()} == {"1a": "own", "1b": ""}
    assert [(note.kind, note.student_id, note.row) for note in intake.notes] == [("other_id", B, 3)]
    assert [note.reason.key for note in losers] == ["tables.own_answers_kept"]


def test_an_upload_holds_only_its_own_student(students, sheet):
    data = f"{HEADER}2021001,1a,1,\n{B},1b,2,\n,2a,3,\n".encode("utf-16")
    intake = read_upload(f"{B}.csv", data, students[0], sheet)
    assert [(s.student_id, list(s.answers)) for s in intake.submissions] == [(A, ["1a", "2a"])]
    assert [(note.kind, note.student_id, note.answer) for note in intake.notes] == [("other_id", B, "2")]
    with pytest.raises(RefusedError, match="not_a_table"):
        read_upload("a.pdf", b"%PDF-1.7", students[0], sheet)


@pytest.mark.parametrize(("rounded", "count"), [("1.23457E+11", 1), ("1.23458E+11", 0)])
def test_a_rounded_id_in_ones_own_file_need_only_fit(sheet, rounded, count):
    intake = read_upload("a.csv", f"{HEADER}{rounded},1a,1,\n".encode(), Student("123456789012", "Sam"), sheet)
    assert (len(intake.submissions), len(intake.notes)) == (count, 1 - count)


def test_read_rows(write):
    path = write('student;reason\n\n007;"\'=1+1; so"\n', encoding="utf-16")
    assert read_rows(path) == [(1, ["student", "reason"]), (3, ["007", "=1+1; so"])]


@pytest.mark.parametrize(
    ("stored", "text"), [(b"><f>1/4</f><v>0.25</v>", "0.25"), (b' t="e"><f>-k*A</f><v>#NAME?</v>', "=-k*A")]
)
def test_a_formulas_stored_result(write, stored, text):
    assert read_rows(edited(write([[7]], "a.xlsx"), b' t="n"><v>7</v>', stored)) == [(1, [text])]


def test_a_workbook_that_understates_its_size_loses_no_rows(write):
    assert len(read_rows(edited(write([[1], [2], [3]], "a.xlsx"), b'ref="A1:A3"', b'ref="A1:A1"'))) == 3


def test_limits(write, tmp_path):
    with (tmp_path / "big.csv").open("wb") as big:
        big.truncate(50 * 2**20 + 1)
    entity = b'<!DOCTYPE w [<!ENTITY e "x">]><worksheet '
    for path, key in [
        (tmp_path / "big.csv", "too_big"),
        (write("," * 5_000_001, "commas.csv"), "too_many_cells"),
        (write("a," * 2001, "wide.csv"), "too_many_columns"),
        (write("a," * 1999 + "\nb" * 3000, "ragged.csv"), "too_many_cells"),
        (write(zipped({"xl/workbook.xml": bytes(101 * 2**20)}), "bomb.xlsx"), "workbook_too_big"),
        (edited(write([[1]], "cells.xlsx"), b"</row>", b"<c/>" * 1_000_100 + b"</row>"), "too_many_cells"),
        (edited(write([[1]], "far.xlsx"), b'<row r="1"', b'<row r="2000000000"'), "too_many_cells"),
        (edited(write([[1]], "entity.xlsx"), b"<worksheet ", entity), "damaged_workbook"),
    ]:
        with pytest.raises(RefusedError, match=key):
            read_rows(path)


def test_openpyxl_waits_for_a_workbook(write):
    code = "import sys, pathlib, grader.tables as t; t.read_rows(pathlib.Path(sys.argv[1])); print(*sys.modules)"
    root = Path(__file__).parents[3]
    modules = subprocess.check_output([sys.executable, "-c", code, write("a,b\n")], cwd=root, text=True).split()
    assert "grader.tables" in modules
    assert "openpyxl" not in modules


def test_every_typed_answer_is_marked_or_noted(write, students, sheets):
    draw = random.Random(1)
    for _ in range(150):
        typed = [f"x{n}y" for n in range(draw.randint(1, 15))]
        rows = [
            (draw.choice([A, A, B, "2021003", "999", ""]), draw.choice(["1a", "1ب", "2a", "9z", "1?", ""]), answer)
            for answer in typed
        ]
        path = write(HEADER + "\n".join(map(",".join, rows)), draw.choice(["class.csv", f"{A}.csv"]))
        intake = read_answers([path], students, sheets)
        keep = draw.choice(["first", "latest", "best"])
        chosen, losers = choose(intake.submissions, keep, lambda sent: [draw.random() for _ in sent])
        kept = [answer.text for submission in chosen.values() for answer in submission.answers.values()]
        seen = " ".join(kept + [note.answer for note in intake.notes + losers])
        assert [answer for answer in typed if answer not in seen] == []


def test_no_text_crashes_the_readers(write, students, sheets):
    draw = random.Random(2)
    pieces = [
        *',,,,,;\t"\n\n\n\r?-/ ²٣\0',
        A,
        "1a",
        "1",
        "id",
        "name",
        "part",
        "answer",
        "unit",
        "Timestamp",
        "Student",
    ]
    pieces += ["Response 1", "part 1: ", "2/3/2026", "9:00", "1E+99", "Status", "No", "SIS User ID", "language"]
    starts = ["", HEADER, "id,1a,1b\n", "Timestamp,name,Response 1\n", "id,name\n", "Student,ID,SIS User ID\n"]
    for _ in range(500):
        text = draw.choice(starts) + "".join(draw.choices(pieces, k=draw.randint(0, 40)))
        path = write(text, draw.choice(["t.csv", f"{A}.csv"]), draw.choice(["utf-8", "cp1256"]))
        options = Columns(**draw.choice([{}, {}, {"id": "A"}, {"id": "B", "part": "A", "answer": "C"}]))
        intake = read_answers([path], students, sheets, options)
        assert intake.files_read or intake.notes
        try:
            assert read_roster(path, options).students
        except RefusedError as error:
            assert dict(error.reason.values)["file"] == str(path)

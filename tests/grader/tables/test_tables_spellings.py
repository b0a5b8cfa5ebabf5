"""Parts, students and times, however they are written."""

from datetime import datetime

import pytest

from grader.tables import Student, StudentFinder, find_part, part_label
from grader.tables.times import parse_time


def test_labels_in_abjad_order_read_back():
    assert " ".join(part_label(1, n, "ar")[1:] for n in range(10)) == "أ ب ج د هـ و ز ح ط ي"
    sheet = {part_label(12, n): f"p.x{n}" for n in range(26)}
    assert [find_part(part_label(12, n, "ar"), sheet) for n in range(26)] == list(sheet)
    with pytest.raises(ValueError, match="at most"):
        part_label(1, 26)


@pytest.mark.parametrize(
    "text",
    [
        *("1a", " 1A ", "1.a", "1 a", "1-a", "01a", "(1a)", "Q1 (a)", "q1a", "Question 1, part a", "Problem 1(a): η"),
        *("1أ", "1ا", "١-أ", "أ1", "\u200f1أ", "س1 (أ)", "السؤال ١ الفرع أ", "1أ) كفاءة الزعنفة", "1a / 1أ", "１ａ"),
        *("1a) Fin efficiency", "1a Fin efficiency", "Fin efficiency (1a)", "1a) 2m long fin", "answer_1a"),
        *("ch4-ex1.eta", "CH4-EX1.ETA", "ch4-ex1.eta (efficiency)", "1.eta"),
    ],
)
def test_ways_to_write_a_part(sheet, text):
    assert find_part(text, sheet) == "1a"


@pytest.mark.parametrize(
    "text", ["", "1", "a", "1c", "11a", "1ab", "1a2", "1.1", "1. A fin is long", "1a-1b", "ch4-ex10.q", "ch4-ex1.q2"]
)
def test_what_names_no_one_part(sheet, text):
    assert find_part(text, sheet) is None


def test_names_of_parts_that_differ_by_case_or_repeat():
    sheet = {"1a": "p.q", "1b": "p.Q", "2a": "r.x", "3a": "r.x"}
    assert [find_part(text, sheet) for text in ("p.q", "p.Q", "P.q", "r.x")] == ["1a", "1b", None, None]


@pytest.mark.parametrize(
    ("text", "index"),
    [
        *(
            (text, 0)
            for text in ("02021001", "2021001", "2021001.0", "٠٢٠٢١٠٠١", "2,021,001", "S1001", "s1001@x.example")
        ),
        *((text, 0) for text in ("Ahmed@Example.edu", "احمد عبدالله", "أَحْمَد عبد اللـه", "عبد الله، أحمد")),
        ("فاطمه مصطفي", 1),
        ("student, sample", 2),
        *((text, None) for text in ("", "أحمد", "ahmed@other.example", "2.021E+06", "مصطفى فاطمة", "0")),
    ],
)
def test_finding_a_student(students, text, index):
    assert StudentFinder(students).find(text) is (None if index is None else students[index])


def test_nobody_is_found_where_two_fit():
    finder = StudentFinder([Student("007", "علي حسن"), Student("07", "على حسن"), Student("2021/ME/07", "Sam")])
    assert [finder.find(text) for text in ("7", "علي حسن")] == [None, None]
    assert [finder.find(text).id for text in ("07", "2021-me-7")] == ["07", "2021/ME/07"]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("2024/12/22 11:49:31 AM GMT+8", "2024-12-22 11:49:31+08:00"),
        ("2024/12/22 12:05:00 AM GMT-3:30", "2024-12-22 00:05-03:30"),
        ("2024/12/22 1:05:00 PM EST", "2024-12-22 13:05-05:00"),
        ("2026/02/17 10:30:16 م غرينتش+3", "2026-02-17 22:30:16+03:00"),
        ("2/17/2026 22:30:16", "2026-02-17 22:30:16"),
        ("2/17/26 12:30 p.m.", "2026-02-17 12:30"),
        ("10:30:16 م 2026/02/17", "2026-02-17 22:30:16"),
        ("\u200f١٠:٣٠:١٦ ص ٢٠٢٦/٠٢/١٧", "2026-02-17 10:30:16"),
        ("2026-02-17T22:30:16.5Z", "2026-02-17 22:30:16.5+00:00"),
        ("2026-02-17 22:30:16 -0500", "2026-02-17 22:30:16-05:00"),
        ("2026-02-17T22:30+03:00", "2026-02-17 22:30+03:00"),
        ("22:30 - 2026-02-17", "2026-02-17 22:30"),
        ("Tuesday, 17 February 2026, 10:30 PM", "2026-02-17 22:30"),
        ("Feb 17th, 2026 at 10:30pm", "2026-02-17 22:30"),
        ("17 كانون الثاني 2026 10:30 مساءً", "2026-01-17 22:30"),
        ("03.02.2026 09:00", "2026-02-03 09:00"),
        ("46070.5", "2026-02-17 12:00"),
    ],
)
def test_times(text, expected):
    assert parse_time(text, "mdy").isoformat() == datetime.fromisoformat(expected).isoformat()


@pytest.mark.parametrize("text", ["", "-", "10:30", "2026-02-30", "2026-02-17 25:00", "0001-01-01", "5 mins 3 secs"])
def test_what_is_no_time(text):
    assert parse_time(text, "dmy") is None

"""Students' personal links."""

import io

from tamreen.homework import Homework
from tamreen.record import Issue
from tamreen.rendering.document import Picture
from tamreen.rendering.papers import Link
from tamreen.storage import write_csv

LOCAL_ADDRESS = "http://127.0.0.1:8000"


def link_of(homework: Homework, issue: Issue, address: str) -> str:
    return f"{address}/s/{homework.token(issue)}"


def write_links(homework: Homework, address: str) -> None:
    rows = [
        (issue.student.id, issue.student.name, issue.student.email, link_of(homework, issue, address))
        for issue in homework.issues.values()
    ]
    write_csv(homework.folder.links, [("student_id", "name", "email", "link"), *rows])


def printed_link(homework: Homework, issue: Issue) -> Link | None:
    if not homework.assignment.url:
        return None
    import segno

    url, code = link_of(homework, issue, homework.assignment.url), io.BytesIO()
    segno.make_qr(url, error="m").save(code, kind="png", scale=8, border=2)
    return Link(url, Picture(code.getvalue(), "image/png"))

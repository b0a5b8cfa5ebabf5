"""Typed text in, marks out."""

from grader.marking import check
from grader.marks import Mark, Rules, Tolerance

__all__ = ["Mark", "Rules", "Tolerance", "check"]

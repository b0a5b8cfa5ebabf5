"""Finds a reading of a typed formula that agrees with the reference."""

import re
from collections.abc import Iterator, Mapping
from contextlib import suppress
from typing import Any

import numpy as np
from numpy.typing import NDArray

from grader.typed.algebra.agreement import Errors, Values, agree, exact_constants, relative_errors
from grader.typed.algebra.binding import MOST_READINGS
from grader.typed.algebra.grammar import parse
from grader.typed.algebra.tree import Node, evaluate, show, walk
from grader.typed.results import FormulaReading, UnreadableError

_MOST_FITS = 2
_EXCESS_AT_BASE = re.compile(r"(?:θ|theta) ?_? ?(?:[b0o]|\([b0o]\))", re.IGNORECASE)
_EXCESS = re.compile(r"(?:θ|theta)(?: ?\(x\))?", re.IGNORECASE)
_LOOSE_HABITS = [
    (re.compile(pattern), meant)
    for pattern, meant in (
        (r"(?<=[\w)∞]) [xX] (?=[\w(])", " * "),  # where x is a symbol too
        (r"(?i)\b(ln|log) ?([^\W\d]\w*) ?/ ?([^\W\d]\w*)", r"\1(\2/\3)"),
        (r"(?i)(sin|cos|tan) h", r"\1h"),
        (r"(?<![\w./^])22 ?/ ?7(?![\d.^])", " pi "),
    )
]


def compare(left: str, formula: str, points: Mapping[str, NDArray[Any]], expected: NDArray[Any]) -> FormulaReading:
    """The reading that matches if one does, else the likeliest."""
    values = {name: np.asarray(column, dtype=float) for name, column in points.items()}
    reference = np.asarray(expected, dtype=float)
    if not reference.size or not np.isfinite(reference).all():
        raise ValueError("the reference must have a finite value at every point")
    readings = _readings(formula, tuple(values))
    if match := _matching(readings, None, values, reference):
        return FormulaReading(show(match), True)
    for unknown, side in _left_sides(left, tuple(values)):
        if match := _matching(readings, side, values | {unknown: reference}, reference, unknown):
            return FormulaReading(f"{show(side)} = {show(match)}", True)
    if len(parse(formula, tuple(values))) >= MOST_READINGS:  # the right one may be among those left untried
        raise UnreadableError("typed.needs_brackets")
    return FormulaReading(show(readings[0]), False)


def _readings(formula: str, symbols: tuple[str, ...]) -> list[Node]:
    readings = list(parse(formula, symbols))
    meant = formula
    for pattern, replacement in _LOOSE_HABITS:
        meant = pattern.sub(replacement, meant)
    if meant != formula:
        with suppress(UnreadableError):
            readings += parse(meant, symbols)
    return readings


def _left_sides(left: str, symbols: tuple[str, ...]) -> Iterator[tuple[str, Node]]:
    """A left side such as `(T - T∞)/(Tb - T∞)`, with the one letter in it that must stand for the answer."""
    if "T_inf" in symbols:  # the excess temperature
        left = _EXCESS.sub("(T - T_inf)", _EXCESS_AT_BASE.sub("(T_b - T_inf)", left))
    for letter in dict.fromkeys(re.findall("[A-Za-z]", left)):
        if letter in symbols:
            continue
        try:
            side = parse(re.sub(rf"{letter}(?: ?\([a-z]\)|_?x)", letter, left), (*symbols, letter))[0]
        except UnreadableError:
            continue
        names = [node.text for node in walk(side) if node.operation == "symbol"]
        if names.count(letter) == 1 < len(names):
            yield letter, side
            return


def _matching(
    readings: list[Node], left: Node | None, values: dict[str, Values], reference: Values, unknown: str = ""
) -> Node | None:
    def errors_of(node: Node) -> Errors:
        if left is None:
            return lambda constants: relative_errors(evaluate(node, values | dict(constants)), reference)
        return lambda constants: _equation_errors(left, node, values | dict(constants), unknown)

    misses = []
    for node in readings:
        errors = errors_of(node)({})
        if agree(errors):
            return node
        misses.append((float(np.abs(errors).mean()), node))
    for _, node in sorted(misses, key=lambda miss: miss[0])[:_MOST_FITS]:
        with suppress(UnreadableError):  # a trial constant may divide by zero
            if exact_constants(errors_of(node), [node]):
                return node
    return None


def _equation_errors(left: Node, right: Node, values: dict[str, Any], unknown: str) -> Values:
    """How far the equation's own solution lies from the reference, by one secant step.

    Comparing the two sides would pass `0*T = 0`, which holds whatever T is.
    """
    reference = values[unknown]
    step = 1e-4 * (np.abs(reference) + np.abs(reference).mean())
    here, nearby = evaluate(left, values), evaluate(left, values | {unknown: reference + step})
    with np.errstate(all="ignore"):
        return relative_errors(reference + (evaluate(right, values) - here) * step / (nearby - here), reference)

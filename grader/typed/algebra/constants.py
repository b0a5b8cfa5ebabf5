"""Works out arithmetic that has no symbols."""

from grader.typed.algebra.grammar import parse
from grader.typed.algebra.tree import evaluate, show


def constant_values(text: str) -> list[tuple[float, str]]:
    """The value of each reading of `text`, with the reading spelled out."""
    return [(float(f"{evaluate(node, {}):.15g}"), show(node)) for node in parse(text)]

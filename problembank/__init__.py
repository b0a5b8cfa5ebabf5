"""What a problem is, the physics, the problems, and their variants, answers and tolerances."""

from problembank import slips
from problembank.algebra import celsius, constant, nth_root, quantity, sqrt
from problembank.bank import Bank
from problembank.constants import GRAVITY, SIGMA
from problembank.errors import ProblemError
from problembank.key import Answer
from problembank.model import Chart, Derivation
from problembank.problem import Problem
from problembank.sketch import Sketch
from problembank.text import Text
from problembank.variant import Variant, make_variant

__all__ = [
    "GRAVITY",
    "SIGMA",
    "Answer",
    "Bank",
    "Chart",
    "Derivation",
    "Problem",
    "ProblemError",
    "Sketch",
    "Text",
    "Variant",
    "celsius",
    "constant",
    "make_variant",
    "nth_root",
    "quantity",
    "slips",
    "sqrt",
]

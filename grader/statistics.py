"""What a class's marks say about the class and about each part."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

BINS = 10
FEWEST_FOR_DISCRIMINATION = 5


@dataclass(frozen=True)
class Distribution:
    count: int
    mean: float
    median: float
    deviation: float
    histogram: list[int]  # by tenths of the full score; the last bin holds full marks too


@dataclass(frozen=True)
class Item:
    count: int
    earned: float  # the mean share of the part's marks: low is difficult
    blank: float
    discrimination: float | None  # the correlation with the rest of the sheet


def distribution(scores: Sequence[float], most: float) -> Distribution | None:
    if not scores:
        return None
    bins = np.minimum((np.array(scores) / most * BINS + 1e-9).astype(int), BINS - 1)
    histogram = np.bincount(bins, minlength=BINS).tolist()
    return Distribution(len(scores), float(np.mean(scores)), float(np.median(scores)), float(np.std(scores)), histogram)


def item(students: Sequence[tuple[float, float, bool]]) -> Item:
    """From each student's share of this part, total on the other parts, and whether this one was left blank."""
    shares, rest, blank = np.array(students, dtype=float).T
    can_tell = len(shares) >= FEWEST_FOR_DISCRIMINATION and np.ptp(shares) > 1e-9 and np.ptp(rest) > 1e-9
    discrimination = float(np.corrcoef(shares, rest)[0, 1]) if can_tell else None
    return Item(len(shares), float(shares.mean()), float(blank.mean()), discrimination)

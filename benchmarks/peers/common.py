"""What the peers share."""

from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

import numpy as np
import scipy.sparse

MOST_SECONDS = 30

# The work to be timed. It returns its answer and its count of steps.
Solve = Callable[[], tuple[np.ndarray, int]]


class Task(NamedTuple):
    method: str
    folder: str
    tolerance: float

    def load(self, name: str) -> np.ndarray:
        return np.load(Path(self.folder, name + ".npy"))

    def sparse(self, rows: int, columns: int) -> scipy.sparse.csr_matrix:
        entries = self.load("entries")
        return scipy.sparse.csr_matrix((entries[:, 2], entries[:, :2].astype(np.int32).T), shape=(rows, columns))


class Reached(Exception):
    """Carries a point that is good enough out of a solver that has no rule on the value."""

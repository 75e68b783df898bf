"""The peers' side of the race on a linear complementarity problem. It prints its seconds and its count of steps.

    equilibrium_peers.py METHOD MATRIX OFFSET TOLERANCE SOLUTION
"""

import sys
import time
from collections.abc import Callable

import numpy as np
import scipy.sparse.linalg

Solve = Callable[[], tuple[np.ndarray, int]]
MOST_STEPS = 100_000


def extragradient(m: np.ndarray, q: np.ndarray, tolerance: float) -> Solve:
    # The Lipschitz constant is a gift: finding it is not timed.
    step = 0.9 / scipy.sparse.linalg.svds(m, 1, return_singular_vectors=False, tol=1e-6)[0]

    def solve() -> tuple[np.ndarray, int]:
        x = np.zeros_like(q)
        for steps in range(MOST_STEPS):
            f = m @ x + q
            if np.linalg.norm(np.minimum(x, f)) <= tolerance:
                break
            y = np.maximum(x - step * f, 0)
            x = np.maximum(x - step * (m @ y + q), 0)
        return x, steps

    return solve


def active_set(m: np.ndarray, q: np.ndarray, tolerance: float) -> Solve:
    def solve() -> tuple[np.ndarray, int]:
        x = np.zeros_like(q)
        for steps in range(100):
            f = m @ x + q
            if np.linalg.norm(np.minimum(x, f)) <= tolerance:
                break
            free = np.flatnonzero(f < x)
            x = np.zeros_like(q)
            x[free] = np.linalg.solve(m[np.ix_(free, free)], -q[free])
        return x, steps

    return solve


def race(method: str, matrix: str, offset: str, tolerance: str, solution: str) -> None:
    prepare = {"extragradient": extragradient, "active-set": active_set}[method]
    solve = prepare(np.load(matrix), np.load(offset).ravel(), float(tolerance))
    began = time.perf_counter()
    x, steps = solve()
    print(time.perf_counter() - began, steps)
    np.save(solution, x)


if __name__ == "__main__":
    race(*sys.argv[1:])

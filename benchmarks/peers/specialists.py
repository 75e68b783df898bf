"""What a user of NumPy and SciPy would pick for one problem on a manifold."""

import numpy as np
import scipy.sparse.linalg
from common import Solve, Task


def with_arpack(task: Task, a: np.ndarray | scipy.sparse.csr_matrix) -> Solve:
    start = task.load("start")
    mode = {"sigma": 0} if task.method == "shift-invert" else {"which": "SA"}

    def arpack(relative: float) -> tuple[np.ndarray, np.ndarray]:
        return scipy.sparse.linalg.eigsh(a, start.shape[1], v0=start[:, 0], tol=relative, **mode)

    # ARPACK's tolerance is relative, so untimed runs find the loosest one that gives the accuracy wanted.
    relative = 1e-6
    while relative > 1e-15:
        values, x = arpack(relative)
        if 2 * np.linalg.norm(a @ x - x * values) <= task.tolerance:
            break
        relative /= 10
    return lambda: (arpack(relative)[1], 0)


def dense(task: Task) -> Solve:
    return with_arpack(task, task.load("matrix"))


def grid(task: Task) -> Solve:
    size = len(task.load("start"))
    return with_arpack(task, task.sparse(size, size))


def spd_mean(task: Task) -> Solve:
    start = task.load("start")
    points = task.load("points").reshape(-1, *start.shape)

    def solve() -> tuple[np.ndarray, int]:
        x = start
        for steps in range(1000):
            root = np.linalg.cholesky(x)
            inverse = np.linalg.inv(root)
            values, vectors = np.linalg.eigh(inverse @ points @ inverse.T)
            total = ((vectors * np.log(values)[:, None, :]) @ vectors.transpose(0, 2, 1)).sum(axis=0)
            if 2 * np.linalg.norm(total) <= task.tolerance:
                break
            values, vectors = np.linalg.eigh(total / len(points))
            x = root @ (vectors * np.exp(values)) @ vectors.T @ root.T
        return x, steps

    return solve

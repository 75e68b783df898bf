"""The peers' side of the projection races. Each command prints its seconds and its count of steps.

    projection_peers.py split METHOD FOLDER TOLERANCE
    projection_peers.py simplex POINT SOLUTION
"""

import sys
import time
from collections.abc import Callable
from pathlib import Path

import numpy as np
import scipy.optimize
import scipy.sparse
import scipy.sparse.linalg

MOST_SECONDS = 60


class Reached(Exception):
    """Carries a point that is good enough out of SciPy, which has no rule on the value."""


def radon(side: int, angles: int, detectors: int) -> scipy.sparse.csr_matrix:
    """Joseph's weights, ray by ray and without symmetries."""
    centre = (side - 1) / 2
    offsets = (np.arange(detectors) - (detectors - 1) / 2)[:, None]
    steps = np.arange(side)[None, :]
    rays, pixels, weights = [], [], []
    for k in range(angles):
        cos, sin = np.cos(np.pi * k / angles), np.sin(np.pi * k / angles)
        upright = abs(cos) >= abs(sin)
        at = centre + (offsets - (centre - steps) * sin) / cos if upright else centre - (offsets - (steps - centre) * cos) / sin
        for near in (np.floor(at), np.floor(at) + 1):
            weight = (1 - abs(at - near)) / max(abs(cos), abs(sin))
            detector, step = np.nonzero((near >= 0) & (near < side) & (weight > 1e-13))
            other = near[detector, step].astype(int)
            rays.append(detector * angles + k)
            pixels.append(step * side + other if upright else other * side + step)
            weights.append(weight[detector, step])
    entries = (np.concatenate(weights), (np.concatenate(rays), np.concatenate(pixels)))
    return scipy.sparse.csr_matrix(entries, shape=(detectors * angles, side * side))


def split(method: str, folder: str, tolerance: str) -> None:
    """Finds x in [0, 1] with lower <= Ax <= upper, from 0."""

    def load(name: str) -> np.ndarray:
        return np.load(Path(folder, name + ".npy")).ravel()

    if Path(folder, "scan.npy").exists():
        a = radon(*load("scan").astype(int))
    else:
        a = scipy.sparse.csr_matrix((load("values"), load("columns").astype(np.int32), load("starts").astype(np.int32)))
    transpose = a.T.tocsr()
    lower, upper = load("lower"), load("upper")
    step = load("step")[0]
    steps = 0

    def proximity(x: np.ndarray) -> tuple[float, np.ndarray]:
        nonlocal steps
        image = a @ x
        gap = image - np.clip(image, lower, upper)
        # Unlike a BLAS call, this does not wake threads that then compete with the sparse product.
        squares = np.einsum("i,i", gap, gap)
        if squares <= float(tolerance) ** 2 or time.perf_counter() - began > MOST_SECONDS:
            raise Reached(x)
        steps += 1
        return squares / 2, transpose @ gap

    x = np.zeros(a.shape[1])
    began = time.perf_counter()
    try:
        while method == "cq":
            x = np.clip(x - step * proximity(x)[1], 0, 1)
        options = {"ftol": 0, "gtol": 0, "maxiter": 10**6, "maxfun": 10**6}
        x = scipy.optimize.minimize(proximity, x, jac=True, method="L-BFGS-B", bounds=scipy.optimize.Bounds(0, 1), options=options).x
    except Reached as reached:
        x = reached.args[0]
    print(time.perf_counter() - began, steps)
    np.save(Path(folder, "solution.npy"), x)


def simplex(point: str, solution: str) -> None:
    y = np.load(point).ravel()
    counts = np.arange(1, len(y) + 1)
    times: list[float] = []
    while sum(times) < 2:
        began = time.perf_counter()
        falling = np.sort(y)[::-1]
        shifts = (np.cumsum(falling) - 1) / counts
        x = np.maximum(y - shifts[np.count_nonzero(falling > shifts) - 1], 0)
        times.append(time.perf_counter() - began)
    print(np.median(times), len(times))
    np.save(solution, x)


if __name__ == "__main__":
    commands: dict[str, Callable[..., None]] = {"split": split, "simplex": simplex}
    commands[sys.argv[1]](*sys.argv[2:])

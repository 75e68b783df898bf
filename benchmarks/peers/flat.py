"""NumPy's and SciPy's side of the races in flat space."""

import time
from collections.abc import Callable

import numpy as np
import scipy.linalg.blas
import scipy.optimize
import scipy.sparse
import scipy.sparse.linalg
from common import MOST_SECONDS, Reached, Solve, Task

Cost = Callable[[np.ndarray], tuple[float, np.ndarray]]
MOST_STEPS = 10**6


def down_to(target: float, cost: Cost, descend: Callable[[Cost], np.ndarray]) -> Solve:
    """Ends a descent at a cost, or when its time is over. The steps are its evaluations."""

    def solve() -> tuple[np.ndarray, int]:
        began = time.perf_counter()
        steps = 0

        def watched(x: np.ndarray) -> tuple[float, np.ndarray]:
            nonlocal steps
            steps += 1
            value, gradient = cost(x)
            if value <= target or time.perf_counter() - began > MOST_SECONDS:
                raise Reached(x)
            return value, gradient

        try:
            return descend(watched), steps
        except Reached as reached:
            return reached.args[0], steps

    return solve


def l_bfgs_b(cost: Cost, size: int, bounds: scipy.optimize.Bounds | None = None) -> np.ndarray:
    options = {"ftol": 0, "gtol": 0, "maxiter": MOST_STEPS, "maxfun": MOST_STEPS}
    return scipy.optimize.minimize(cost, np.zeros(size), jac=True, method="L-BFGS-B", bounds=bounds, options=options).x


def box_to_box(task: Task, a: scipy.sparse.csr_matrix) -> Solve:
    transpose = a.T.tocsr()
    lower, upper, step = task.load("lower").ravel(), task.load("upper").ravel(), task.load("step").item()

    def proximity(x: np.ndarray) -> tuple[float, np.ndarray]:
        image = a @ x
        gap = image - np.clip(image, lower, upper)
        # Unlike a BLAS call, this does not wake threads that then compete with the sparse product.
        return np.einsum("i,i", gap, gap) / 2, transpose @ gap

    def cq(cost: Cost) -> np.ndarray:
        x = np.zeros(a.shape[1])
        while True:
            x = np.clip(x - step * cost(x)[1], 0, 1)

    target = task.tolerance**2 * proximity(np.zeros(a.shape[1]))[0]
    return down_to(target, proximity, cq if task.method == "cq" else lambda cost: l_bfgs_b(cost, a.shape[1], scipy.optimize.Bounds(0, 1)))


def split(task: Task) -> Solve:
    return box_to_box(task, task.sparse(len(task.load("lower")), len(task.load("start"))))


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


def scan(task: Task) -> Solve:
    return box_to_box(task, radon(*task.load("scan").ravel().astype(int)))


def harker_pang(task: Task) -> Solve:
    m, q = task.load("matrix"), task.load("offset").ravel()
    # The Lipschitz constant is a gift: finding it is not timed.
    step = 0.9 / scipy.sparse.linalg.svds(m, 1, return_singular_vectors=False, tol=1e-6)[0]

    def extragradient(x: np.ndarray, f: np.ndarray) -> np.ndarray:
        return np.maximum(x - step * (m @ np.maximum(x - step * f, 0) + q), 0)

    def active_set(x: np.ndarray, f: np.ndarray) -> np.ndarray:
        free = np.flatnonzero(f < x)
        after = np.zeros_like(q)
        after[free] = np.linalg.solve(m[np.ix_(free, free)], -q[free])
        return after

    def solve() -> tuple[np.ndarray, int]:
        x = np.zeros_like(q)
        for steps in range(MOST_STEPS):
            f = m @ x + q
            if np.linalg.norm(np.minimum(x, f)) <= task.tolerance:
                break
            x = extragradient(x, f) if task.method == "extragradient" else active_set(x, f)
        return x, steps

    return solve


def r_algorithm(cost: Cost, size: int) -> np.ndarray:
    """Shor's method with the usual adaptive step, which updates B in place."""
    dilation, stride = 3.0, 1.0
    b = np.eye(size, order="F")
    x = np.zeros(size)
    gradient = cost(x)[1]
    while True:
        seen = scipy.linalg.blas.dgemv(1, b, gradient, trans=1)
        direction = scipy.linalg.blas.dgemv(1 / np.sqrt(np.einsum("i,i", seen, seen)), b, seen)
        for strides in range(1, MOST_STEPS):
            x = x - stride * direction
            after = cost(x)[1]
            stride *= 1.1 if strides % 3 == 0 else 1
            if np.einsum("i,i", direction, after) <= 0:
                break
        stride *= 0.9 if strides == 1 else 1
        axis = scipy.linalg.blas.dgemv(1, b, after - gradient, trans=1)
        axis /= np.sqrt(np.einsum("i,i", axis, axis))
        b = scipy.linalg.blas.dger(1 / dilation - 1, scipy.linalg.blas.dgemv(1, b, axis), axis, a=b, overwrite_a=True)
        gradient = after


def ravine(task: Task) -> Solve:
    weights, axis = task.load("weights").ravel(), task.load("axis").ravel()

    def reflect(v: np.ndarray) -> np.ndarray:
        return v - 2 * (axis @ v) * axis

    def quadratic(x: np.ndarray) -> tuple[float, np.ndarray]:
        z = reflect(x - 1)
        return float(weights @ z**2), reflect(2 * weights * z)

    def bfgs(cost: Cost, size: int) -> np.ndarray:
        return scipy.optimize.minimize(cost, np.zeros(size), jac=True, method="BFGS", options={"gtol": 0, "maxiter": MOST_STEPS}).x

    method = {"r-algorithm": r_algorithm, "L-BFGS-B": l_bfgs_b, "BFGS": bfgs}[task.method]
    return down_to(task.tolerance, quadratic, lambda cost: method(cost, len(axis)))

"""Pymanopt's side of the races on manifolds. It prints its seconds and its count of steps.

    manifold_peers.py CONTEST METHOD FOLDER TOLERANCE

Derivatives are written by hand, and cost, gradient and Hessian share what they compute at a point.
"""

import sys
import time
from collections.abc import Callable
from pathlib import Path
from typing import TypeVar

import numpy as np
import pymanopt
import scipy.sparse

MOST_SECONDS = 120
T = TypeVar("T")
Posed = tuple[pymanopt.Problem, np.ndarray, Callable[[np.ndarray], np.ndarray]]


def once_per_point(compute: Callable[[np.ndarray], T]) -> Callable[[np.ndarray], T]:
    last: list[tuple[np.ndarray, T]] = []

    def cached(x: np.ndarray) -> T:
        if not last or last[0][0] is not x:
            last[:] = [(x, compute(x))]
        return last[0][1]

    return cached


def quadratic(manifold: pymanopt.manifolds.manifold.Manifold, product: Callable[[np.ndarray], np.ndarray]) -> pymanopt.Problem:
    function = pymanopt.function.numpy(manifold)
    image = once_per_point(product)
    return pymanopt.Problem(
        manifold,
        function(lambda x: np.einsum("i,i", x.ravel("K"), np.asarray(image(x), order="F" if x.flags.f_contiguous else "C").ravel("K"))),
        euclidean_gradient=function(lambda x: 2 * image(x)),
        euclidean_hessian=function(lambda x, u: 2 * product(u)),
    )


def maxcut(data: np.ndarray, start: np.ndarray) -> Posed:
    size = len(start)
    weights = scipy.sparse.csr_matrix((np.ones(len(data)), data.astype(int).T), shape=(size, size))
    weights = weights + weights.T
    matrix = ((weights - scipy.sparse.diags(np.ravel(weights.sum(axis=1)))) / 4).tocsr()
    return quadratic(pymanopt.manifolds.Oblique(start.shape[1], size), lambda x: (matrix @ x.T).T), start.T, lambda x: x.T


def rotations(data: np.ndarray, start: np.ndarray) -> Posed:
    count = len(start) // 3
    ends = data[:, :2].astype(int)
    measured = data[:, 2:].reshape(-1, 3, 3)
    rows = (3 * ends[:, 0, None, None] + np.arange(3)[:, None]).repeat(3, axis=2)
    columns = (3 * ends[:, 1, None, None] + np.arange(3)).repeat(3, axis=1)
    upper = scipy.sparse.csr_matrix((measured.ravel(), (rows.ravel(), columns.ravel())), shape=(3 * count, 3 * count))
    matrix = (scipy.sparse.diags(np.bincount(ends.ravel(), minlength=count).repeat(3).astype(float)) - upper - upper.T).tocsr()
    manifold = pymanopt.manifolds.Stiefel(3, 3, k=count, retraction="polar")
    problem = quadratic(manifold, lambda x: (matrix @ x.reshape(-1, 3)).reshape(-1, 3, 3))
    return problem, start.reshape(-1, 3, 3).transpose(0, 2, 1).copy(), lambda x: x.transpose(0, 2, 1).reshape(-1, 3)


def spd_mean(data: np.ndarray, start: np.ndarray) -> Posed:
    size = len(start)
    points = data.reshape(-1, size, size)
    manifold = pymanopt.manifolds.SymmetricPositiveDefinite(size)
    function = pymanopt.function.numpy(manifold)

    @once_per_point
    def whitened(x: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray, np.ndarray]:
        root = np.linalg.cholesky(x)
        inverse = np.linalg.inv(root)
        values, vectors = np.linalg.eigh(inverse @ points @ inverse.T)
        return root, inverse, np.log(values), vectors

    @once_per_point
    def bends(x: np.ndarray) -> np.ndarray:
        logs = whitened(x)[2]
        half = np.abs(logs[:, :, None] - logs[:, None, :]) / 2 + 1e-100
        return half / np.tanh(half)

    def gradient(x: np.ndarray) -> np.ndarray:
        root, _, logs, vectors = whitened(x)
        return -2 * root @ ((vectors * logs[:, None, :]) @ vectors.transpose(0, 2, 1)).sum(axis=0) @ root.T

    def hessian(x: np.ndarray, u: np.ndarray) -> np.ndarray:
        root, inverse, _, vectors = whitened(x)
        back = vectors.transpose(0, 2, 1)
        return 2 * root @ (vectors @ (bends(x) * (back @ (inverse @ u @ inverse.T) @ vectors)) @ back).sum(axis=0) @ root.T

    cost = function(lambda x: np.sum(whitened(x)[2] ** 2))
    return pymanopt.Problem(manifold, cost, riemannian_gradient=function(gradient), riemannian_hessian=function(hessian)), start, lambda x: x


def race(contest: str, method: str, folder: str, tolerance: str) -> None:
    data, start = np.load(Path(folder, "data.npy")), np.load(Path(folder, "start.npy"))
    began = time.perf_counter()
    problem, point, present = {"maxcut": maxcut, "rotations": rotations, "spd-mean": spd_mean}[contest](data, start)
    kind = {"trust-regions": pymanopt.optimizers.TrustRegions, "conjugate-gradient": pymanopt.optimizers.ConjugateGradient}[method]
    optimizer = kind(min_gradient_norm=float(tolerance), max_iterations=100_000, max_time=MOST_SECONDS,
                     max_cost_evaluations=10**9, min_step_size=1e-16, verbosity=0)
    result = optimizer.run(problem, initial_point=point)
    print(time.perf_counter() - began, result.iterations)
    np.save(Path(folder, "solution.npy"), np.ascontiguousarray(present(result.point)))


if __name__ == "__main__":
    race(*sys.argv[1:])

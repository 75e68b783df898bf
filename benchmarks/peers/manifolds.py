"""Pymanopt's side. Derivatives are written by hand, and cost, gradient and Hessian share what they compute at a point."""

from collections.abc import Callable
from typing import TypeVar

import numpy as np
import pymanopt
import scipy.sparse
from common import MOST_SECONDS, Reached, Solve, Task
from pymanopt.manifolds.manifold import Manifold

T = TypeVar("T")
Map = Callable[[np.ndarray], np.ndarray]


def once_per_point(compute: Callable[[np.ndarray], T]) -> Callable[[np.ndarray], T]:
    last: list[tuple[np.ndarray, T]] = []

    def cached(x: np.ndarray) -> T:
        if not last or last[0][0] is not x:
            last[:] = [(x, compute(x))]
        return last[0][1]

    return cached


def optimize(task: Task, problem: pymanopt.Problem, start: np.ndarray, present: Map = lambda x: x) -> tuple[np.ndarray, int]:
    kind = {"trust-regions": pymanopt.optimizers.TrustRegions, "conjugate-gradient": pymanopt.optimizers.ConjugateGradient}
    optimizer = kind[task.method](min_gradient_norm=task.tolerance, max_iterations=100_000, max_time=MOST_SECONDS,
                                  max_cost_evaluations=10**9, min_step_size=1e-16, verbosity=0)
    result = optimizer.run(problem, initial_point=start)
    return present(result.point), result.iterations


def quadratic(manifold: Manifold, product: Map) -> pymanopt.Problem:
    function = pymanopt.function.numpy(manifold)
    image = once_per_point(product)

    def cost(x: np.ndarray) -> float:
        # Unlike a BLAS call, this does not wake threads that then compete with a sparse product.
        return np.einsum("i,i", x.ravel("K"), np.asarray(image(x), order="F" if x.flags.f_contiguous else "C").ravel("K"))

    return pymanopt.Problem(manifold, function(cost), euclidean_gradient=function(lambda x: 2 * image(x)),
                            euclidean_hessian=function(lambda x, u: 2 * product(u)))


def dense(task: Task) -> Solve:
    a, start = task.load("matrix"), task.load("start")
    return lambda: optimize(task, quadratic(pymanopt.manifolds.Grassmann(*start.shape), lambda x: a @ x), start)


def grid(task: Task) -> Solve:
    start = task.load("start")
    a = task.sparse(len(start), len(start))
    return lambda: optimize(task, quadratic(pymanopt.manifolds.Grassmann(*start.shape), lambda x: a @ x), start)


def maxcut(task: Task) -> Solve:
    start = task.load("start")
    weights = task.sparse(len(start), len(start))

    def solve() -> tuple[np.ndarray, int]:
        matrix = ((weights - scipy.sparse.diags(np.ravel(weights.sum(axis=1)))) / 4).tocsr()
        problem = quadratic(pymanopt.manifolds.Oblique(*start.T.shape), lambda x: (matrix @ x.T).T)
        return optimize(task, problem, start.T, lambda x: x.T)

    return solve


def rotations(task: Task) -> Solve:
    edges, start = task.load("edges"), task.load("start")
    count = len(start) // 3
    ends = edges[:, :2].astype(int)

    def solve() -> tuple[np.ndarray, int]:
        rows = (3 * ends[:, 0, None, None] + np.arange(3)[:, None]).repeat(3, axis=2)
        columns = (3 * ends[:, 1, None, None] + np.arange(3)).repeat(3, axis=1)
        upper = scipy.sparse.csr_matrix((edges[:, 2:].ravel(), (rows.ravel(), columns.ravel())), shape=(3 * count, 3 * count))
        matrix = (scipy.sparse.diags(np.bincount(ends.ravel(), minlength=count).repeat(3).astype(float)) - upper - upper.T).tocsr()
        manifold = pymanopt.manifolds.Stiefel(3, 3, k=count, retraction="polar")
        problem = quadratic(manifold, lambda x: (matrix @ x.reshape(-1, 3)).reshape(-1, 3, 3))
        return optimize(task, problem, start.reshape(-1, 3, 3).transpose(0, 2, 1).copy(), lambda x: x.transpose(0, 2, 1).reshape(-1, 3))

    return solve


def spd_mean(task: Task) -> Solve:
    start = task.load("start")
    points = task.load("points").reshape(-1, *start.shape)
    manifold = pymanopt.manifolds.SymmetricPositiveDefinite(len(start))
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
    problem = pymanopt.Problem(manifold, cost, riemannian_gradient=function(gradient), riemannian_hessian=function(hessian))
    return lambda: optimize(task, problem, start.copy())


def completion(task: Task) -> Solve:
    """Balanced free factors, since Pymanopt's manifold of fixed rank has no Hessian."""
    left, right = np.split(task.load("start").reshape(-1, 10), 2)
    side = len(left)
    known = task.sparse(side, side)
    counts = np.diff(known.indptr)
    manifold = pymanopt.manifolds.Euclidean(2 * side, left.shape[1])
    function = pymanopt.function.numpy(manifold)

    def pattern(values: np.ndarray) -> scipy.sparse.csr_matrix:
        return scipy.sparse.csr_matrix((values, known.indices, known.indptr), shape=known.shape)

    def gather(x: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        return x[:side].repeat(counts, axis=0), x[side:].take(known.indices, axis=0)

    def scatter(misses: scipy.sparse.csr_matrix, x: np.ndarray) -> np.ndarray:
        return 2 * np.vstack([misses @ x[side:], misses.T @ x[:side]])

    gathered = once_per_point(gather)
    missed = once_per_point(lambda x: pattern(np.einsum("ij,ij->i", *gathered(x)) - known.data))
    steps = 0

    def cost(x: np.ndarray) -> float:
        value = np.einsum("i,i", missed(x).data, missed(x).data)
        if value <= task.tolerance:
            raise Reached(x)
        return value

    def gradient(x: np.ndarray) -> np.ndarray:
        nonlocal steps
        steps += 1
        return scatter(missed(x), x)

    def hessian(x: np.ndarray, u: np.ndarray) -> np.ndarray:
        (rows, columns), (row_changes, column_changes) = gathered(x), gather(u)
        change = np.einsum("ij,ij->i", rows, column_changes) + np.einsum("ij,ij->i", row_changes, columns)
        return scatter(pattern(change), x) + scatter(missed(x), u)

    def solve() -> tuple[np.ndarray, int]:
        u, values, vt = np.linalg.svd(right, full_matrices=False)
        start = np.vstack([left @ vt.T, u]) * np.sqrt(values)
        try:
            return optimize(task, pymanopt.Problem(manifold, function(cost), euclidean_gradient=function(gradient),
                                                   euclidean_hessian=function(hessian)), start)
        except Reached as reached:
            return reached.args[0], steps

    return solve


def stiefel(task: Task) -> Solve:
    """The Hessian is the Riemannian one, since Pymanopt's conversion forms an n×n matrix."""
    a, start = task.load("matrix"), task.load("start")
    weights = 2 * np.arange(1.0, start.shape[1] + 1)
    manifold = pymanopt.manifolds.Stiefel(*start.shape)
    function = pymanopt.function.numpy(manifold)
    gradient = once_per_point(lambda x: a @ x * weights)
    bend = once_per_point(lambda x: (x.T @ gradient(x) + gradient(x).T @ x) / 2)
    problem = pymanopt.Problem(manifold, function(lambda x: np.vdot(x, gradient(x)) / 2), euclidean_gradient=function(gradient),
                               riemannian_hessian=function(lambda x, u: manifold.projection(x, a @ u * weights - u @ bend(x))))
    return lambda: optimize(task, problem, start.copy())


def mean_on_sphere(manifold: Manifold, points: np.ndarray) -> pymanopt.Problem:
    function = pymanopt.function.numpy(manifold)

    @once_per_point
    def seen(x: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        cosines = points @ x
        across = points - cosines[:, None] * x
        sines = np.sqrt(np.einsum("ij,ij->i", across, across))
        angles = np.arctan2(sines, cosines)
        return angles, across / sines[:, None], angles * cosines / sines

    def hessian(x: np.ndarray, u: np.ndarray) -> np.ndarray:
        _, directions, bends = seen(x)
        return 2 * (bends.sum() * u + ((1 - bends) * (directions @ u)) @ directions)

    return pymanopt.Problem(manifold, function(lambda x: seen(x)[0] @ seen(x)[0]),
                            riemannian_gradient=function(lambda x: -2 * (seen(x)[0] @ seen(x)[1])), riemannian_hessian=function(hessian))


def tiny_means(task: Task) -> Solve:
    starts = task.load("start")
    groups = task.load("points").reshape(len(starts), -1, 3)
    manifold = pymanopt.manifolds.Sphere(3)

    def solve() -> tuple[np.ndarray, int]:
        means, steps = zip(*(optimize(task, mean_on_sphere(manifold, points), start) for points, start in zip(groups, starts)))
        return np.array(means), sum(steps)

    return solve

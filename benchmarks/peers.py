"""The peers' side of the races. Each command prints its seconds and its count of steps or products.

    peers.py eigen METHOD MATRIX START TOLERANCE SOLUTION
    peers.py product ROWS INNER WIDTH
"""

import sys
import time
from collections.abc import Callable

import numpy as np
import scipy.io
import scipy.sparse
import scipy.sparse.linalg

Matrix = np.ndarray | scipy.sparse.csr_matrix
Solve = Callable[[], tuple[np.ndarray, int]]
MOST_SECONDS = 300


def with_pymanopt(method: str, a: Matrix, start: np.ndarray, tolerance: float) -> Solve:
    import pymanopt

    manifold = pymanopt.manifolds.Grassmann(*start.shape)
    function = pymanopt.function.numpy(manifold)
    problem = pymanopt.Problem(
        manifold,
        function(lambda x: np.vdot(x, a @ x)),
        euclidean_gradient=function(lambda x: 2 * (a @ x)),
        euclidean_hessian=function(lambda x, u: 2 * (a @ u)),
    )
    kind = {"trust-regions": pymanopt.optimizers.TrustRegions, "conjugate-gradient": pymanopt.optimizers.ConjugateGradient}
    optimizer = kind[method](min_gradient_norm=tolerance, max_iterations=100_000, max_time=MOST_SECONDS,
                             max_cost_evaluations=10**9, min_step_size=1e-16, verbosity=0)

    def solve() -> tuple[np.ndarray, int]:
        result = optimizer.run(problem, initial_point=start)
        return result.point, result.iterations

    return solve


def with_eigsh(method: str, a: Matrix, start: np.ndarray, tolerance: float) -> Solve:
    count = start.shape[1]

    def arpack(relative: float) -> tuple[np.ndarray, np.ndarray]:
        if method == "eigsh-inverse":
            return scipy.sparse.linalg.eigsh(a, count, sigma=0, v0=start[:, 0], tol=relative)
        return scipy.sparse.linalg.eigsh(a, count, which="SA", v0=start[:, 0], tol=relative)

    # ARPACK's tolerance is relative, so untimed runs find the loosest one that gives the accuracy wanted.
    relative = 1e-5
    while relative > 1e-15:
        values, x = arpack(relative)
        if 2 * np.linalg.norm(a @ x - x * values) <= tolerance:
            break
        relative /= 10
    return lambda: (arpack(relative)[1], 0)


def eigen(method: str, matrix: str, start: str, tolerance: str, solution: str) -> None:
    a = np.load(matrix) if matrix.endswith(".npy") else scipy.sparse.csr_matrix(scipy.io.mmread(matrix))
    solve = (with_eigsh if method.startswith("eigsh") else with_pymanopt)(method, a, np.load(start), float(tolerance))
    began = time.perf_counter()
    x, steps = solve()
    print(time.perf_counter() - began, steps)
    np.save(solution, x)


def product(rows: str, inner: str, width: str) -> None:
    random = np.random.default_rng(1)
    a = random.standard_normal((int(rows), int(inner)))
    b = random.standard_normal((int(inner), int(width)))
    out = a @ b
    times: list[float] = []
    while sum(times) < 3:
        began = time.perf_counter()
        np.matmul(a, b, out=out)
        times.append(time.perf_counter() - began)
    print(np.median(times), len(times))


if __name__ == "__main__":
    commands: dict[str, Callable[..., None]] = {"eigen": eigen, "product": product}
    commands[sys.argv[1]](*sys.argv[2:])

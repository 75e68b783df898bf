"""NumPy's and SciPy's kernels. It prints the median seconds of a call.

    kernels KERNEL ROWS INNER WIDTH
    kernels simplex POINT SOLUTION
"""

import time
from collections.abc import Callable

import numpy as np
import scipy.linalg
import scipy.sparse


def operation(kernel: str, rows: int, inner: int, width: int) -> Callable[[], object]:
    random = np.random.default_rng(1)
    a = random.standard_normal((rows, inner))
    b = random.standard_normal((inner if kernel == "product" else rows, width))
    if kernel == "lu":
        by_columns = np.asfortranarray(a)
        return lambda: scipy.linalg.lu_factor(by_columns, check_finite=False)
    if kernel == "sparse":
        columns = np.sort(random.integers(rows, size=a.shape, dtype=np.int32))
        sparse = scipy.sparse.csr_matrix((a.ravel(), columns.ravel(), inner * np.arange(rows + 1, dtype=np.int32)), shape=(rows, rows))
        return lambda: sparse @ b
    left = a.T if kernel == "gram" else a
    out = left @ b
    return lambda: np.matmul(left, b, out=out)


def simplex(point: str, solution: str) -> Callable[[], object]:
    y = np.load(point).ravel()
    counts = np.arange(1, len(y) + 1)

    def project() -> np.ndarray:
        falling = np.sort(y)[::-1]
        shifts = (np.cumsum(falling) - 1) / counts
        return np.maximum(y - shifts[np.count_nonzero(falling > shifts) - 1], 0)

    np.save(solution, project())
    return project


def main(kernel: str, *arguments: str) -> None:
    call = simplex(*arguments) if kernel == "simplex" else operation(kernel, *map(int, arguments))
    times: list[float] = []
    while sum(times) < 2:
        began = time.perf_counter()
        call()
        times.append(time.perf_counter() - began)
    print(np.median(times))

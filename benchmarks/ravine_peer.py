"""SciPy's side of the race down a ravine. It prints its seconds and its count of steps.

    ravine_peer.py WEIGHTS AXIS TARGET SOLUTION
"""

import sys
import time

import numpy as np
import scipy.optimize


def race(weights_file: str, axis_file: str, target: str, solution: str) -> None:
    weights = np.load(weights_file).ravel()
    axis = np.load(axis_file).ravel()

    def reflect(v: np.ndarray) -> np.ndarray:
        return v - 2 * (axis @ v) * axis

    def cost(x: np.ndarray) -> tuple[float, np.ndarray]:
        z = reflect(x - 1)
        return float(weights @ z**2), reflect(2 * weights * z)

    def stop_at_target(intermediate_result: scipy.optimize.OptimizeResult) -> None:
        if intermediate_result.fun <= float(target):
            raise StopIteration

    began = time.perf_counter()
    result = scipy.optimize.minimize(cost, np.zeros(weights.size), jac=True, method="BFGS", callback=stop_at_target,
                                     options={"gtol": 0, "maxiter": 100_000})
    print(time.perf_counter() - began, result.nit)
    np.save(solution, result.x.reshape(-1, 1))


if __name__ == "__main__":
    race(*sys.argv[1:])

"""Writes the .npy files of this folder with NumPy, so that the tests do not rest on our own writer."""

from pathlib import Path

import numpy as np


def save(name: str, array: np.ndarray, version: tuple[int, int] | None = None) -> None:
    with open(Path(__file__).with_name(name + ".npy"), "wb") as file:
        np.lib.format.write_array(file, array, version)


for code in "i1 i2 i4 i8 u1 u2 u4 u8".split():
    limits = np.iinfo(code)
    save(code, np.array([limits.min, 1, limits.max], dtype="<" + code))
for code in "f2 f4".split():
    save(code, np.array([-1.5, 2.0**-24, 65504, np.inf, np.nan], dtype=">" + code))
save("bool", np.array([True, False, True]))
matrix = np.arange(6.0).reshape(2, 3)
save("matrix", matrix)
save("fortran-big-endian", np.asfortranarray(matrix.astype(">f8")))
save("version-2", matrix, (2, 0))
save("version-3", matrix, (3, 0))
save("scalar", np.array(2.5))
save("stack", np.arange(24.0).reshape(2, 3, 4))
save("stack-fortran", np.asfortranarray(np.arange(24.0).reshape(2, 3, 4)))
save("complex", np.array([1j]))
save("object", np.array([None]))
save("structured", np.zeros(1, dtype=[("a", "f8")]))
save("empty", np.zeros((0, 3)))
save("four-axes", np.zeros((1, 1, 1, 1)))

# The smallest eigenvalue, -1.11319, as the minimum of x'Ax on the sphere.
# From Hoàng Ngọc Thế, "On optimisation on Riemannian manifolds" (Thái Nguyên, 2018).
# With --solver newton the run ends at the nearby saddle, 0.27165, and says so.
problem: eigen
matrix: [[1, 2, 3, 4], [2, 4, 5, 6], [3, 5, 6, 7], [4, 6, 7, 8]]
which: smallest
start: [0, 1, 0, 0]

# The mean of four directions, by Newton's method: (0.27583, 0.67968, 0.67968).
# From Hoàng Ngọc Thế, "On optimisation on Riemannian manifolds" (Thái Nguyên, 2018).
# For the Karcher mean, add: --set distance=geodesic
problem: mean
manifold: sphere
distance: chordal
points:
  - [0.3333333333333333, 0.6666666666666666, 0.6666666666666666]
  - [0, 1, 0]
  - [0, 0, 1]
  - [0.5773502691896258, 0.5773502691896258, 0.5773502691896258]
start: [0.7071067811865476, 0.7071067811865476, 0]
solver: newton

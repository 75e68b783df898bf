# The line nearest to five points: all p with normal' * p = offset.
problem: minimize
variables:
  normal: {type: sphere, n: 2}
  offset: {type: euclidean, n: 1}
data:
  P: [[0, 1.1], [1, 2.9], [2, 5.2], [3, 6.8], [4, 9.1]]
cost: norm(P * normal - offset)^2

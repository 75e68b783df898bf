# The geometric mean of three covariance matrices. Try --set manifold.metric=bures-wasserstein.
problem: mean
manifold: spd
points:
  - [[2, 1], [1, 2]]
  - [[3, 0], [0, 1]]
  - [[1, -0.5], [-0.5, 4]]

# The point of a doughnut that is nearest to (3, 4, 4): it is (1.56, 2.08, 0.8), at a squared distance of 16.
problem: minimize
manifold: ring-torus
cost: norm(x - [3; 4; 4])^2

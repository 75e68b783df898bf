# The mix of four assets that best trades risk against return, with no more than half in any.
problem: minimize
set: {type: simplex, upper: 0.5}
data:
  S: [[0.04, 0.006, 0.01, 0], [0.006, 0.09, 0.02, 0], [0.01, 0.02, 0.16, 0], [0, 0, 0, 0.001]]
  r: [0.06, 0.09, 0.12, 0.02]
cost: 2 * x' * S * x - r' * x

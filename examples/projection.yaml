# The nearest point to (3, 2, -1) that lies in an ellipsoid and has no negative entry.
problem: projection
point: [3, 2, -1]
set:
  type: intersection
  sets:
    - {type: level, function: x(1)^2 + 4 * x(2)^2 + x(3)^2 - 4}
    - nonnegative

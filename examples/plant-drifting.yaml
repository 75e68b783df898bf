# Ends as limit-reached.
# A nonlinear, delayed, noisy plant follows a set point s(t) = 1 + sin(t/2000)/2 for as long as it is told to.
# The best input is (s + s^3, 2s). Save --history to see the cost against plant time.
problem: extremum-seeking
plant:
  type: formula
  dynamics: [u(1) - x(1) - x(1)^3, u(2) - x(2) - x(1)]
  output: x
  state: [0, 0]
  dead-time: 0.3
  noise: 0.002
  lower: -6
  upper: 6
cost: (y(1) - 1 - sin(t/2000)/2)^2 + 25*(y(2) - y(1))^2
start: [0, 0]
tracking: true
duration: 5000

# MAXQUAD: the largest of five quadratics in ten variables. The least value is -0.8414083346.
problem: minimize
data:
  i: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10]
  k: [1, 2, 3, 4, 5]
cost: >-
  max(sin(k) * (x' * (exp(min(i, i') ./ max(i, i')) .* cos(i * i') .* (1 - eye(10))) * x)
  + abs(sin(k)) * dot(i/10 + sum(abs(exp(min(i, i') ./ max(i, i')) .* cos(i * i') .* (1 - eye(10))), 2), x.^2)
  - (exp(i' ./ k) .* sin(k * i')) * x)
start: [1, 1, 1, 1, 1, 1, 1, 1, 1, 1]
stop: {value: -0.8414073346}

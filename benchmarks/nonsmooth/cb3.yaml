# CB3, of Charalambous and Bandler. The least value is 2.
problem: minimize
cost: max([x(1)^4 + x(2)^2, (2 - x(1))^2 + (2 - x(2))^2, 2*exp(x(2) - x(1))])
start: [2, 2]
stop: {value: 2.000002}

# CB2, of Charalambous and Bandler. The least value is 1.9522244939.
problem: minimize
cost: max([x(1)^2 + x(2)^4, (2 - x(1))^2 + (2 - x(2))^2, 2*exp(x(2) - x(1))])
start: [1, -0.1]
stop: {value: 1.952226446}

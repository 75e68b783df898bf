# A cup of tea cools towards the room's temperature. The result gives each parameter's standard error.
problem: least-squares
data:
  minutes: [0, 5, 10, 15, 20, 30, 45, 60]
  degrees: [90.2, 74.4, 62.6, 53.0, 45.9, 35.5, 27.4, 23.6]
variables: {room: {type: euclidean, n: 1}, excess: {type: euclidean, n: 1}, rate: {type: positive, n: 1}}
residuals: room + excess * exp(-rate * minutes) - degrees
start: {room: 20, excess: 50, rate: 0.1}

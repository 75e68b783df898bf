# Shor's problem: the largest of ten weighted squared distances. The least value is 22.600162096.
problem: minimize
data:
  a: [[0,0,0,0,0], [2,1,1,1,3], [1,2,1,1,2], [1,4,1,2,2], [3,2,1,0,1], [0,2,1,0,1], [1,1,1,1,1], [1,0,1,2,1], [0,0,2,1,0], [1,1,2,0,0]]
  b: [1, 5, 10, 2, 4, 3, 1.7, 2.5, 6, 3.5]
cost: max(b .* sum((a - x').^2, 2))
start: [0, 0, 0, 0, 1]
stop: {value: 22.6001847}

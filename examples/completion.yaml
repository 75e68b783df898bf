# Five people have rated some of five films. What would the first say of the third, and the last of the first?
problem: completion
matrix:
  - [5, 4, nan, 1, 1.5]
  - [4, nan, 2, 1, 1]
  - [1, 2, 4, nan, 5]
  - [2, 2.5, 3.5, 4, nan]
  - [nan, 3, 3, 3, 3]
rank: 2
predict: [[1, 3], [5, 1]]

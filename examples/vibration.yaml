# The two slowest modes of four masses on springs; the eigenvalues are the squares of the angular frequencies.
problem: eigen
matrix: [[2, -1, 0, 0], [-1, 2, -1, 0], [0, -1, 2, -1], [0, 0, -1, 1]]
mass: [[2, 0, 0, 0], [0, 2, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
count: 2

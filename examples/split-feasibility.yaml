# Beam strengths that give a tumour (rows 1 and 2) its dose and spare an organ (row 3).
problem: split-feasibility
matrix: [[0.9, 0.6, 0.3], [0.4, 0.8, 0.7], [0.1, 0.5, 0.05]]
C: {type: box, lower: 0, upper: 60}
Q: {type: box, lower: [60, 60, 0], upper: [66, 66, 18]}

# Petersen's graph. Its relaxation has the value 12.5, so the cut of 12 edges that is found is the largest.
problem: maxcut
graph: petersen.txt

# Where should an airline that serves Asia's ten busiest airports of 2017 put its hub?
# From Hoàng Ngọc Thế, "On optimisation on Riemannian manifolds" (Thái Nguyên, 2018).
# The answer is Hong Kong airport itself, where the sum of distances has a kink.
problem: hub
places: asian-airports.csv
start: [11, 106]

# Kepler's equation E = M + e sin(E): the eccentric anomalies at three mean anomalies of one orbit.
problem: fixed-point
data: {M: [0.5, 1.5, 3], e: 0.6}
operator: M + e * sin(x)

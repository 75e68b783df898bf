# Scans a head phantom with some noise, and reconstructs it. Add --output head.png to see the picture.
problem: tomography
phantom: 64
angles: 60
noise: 0.002

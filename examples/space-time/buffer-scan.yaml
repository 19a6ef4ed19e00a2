# The matching ratio for cubes in space and time: a scan of b, a scan of a, and the diagonal.
name: buffer scan in space and time
kind: matching-ratio
code: toric
noise: phenomenological
distances: [24]
errorRates: [0.015, 0.02]
geometries:
  - {a: 4, b: 2}
  - {a: 4, b: 3}
  - {a: 4, b: 4}
  - {a: 4, b: 5}
  - {a: 2, b: 3}
  - {a: 6, b: 3}
  - {a: 8, b: 3}
  - {a: 2, b: 2}
  - {a: 3, b: 3}
shots: 3000
seed: 1

# Exact matching and the paper's composite decoder on the same shots: ./quilt run examples/threshold.yaml
name: Threshold
kind: logical-failure
code: toric
distances: [16, 24, 32]
errorRates: {from: 0.09, to: 0.115, step: 0.005}
decoders:
  - type: mwpm
  - {type: composite, a: d/8, b: d/8}
shots: 4000
seed: 1

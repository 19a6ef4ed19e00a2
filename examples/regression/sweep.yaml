# The sweep that CI repeats. After a change that is meant to move the counts, renew the baseline with
#   ./quilt run examples/regression/sweep.yaml --out examples/regression/baseline.json
name: regression sweep
kind: logical-failure
distances: [16, 32]
errorRates: [0.08, 0.09, 0.1]
decoders:
  - {type: mwpm}
  - {type: composite, a: d/8, b: d/8}
shots: 3000
seed: 1

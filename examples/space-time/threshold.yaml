# The threshold of exact matching on the torus, with d rounds of measurements that are wrong as often as qubits.
name: phenomenological threshold
kind: logical-failure
code: toric
noise: phenomenological
distances: [12, 16, 24]
errorRates: {from: 0.028, to: 0.032, step: 0.001}
shots: 8000
seed: 1

# `spec` is the quick size, and `full` holds the fields that differ at full size. Every preset has a seed of its own,
# so their shots are independent. docs/paper.md reports the results.

- name: mismatch-scaling
  title: "Fig. 2: mismatch against commit region and buffer"
  description: Scans of a at b = 4, of b at a = 4, and of a = b. Gives C, α and ξ, and the three free powers.
  spec:
    kind: matching-ratio
    distances: [64]
    errorRates: [0.06, 0.07]
    geometries: [
      {a: 2, b: 4}, {a: 4, b: 4}, {a: 6, b: 4}, {a: 8, b: 4}, {a: 12, b: 4}, {a: 16, b: 4},
      {a: 4, b: 2}, {a: 4, b: 3}, {a: 4, b: 5}, {a: 4, b: 6}, {a: 4, b: 8},
      {a: 2, b: 2}, {a: 3, b: 3}, {a: 6, b: 6}, {a: 8, b: 8}]
    shots: 14000
    seed: 2
  full: {shots: 200000}

- name: matching-crossing
  title: "Fig. 3: crossing of the matching ratio"
  description: R_match against p for a = b = d/8, with its crossings and its collapse for p0 and ν.
  spec:
    kind: matching-ratio
    distances: [16, 32, 48, 64]
    errorRates: {from: 0.08, to: 0.11, step: 0.005}
    geometries: [{a: d/8, b: d/8}]
    shots: 5000
    seed: 3
  full: {distances: [16, 32, 48, 64, 96, 128], shots: 30000}

- name: buffer-rule
  title: "Fig. 4: the adaptive buffer"
  description: R_match against b along a = b, which gives b_c(p, η). Also a calibration for adaptive decoders.
  spec:
    kind: matching-ratio
    distances: [64]
    errorRates: {from: 0.04, to: 0.08, step: 0.01}
    geometries: [
      {a: 1, b: 1}, {a: 2, b: 2}, {a: 3, b: 3}, {a: 4, b: 4}, {a: 5, b: 5}, {a: 6, b: 6}, {a: 7, b: 7},
      {a: 8, b: 8}, {a: 9, b: 9}, {a: 10, b: 10}, {a: 12, b: 12}, {a: 14, b: 14}, {a: 16, b: 16}]
    shots: 2500
    seed: 4
  full: {distances: [128], errorRates: {from: 0.02, to: 0.09, step: 0.005}, shots: 20000}

- name: composite-crossing
  title: "Fig. 6: logical failure of the composite decoder"
  description: Failure rate against p for a₀ = b₀ = d/8, with its crossings and its collapse.
  spec:
    kind: logical-failure
    distances: [16, 32, 48, 64]
    errorRates: {from: 0.08, to: 0.11, step: 0.005}
    decoders: [{type: composite, a: d/8, b: d/8}]
    shots: 2500
    seed: 6
  full: {errorRates: {from: 0.08, to: 0.12, step: 0.005}, shots: 50000}

- name: schedule-control
  title: "Fig. 7: checkerboard against sequential updates"
  description: Both schedules on the same shots at a = b = 4. At d = 12 a window is the whole torus, so d = 32 is added.
  spec:
    kind: logical-failure
    distances: [12, 32]
    errorRates: {from: 0.06, to: 0.12, step: 0.01}
    decoders:
      - {type: composite, a: 4, b: 4, schedule: checkerboard}
      - {type: composite, a: 4, b: 4, schedule: sequential}
    shots: 6000
    seed: 7
  full: {shots: 100000}

- name: scaled-families
  title: "Fig. 8: other distances and a wider family"
  description: The crossing of R_match for a = b = d/8 and d/4, on distances that Fig. 3 does not use.
  spec:
    kind: matching-ratio
    distances: [24, 40, 56]
    errorRates: {from: 0.08, to: 0.11, step: 0.005}
    geometries: [{a: d/8, b: d/8}, {a: d/4, b: d/4}]
    shots: 2000
    seed: 8
  full: {distances: [24, 40, 56, 72, 88], shots: 20000}

- name: correlation-length
  title: "Open question 1: ξ(p), α(p) and C(d)"
  description: The ansatz at each error rate from 0.04 to 0.10, at four distances.
  spec:
    kind: matching-ratio
    distances: [24, 32, 64, 128]
    errorRates: {from: 0.04, to: 0.10, step: 0.01}
    geometries: [
      {a: 2, b: 4}, {a: 4, b: 4}, {a: 8, b: 4}, {a: 12, b: 4},
      {a: 4, b: 2}, {a: 4, b: 3}, {a: 4, b: 6}, {a: 4, b: 8}]
    shots: 1500
    seed: 11
  full: {shots: 50000}

- name: composite-threshold
  title: "Open question 2: the composite decoder's threshold"
  description: The collapse for a₀ = b₀ = d/8 close to the crossing, up to d = 128.
  spec:
    kind: logical-failure
    distances: [32, 64, 128]
    errorRates: {from: 0.094, to: 0.11, step: 0.004}
    decoders: [{type: composite, a: d/8, b: d/8}]
    shots: 800
    seed: 12
  full: {distances: [32, 48, 64, 96, 128], errorRates: {from: 0.094, to: 0.11, step: 0.002}, shots: 20000}

- name: adaptive-benchmark
  title: "Open question 3: the adaptive buffer against d/8"
  description: Failure rate, work and depth with b = b_c(p, 0.02) from the buffer-rule preset, and with a = b = d/8.
  requires: {preset: buffer-rule, use: calibration}
  spec:
    kind: logical-failure
    distances: [32, 64]
    errorRates: [0.04, 0.06, 0.07, 0.08]
    decoders:
      - {type: composite, a: d/8, b: d/8}
      - {type: composite, adaptive: {calibration: 0, tolerance: 0.02}}
      - {type: revising, a: d/8, b: d/8}
      - {type: revising, adaptive: {calibration: 0, tolerance: 0.02}}
      - {type: mwpm}
    shots: 3500
    seed: 13
  full: {distances: [32, 64, 128], errorRates: [0.04, 0.05, 0.06, 0.07], shots: 50000}

- name: family-selection
  title: "Open question 4a: choosing a family on small distances"
  description: Eight composite families whose first window is at most d/2 wide. The fewest failures in all win.
  spec:
    kind: logical-failure
    distances: [16, 32]
    errorRates: [0.08, 0.09, 0.10]
    decoders:
      - {type: composite, a: d/16, b: d/16}
      - {type: composite, a: d/8, b: d/16}
      - {type: composite, a: d/4, b: d/16}
      - {type: composite, a: d/16, b: d/8}
      - {type: composite, a: d/8, b: d/8}
      - {type: composite, a: d/4, b: d/8}
      - {type: composite, a: d/16, b: 3d/16}
      - {type: composite, a: d/8, b: 3d/16}
    shots: 2500
    seed: 14
  full: {shots: 50000}

- name: held-out-family
  title: "Open question 4b: judging the family on held-out distances"
  description: The winner and runner-up of family-selection against d/8 and exact matching, on new distances and a new seed.
  requires: {preset: family-selection, use: finalists}
  spec:
    kind: logical-failure
    distances: [48, 64]
    errorRates: [0.08, 0.09, 0.10]
    decoders: [{type: composite, a: d/8, b: d/8}, {type: mwpm}]
    shots: 1200
    seed: 15
  full: {distances: [48, 64, 96, 128], shots: 10000}

- name: revising-comparison
  title: "Beyond the paper: revising against composite and exact matching"
  description: The three decoders on the same shots, with a = b = d/8.
  spec:
    kind: logical-failure
    distances: [16, 32, 64]
    errorRates: [0.06, 0.08, 0.09, 0.10, 0.11]
    decoders:
      - {type: mwpm}
      - {type: revising, a: d/8, b: d/8}
      - {type: composite, a: d/8, b: d/8}
    shots: 2000
    seed: 16
  full: {distances: [16, 32, 64, 128], shots: 20000}

- name: depolarizing-threshold
  title: "Beyond the paper: matching under depolarising noise"
  description: The thresholds of exact and correlated matching, on the same shots.
  spec:
    kind: logical-failure
    noise: depolarizing
    distances: [12, 16, 24, 32]
    errorRates: {from: 0.145, to: 0.18, step: 0.005}
    decoders: [{type: mwpm}, {type: correlated}]
    shots: 4000
    seed: 32
  full: {distances: [16, 32, 48, 64, 96], shots: 30000}

- name: ensemble-threshold
  title: "Beyond the paper: the ensemble under depolarising noise"
  description: The ensemble's threshold, on smaller tori because nearly every shot there is a hard one.
  spec:
    kind: logical-failure
    noise: depolarizing
    distances: [6, 10, 20]
    errorRates: {from: 0.16, to: 0.2, step: 0.01}
    decoders: [{type: ensemble}]
    shots: 3000
    seed: 33
  full: {distances: [8, 16, 24, 32], errorRates: {from: 0.165, to: 0.195, step: 0.005}, shots: 20000}

- name: erasure-threshold
  title: "Beyond the paper: the threshold under erasure"
  description: Exact matching when qubits are only erased, and it is told which. The error rate is the erasure rate.
  spec:
    kind: logical-failure
    noise: erasure
    distances: [16, 24, 32, 48]
    errorRates: {from: 0.47, to: 0.53, step: 0.01}
    shots: 4000
    seed: 34
  full: {distances: [16, 32, 64, 128], errorRates: {from: 0.48, to: 0.52, step: 0.005}, shots: 40000}

- name: optimal-threshold
  title: "Fig. 6 and its floor: maximum likelihood"
  description: The composite decoder, exact matching and the best that any decoder can do, on the same shots.
  spec:
    kind: logical-failure
    distances: [8, 16, 24, 32]
    errorRates: {from: 0.095, to: 0.125, step: 0.005}
    decoders: [{type: likeliest}, {type: mwpm}, {type: composite, a: d/8, b: d/8}]
    shots: 4000
    seed: 31
  full: {distances: [16, 24, 32, 48, 64], shots: 25000}

- name: time-correlation
  title: "Beyond the paper: ξ along time"
  description: The mismatch of commit regions that span the whole torus, so that only time is cut, under noisy measurements.
  spec:
    kind: matching-ratio
    noise: phenomenological
    rounds: 48
    distances: [8]
    errorRates: [0.015, 0.02, 0.025]
    geometries: [
      {a: 8, b: 1}, {a: 8, b: 2}, {a: 8, b: 3}, {a: 8, b: 4}, {a: 8, b: 5}, {a: 8, b: 6}, {a: 8, b: 8}, {a: 16, b: 2}]
    shots: 2500
    seed: 41
  full: {shots: 100000}

- name: sliding-buffer
  title: "Beyond the paper: the buffer for sliding"
  description: The sliding decoder's failures against b, beside matching on the whole shot.
  spec:
    kind: logical-failure
    noise: phenomenological
    rounds: 48
    distances: [8]
    errorRates: [0.015, 0.02, 0.025]
    decoders:
      - {type: mwpm}
      - {type: sliding, a: 8, b: 1}
      - {type: sliding, a: 8, b: 2}
      - {type: sliding, a: 8, b: 3}
      - {type: sliding, a: 8, b: 4}
      - {type: sliding, a: 8, b: 6}
      - {type: sliding, a: 8, b: 8}
    shots: 8000
    seed: 42
  full: {shots: 200000}

- name: stitched-growth
  title: "Beyond the paper: how far exact matching is local"
  description: Waiting defects, work and depth of stitched against p and d, beside composite with d/8 and with the adaptive buffer.
  requires: {preset: buffer-rule, use: calibration}
  spec:
    kind: logical-failure
    distances: [32, 64, 128]
    errorRates: [0.04, 0.06, 0.07, 0.08]
    decoders:
      - {type: stitched, a: 4}
      - {type: stitched, a: d/8}
      - {type: composite, a: d/8, b: d/8}
      - {type: composite, adaptive: {calibration: 0, tolerance: 0.02}}
      - {type: mwpm}
    shots: 500
    seed: 35
  full: {distances: [32, 64, 128, 256], errorRates: [0.04, 0.05, 0.06, 0.07], shots: 20000}

- name: rare-failures
  title: "Beyond the paper: Λ where sampling cannot reach"
  description: The rate per round against d for plain and regularized matching, by splitting. At full size it reaches d = 21.
  spec:
    kind: logical-failure
    code: rotated-surface
    noise: depolarizing
    rounds: d
    distances: [5, 7, 9]
    errorRates: [0.006]
    decoders: [{type: mwpm}, {type: regularized}]
    method: splitting
    precision: 0.3
    shots: 280000
    seed: 51
  # An extrapolation needs the small distances to be precise. The limit on decodes stops the large ones sooner.
  full: {distances: [5, 7, 9, 15, 21], precision: 0.1, shots: 900000}

- name: low-noise
  title: "Beyond the paper: the three decoders at low noise"
  description: How the rates of composite, revising and exact matching fall with p, by splitting, with a = b = d/8.
  spec:
    kind: logical-failure
    distances: [8, 16]
    errorRates: [0.001, 0.003, 0.01]
    decoders:
      - {type: mwpm}
      - {type: revising, a: d/8, b: d/8}
      - {type: composite, a: d/8, b: d/8}
    method: splitting
    precision: 0.3
    shots: 6000000
    seed: 52
  full: {distances: [8, 16, 24], errorRates: [0.0001, 0.001, 0.01], precision: 0.2, shots: 100000000}

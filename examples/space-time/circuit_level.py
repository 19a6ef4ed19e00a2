"""Uploads Stim's surface-code memory to a running Quilt, and prints a spec that compares the decoders on it."""

import json

import quiltqec
import stim

DISTANCE = 13


def upload(p: float) -> dict[str, object]:
    circuit = stim.Circuit.generated(
        "surface_code:rotated_memory_x",
        distance=DISTANCE,
        rounds=DISTANCE,
        after_clifford_depolarization=p,
        after_reset_flip_probability=p,
        before_measure_flip_probability=p,
        before_round_data_depolarization=p,
    )
    model = quiltqec.Client().upload_model(circuit.detector_error_model(decompose_errors=True))
    return {"model": model.id, "distance": DISTANCE, "errorRate": p}


spec = {
    "name": "quasi-local decoding of a circuit",
    "kind": "logical-failure",
    "models": [upload(p) for p in (0.004, 0.006)],
    "decoders": [{"type": "mwpm"}, {"type": "revising", "a": 4, "b": 2}, {"type": "composite", "a": 4, "b": 2}],
    "shots": 20_000,
    "seed": 1,
}
print(json.dumps(spec, indent=2))

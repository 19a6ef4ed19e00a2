import stim

SURFACE = "surface_code:rotated_memory_x"
REPETITION = "repetition_code:memory"


def memory(task, distance, p):
    """One of Stim's generated circuits, with every kind of noise at one rate."""
    return stim.Circuit.generated(
        task,
        distance=distance,
        rounds=distance,
        after_clifford_depolarization=p,
        before_round_data_depolarization=p,
        before_measure_flip_probability=p,
        after_reset_flip_probability=p,
    )


def model_of(circuit):
    return circuit.detector_error_model(decompose_errors=True)

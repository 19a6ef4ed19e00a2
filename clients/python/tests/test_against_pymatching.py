import subprocess
import sysconfig
from pathlib import Path

import numpy as np
import pymatching
import pytest
import scipy.sparse
import stim
from circuits import REPETITION, SURFACE, memory, model_of

FORMATS = ["01", "b8", "r8", "hits", "dets", "ptb64"]
PYMATCHING = Path(sysconfig.get_path("scripts")) / "pymatching"


@pytest.mark.parametrize("p", [0.001, 0.005, 0.01])
@pytest.mark.parametrize("distance", [3, 5, 7, 9, 11])
@pytest.mark.parametrize("task", [SURFACE, REPETITION])
def test_generated_circuits_decode_as_in_pymatching(client, task, distance, p):
    dem = model_of(memory(task, distance, p))
    shots, _, _ = dem.compile_sampler(seed=distance).sample(2000, bit_packed=True)
    predictions, weights = pymatching.Matching(dem).decode_batch(
        shots, return_weights=True, bit_packed_shots=True, bit_packed_predictions=True
    )

    batch = client.upload_model(dem).decode_batch(shots, bit_packed=True, weights=True)

    np.testing.assert_allclose(batch.weights, weights, rtol=1e-6)
    assert np.mean(batch.observables == predictions) >= 0.998


def test_a_random_check_matrix_decodes_as_in_pymatching(client):
    random = np.random.default_rng(1)
    pairs = {tuple(sorted(random.choice(40, 2, replace=False))) for _ in range(120)} | {(0,), (17,)}
    checks = np.array([np.isin(np.arange(40), pair) for pair in sorted(pairs)], dtype=np.uint8).T
    weights = random.uniform(-1, 6, checks.shape[1])
    shots = (random.random((300, checks.shape[1])) < 0.1) @ checks.T % 2
    corrections, totals = pymatching.Matching(checks, weights=weights).decode_batch(shots, return_weights=True)

    model = client.upload_check_matrix(scipy.sparse.csr_matrix(checks), weights=weights)
    batch = model.decode_batch(shots, weights=True, corrections=True)

    assert model.id == client.upload_check_matrix(checks, weights=weights).id
    assert [edges.tolist() for edges in batch.corrections] == [np.flatnonzero(row).tolist() for row in corrections]
    np.testing.assert_allclose(batch.weights, totals, atol=1e-4)


@pytest.fixture
def sample(tmp_path):
    """A model with nine observables in a file, and shots of it. Random weights leave no ties."""
    random = np.random.default_rng(2)
    errors = [f"error({random.uniform(0.01, 0.1)}) D{k} D{k + 1} L{k % 9}" for k in range(300)]
    dem = stim.DetectorErrorModel("\n".join([*errors, "error(0.05) D0", "error(0.07) D300", "error(0.3) L2"]))
    dem.to_file(tmp_path / "model.dem")
    detectors, observables, _ = dem.compile_sampler(seed=3).sample(128)
    return detectors, observables


def write(path, shot_format, detectors=None, observables=None):
    parts = [np.zeros((128, 0), dtype=bool) if part is None else part for part in (detectors, observables)]
    stim.write_shot_data_file(
        data=np.hstack(parts),
        path=path,
        format=shot_format,
        num_detectors=parts[0].shape[1],
        num_observables=parts[1].shape[1],
    )


def output(program, arguments, folder):
    command = [program, *arguments.split(), "--dem", "model.dem"]
    return subprocess.run(command, cwd=folder, check=True, stdout=subprocess.PIPE).stdout


@pytest.mark.parametrize("shot_format", FORMATS)
def test_predict_writes_the_same_bytes(launcher, tmp_path, sample, shot_format):
    write(tmp_path / "shots", shot_format, *sample)
    # PyMatching cannot write ptb64, so Stim writes its predictions in every format.
    expected = pymatching.Matching.from_detector_error_model_file(str(tmp_path / "model.dem")).decode_batch(sample[0])
    write(tmp_path / "expected", shot_format, observables=expected.astype(bool))
    arguments = f"predict --in shots --in_format {shot_format} --out_format={shot_format}"

    predictions = output(launcher, f"{arguments} --in_includes_appended_observables", tmp_path)

    assert predictions == (tmp_path / "expected").read_bytes()


@pytest.mark.parametrize(
    "arguments",
    [
        "predict --in shots.b8",
        "count_mistakes --in both.01 --in_includes_appended_observables",
        "count_mistakes --in shots.b8 --in_format b8 --obs_in truth.01",
        "count_mistakes --in both.01 --in_includes_appended_observables --obs_in zeros.r8 --obs_in_format r8",
    ],
)
def test_the_commands_print_what_pymatchings_do(launcher, tmp_path, sample, arguments):
    detectors, observables = sample
    write(tmp_path / "shots.b8", "b8", detectors)
    write(tmp_path / "both.01", "01", detectors, observables)
    write(tmp_path / "truth.01", "01", observables=observables)
    write(tmp_path / "zeros.r8", "r8", observables=np.zeros_like(observables))

    assert output(launcher, arguments, tmp_path) == output(PYMATCHING, arguments, tmp_path)

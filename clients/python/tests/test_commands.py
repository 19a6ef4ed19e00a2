"""The commands that look after stored experiments."""

import subprocess

import pytest

from quiltqec import QuiltError

CSV = """shots,errors,discards,seconds,decoder,strong_id,json_metadata
1000,20,0,1,pymatching,a,"{""size"":3,""p"":0.01}"
1000,5,0,1,pymatching,b,"{""size"":5,""p"":0.01}"
"""


@pytest.fixture
def quilt(launcher, environment, url, tmp_path):
    def run(*arguments):
        command = [launcher, *arguments, "--server", url]
        return subprocess.run(command, cwd=tmp_path, env=environment, capture_output=True, text=True)

    return run


def test_import_stores_a_csv_and_names_its_own_options(quilt, client, tmp_path):
    (tmp_path / "a&b.csv").write_text(CSV)

    refused = quilt("import", "a&b.csv")
    stored = quilt("import", "a&b.csv", "--distance-key", "size")

    assert (refused.returncode, stored.returncode) == (2, 0)
    assert "a&b.csv" in refused.stderr
    assert "--distance-key" in refused.stderr or "--skip-incomplete" in refused.stderr
    experiment = client.experiment(int(stored.stdout.split()[1].rstrip(":")))
    assert experiment.details()["name"] == "a&b.csv"
    assert [(point["distance"], point["failures"]) for point in experiment.points()] == [(3, 20), (5, 5)]


def test_cancel_stops_an_experiment_and_list_finds_it(quilt, client):
    spec = {"kind": "logical-failure", "distances": [8], "errorRates": [0.1], "shots": 1e9, "name": "50% + more"}
    experiment = client.submit(spec)

    cancelled = quilt("cancel", str(experiment.id))
    listed = quilt("list", "--name", "0% + m", "--status", "cancelled")

    assert cancelled.returncode == 0
    [_, row] = listed.stdout.splitlines()
    assert row.split()[:3] == [str(experiment.id), "cancelled", "1"]
    assert row.endswith("50% + more")


def test_delete_removes_an_experiment_and_then_its_recorded_shots(quilt, client):
    recorded = {"detectionEvents": [1, 0, 1, 1, 0], "observables": [1, 0, 0, 1, 0]}
    entry = {"model": "error(0.1) D0 L0", "distance": 1, "recorded": recorded}
    experiment = client.run({"kind": "logical-failure", "models": [entry]}, progress=False)
    stored = experiment.details()["spec"]["models"][0]["recorded"]["detectionEvents"]

    assert quilt("delete", str(experiment.id), "--recordings").returncode == 0
    with pytest.raises(QuiltError, match="no recording"):
        client._connection.get(f"/recordings/{stored}")

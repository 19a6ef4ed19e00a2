import os
import re
import subprocess
from pathlib import Path

import numpy as np
import pytest
import stim

import quiltqec

LAUNCHER = Path(__file__).resolve().parents[2] / "quilt"


@pytest.fixture(scope="session")
def launcher():
    return str(LAUNCHER)


@pytest.fixture(scope="session")
def environment():
    """For servers, which live too briefly for the optimising compiler to pay, and must not find the user's database."""
    inherited = {name: value for name, value in os.environ.items() if not name.startswith("QUILT_")}
    return {**inherited, "QUILT_JAVA_OPTS": "-XX:TieredStopAtLevel=1"}


@pytest.fixture(scope="session")
def url(launcher, environment, tmp_path_factory):
    """A service of the tests' own, on its own database."""
    folder = tmp_path_factory.mktemp("service")
    command = [launcher, "serve", "--port", "0", "--data-dir", folder / "data"]
    with (
        (folder / "log").open("w") as log,
        subprocess.Popen(command, env=environment, stdout=subprocess.PIPE, stderr=log, text=True) as service,
    ):
        try:
            ready = re.search(r"http://\S+", service.stdout.readline())
            assert ready, (folder / "log").read_text()
            yield ready.group()
        finally:
            service.terminate()


@pytest.fixture(scope="session", autouse=True)
def _no_outside_settings():
    with pytest.MonkeyPatch.context() as patch:
        patch.delenv("QUILT_TOKEN", raising=False)
        patch.delenv("QUILT_URL", raising=False)
        yield


@pytest.fixture(scope="session")
def client(url):
    return quiltqec.Client(url)


@pytest.fixture(autouse=True)
def _names_for_examples(request, doctest_namespace):
    """A docstring's example runs in an empty folder, with the usual imports, and maybe a `client` and a `spec`."""
    if isinstance(request.node, pytest.DoctestItem):
        monkeypatch = request.getfixturevalue("monkeypatch")
        monkeypatch.chdir(request.getfixturevalue("tmp_path"))
        doctest_namespace.update(np=np, quiltqec=quiltqec, stim=stim)
        if any("client" in example.source.lower() for example in request.node.dtest.examples):
            monkeypatch.setenv("QUILT_URL", request.getfixturevalue("url"))
            doctest_namespace["spec"] = {
                "kind": "logical-failure",
                "distances": [4, 6],
                "errorRates": [0.05],
                "shots": 200,
            }
            doctest_namespace["client"] = request.getfixturevalue("client")
    yield
    quiltqec.randomize()

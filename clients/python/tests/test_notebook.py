"""The example notebook in a real kernel, and what becomes of the server that the kernel starts."""

import ast
import re
import subprocess
import time

import nbformat
import psutil
import pytest
from manual import CHECKOUT
from nbclient import NotebookClient

import quiltqec

PATIENCE = 300


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("notebook")


@pytest.fixture(scope="module")
def environment(environment, folder):
    inherited = {name: value for name, value in environment.items() if name != "MPLBACKEND"}
    return {**inherited, "QUILT_DATA_DIR": str(folder / "data"), "IPYTHONDIR": str(folder / "ipython")}


@pytest.fixture(scope="module")
def notebook(folder, environment):
    """The example, after it has run. Its kernel lives on."""
    runner = NotebookClient(nbformat.read(CHECKOUT / "examples/compare-decoders.ipynb", 4), timeout=PATIENCE)
    with runner.setup_kernel(cwd=folder, env=environment):
        for number, cell in enumerate(runner.nb.cells):
            runner.execute_cell(cell, number)
        yield runner


def run(notebook, code):
    """Runs one more cell, and returns its outputs."""
    notebook.nb.cells.append(nbformat.v4.new_code_cell(code))
    return notebook.execute_cell(notebook.nb.cells[-1], len(notebook.nb.cells) - 1).outputs


def value(notebook, expression):
    return ast.literal_eval(run(notebook, expression)[-1].data["text/plain"])


def test_the_example_compares_its_decoders(notebook, folder):
    outputs = [output for cell in notebook.nb.cells for output in cell.get("outputs", [])]
    results = quiltqec.load(folder / "results.json")

    assert [point["shots"] for point in results.points()] == [15_000] * 6
    assert results.decoders()[1]["ratio"]["high"] < 1
    assert sum("image/png" in output.get("data", {}) for output in outputs) == 2
    assert "100%" in str(outputs)
    assert "Warning" not in str(outputs)


def test_an_interrupt_keeps_the_counts_and_the_server(notebook):
    outputs = run(
        notebook,
        """
import os, signal, threading, time
def interrupt_once_counted():
    connection = quiltqec._collect._local_client()._connection
    while not any(e["progress"]["shotsDone"] for e in connection.get("/experiments?name=endless")["experiments"]):
        time.sleep(0.05)
    os.killpg(os.getpgrp(), signal.SIGINT)  # As Jupyter does.
threading.Thread(target=interrupt_once_counted).start()
partial = quiltqec.collect(tasks[0], shots=1e9, name="endless")
""",
    )

    [point] = value(notebook, "partial.points()")
    assert 0 < point["shots"] < 1e9
    assert value(notebook, "partial.details()['status']") == "cancelled"
    assert "name='endless', resume=True" in "".join(output.get("text", "") for output in outputs)


def test_serve_takes_over_the_data_directory_and_the_kernel_follows(notebook, launcher, environment):
    command = [launcher, "serve", "--port", "0"]
    with subprocess.Popen(command, env=environment, stdout=subprocess.PIPE, text=True) as server:
        try:
            client = quiltqec.Client(re.search(r"http://\S+", server.stdout.readline()).group())
            number = value(notebook, "quiltqec.collect(tasks[0], shots=100, name='later').details()['id']")

            assert client.experiment(number).details()["name"] == "later"
        finally:
            server.terminate()


def test_nothing_outlives_a_killed_kernel(notebook, folder):
    """Not even if a forked child, such as one of sinter's workers, is still there."""
    run(notebook, "quiltqec.collect(tasks[0], shots=100)")
    kernel = psutil.Process(value(notebook, "import os; os.getpid()"))
    database = psutil.Process(int((folder / "data/postgres/postmaster.pid").read_text().split()[0]))
    started = [*kernel.children(recursive=True), database, *database.children()]
    child = psutil.Process(value(notebook, f"import time; os.fork() or (time.sleep({2 * PATIENCE}), os._exit(0))"))

    kernel.kill()
    deadline = time.monotonic() + PATIENCE
    while any(map(is_alive, started)) and time.monotonic() < deadline:
        time.sleep(0.05)
    survivors = list(filter(is_alive, started))
    child.kill()

    assert survivors == []


def is_alive(process):
    try:
        return process.status() != psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return False

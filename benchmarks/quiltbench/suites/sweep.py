"""A whole sweep of Stim's surface-code memory on two cores: sample, decode and store."""

import json
import math
from pathlib import Path

import sinter

from quiltbench.commands import QUILT, execute, peer, post, serve
from quiltbench.inputs import SurfaceMemory
from quiltbench.timing import header, interleave, require, row

DISTANCES = (5, 7, 9, 11)
ERROR_RATES = (0.001, 0.003, 0.005)

# A cold start takes a fixed time, which weighs more in the shorter sweep.
SHOT_COUNTS = (400_000, 1_000_000)


def run(scratch: Path) -> None:
    memories = [SurfaceMemory(d, p, scratch) for d in DISTANCES for p in ERROR_RATES]
    print(f"d = {DISTANCES}, p = {ERROR_RATES}.\n")
    header("Shots a point", "Command", "Seconds", "Speed-up")
    with serve(scratch / "stopped") as url:
        upload(url, memories)
    with serve(scratch / "running", "--threads", "2") as url:
        for shots in SHOT_COUNTS:
            compare(memories, shots, url, scratch)


def compare(memories: list[SurfaceMemory], shots: int, url: str, scratch: Path) -> None:
    spec, csv = scratch / "spec.json", scratch / "sinter.csv"
    served_out, cold_out = scratch / "served.json", scratch / "cold.json"
    spec.write_text(json.dumps({"kind": "logical-failure", "models": upload(url, memories), "shots": shots}))

    def collect() -> float:
        csv.unlink(missing_ok=True)
        circuits = [memory.circuit_file for memory in memories]
        what = ["--circuits", *circuits, "--metadata_func", "auto", "--decoders", "pymatching"]
        how = ["--max_shots", shots, "--max_errors", shots, "--processes", 2, "--quiet"]
        return execute(peer("sinter"), "collect", *what, *how, "--save_resume_filepath", csv).wall

    theirs, served, cold = interleave(
        collect,
        lambda: execute(QUILT, "run", spec, "--server", url, "--out", served_out).wall,
        lambda: execute(QUILT, "run", spec, "--data-dir", scratch / "stopped", "--threads", 2, "--out", cold_out).wall,
        repeats=5,
    )
    for results in (served_out, cold_out):
        check_rates(results, csv, shots)

    row(f"{shots:,}", "`sinter collect`, PyMatching, 2 processes", theirs, 1)
    row(f"{shots:,}", "`quilt run` on a running server", served, theirs.over(served))
    row(f"{shots:,}", "`quilt run` from a cold start", cold, theirs.over(cold))


def upload(url: str, memories: list[SurfaceMemory]) -> list[dict[str, object]]:
    ids = [post(f"{url}/api/v1/models", memory.model_file.read_bytes(), "text/plain")["id"] for memory in memories]
    return [{"model": id_, "distance": m.d, "errorRate": m.p} for id_, m in zip(ids, memories, strict=True)]


def check_rates(results: Path, csv: Path, shots: int) -> None:
    theirs = {(s.json_metadata["d"], s.json_metadata["p"]): s for s in sinter.read_stats_from_csv_files(csv)}
    points = json.loads(results.read_text())["points"]
    require(len(points) == len(theirs), "both measured every point")
    for point in points:
        stats = theirs[point["distance"], point["errorRate"]]
        require(point["shots"] == stats.shots == shots, "both took every shot")
        difference, variance = point["failures"] - stats.errors, point["failures"] + stats.errors
        require(abs(difference) <= 5 * math.sqrt(variance), "failure counts agree within five standard errors")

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
SHOTS = 400_000


def run(scratch: Path) -> None:
    memories = [SurfaceMemory(d, p, scratch) for d in DISTANCES for p in ERROR_RATES]
    spec, results, csv = scratch / "spec.json", scratch / "results.json", scratch / "sinter.csv"

    def collect() -> float:
        csv.unlink(missing_ok=True)
        circuits = [memory.circuit_file for memory in memories]
        what = ["--circuits", *circuits, "--metadata_func", "auto", "--decoders", "pymatching"]
        how = ["--max_shots", SHOTS, "--max_errors", SHOTS, "--processes", 2, "--quiet"]
        return execute(peer("sinter"), "collect", *what, *how, "--save_resume_filepath", csv).wall

    with serve(scratch / "stopped") as url:
        upload(url, memories)
    with serve(scratch / "running", "--threads", "2") as url:
        spec.write_text(json.dumps({"kind": "logical-failure", "models": upload(url, memories), "shots": SHOTS}))
        theirs, served, alone = interleave(
            collect,
            lambda: execute(QUILT, "run", spec, "--server", url, "--out", results).wall,
            lambda: execute(QUILT, "run", spec, "--data-dir", scratch / "stopped", "--threads", 2).wall,
            repeats=5,
        )
    check_rates(results, csv)

    print(f"d = {DISTANCES}, p = {ERROR_RATES}, {SHOTS:,} shots a point.\n")
    header("Command", "Seconds", "Speed-up")
    row("`sinter collect`, PyMatching, 2 processes", theirs, 1)
    row("`quilt run` on a running server", served, theirs.over(served))
    row("`quilt run`, starting and stopping its own database", alone, theirs.over(alone))


def upload(url: str, memories: list[SurfaceMemory]) -> list[dict[str, object]]:
    ids = [post(f"{url}/api/v1/models", memory.model_file.read_bytes(), "text/plain")["id"] for memory in memories]
    return [{"model": id_, "distance": m.d, "errorRate": m.p} for id_, m in zip(ids, memories, strict=True)]


def check_rates(results: Path, csv: Path) -> None:
    theirs = {(s.json_metadata["d"], s.json_metadata["p"]): s for s in sinter.read_stats_from_csv_files(csv)}
    points = json.loads(results.read_text())["points"]
    require(len(points) == len(theirs), "both measured every point")
    for point in points:
        stats = theirs[point["distance"], point["errorRate"]]
        require(point["shots"] == stats.shots == SHOTS, "both took every shot")
        difference, variance = point["failures"] - stats.errors, point["failures"] + stats.errors
        require(abs(difference) <= 5 * math.sqrt(variance), "failure counts agree within five standard errors")

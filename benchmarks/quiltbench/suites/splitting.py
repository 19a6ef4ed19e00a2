"""Rare logical errors of `mwpm` on Stim's memory, by splitting: against published rates, and the cost on two cores."""

import json
import math
from pathlib import Path
from typing import Any

from quiltbench.commands import QUILT, execute
from quiltbench.inputs import SurfaceMemory
from quiltbench.rates import Z
from quiltbench.timing import digits, header, require, row

# By direct sampling, from arXiv:2610.26785: d, p, the rate per shot, and its relative standard error where it is known.
PUBLISHED = [(5, 1e-4, 1.32e-7, 0), (7, 2e-4, 2.60e-8, 0.04), (9, 4e-4, 2.04e-8, 0.05), (9, 1e-3, 2.07e-6, 0)]
PUBLISHED_PRECISION = 0.1

ERROR_RATE = 0.001
PRECISIONS = {13: 0.1, 21: 0.25}
THREADS = 2
TIMED_SHOTS = 100_000
SECONDS_PER_DAY = 86_400


def run(scratch: Path) -> None:
    published(scratch)
    print(f"\nAt p = {ERROR_RATE}. The time of direct sampling is projected from its speed and the measured rate.\n")
    cost(scratch)


def published(scratch: Path) -> None:
    circuits = [SurfaceMemory(d, p, scratch, basis="z").circuit_file for d, p, _, _ in PUBLISHED]
    _, results = sweep(scratch, *circuits, "--precision", PUBLISHED_PRECISION, "--method", "splitting")
    points = {(point["distance"], point["errorRate"]): point for point in results["points"]}
    header("d", "p", "Published", "Splitting", "Difference (standard errors)")
    for d, p, theirs, their_error in PUBLISHED:
        ours = points[d, p]
        our_error = math.log(ours["high"] / ours["low"]) / (2 * Z)
        difference = math.log(ours["rate"] / theirs) / math.hypot(our_error, their_error)
        row(d, p, f"{theirs:.2e}", interval(ours), f"{difference:+.1f}")
        require(abs(difference) < 4, "splitting agrees with the published rate")


def cost(scratch: Path) -> None:
    header("d", "Precision", "Logical error rate per shot", "Decodes", "Time (s)", "Direct sampling (days)")
    for d, precision in PRECISIONS.items():
        circuit = SurfaceMemory(d, ERROR_RATE, scratch, basis="z").circuit_file
        seconds, results = sweep(scratch, circuit, "--precision", precision)
        (point,) = results["points"]
        (direct,) = sweep(scratch, circuit, "--shots", TIMED_SHOTS)[1]["decoders"]
        days = (Z / precision) ** 2 / point["rate"] * direct["secondsPerShot"] / THREADS / SECONDS_PER_DAY
        row(d, f"±{precision:.0%}", interval(point), digits(point["decodes"]), digits(seconds), digits(days))


def sweep(scratch: Path, *words: object) -> tuple[float, Any]:
    """The seconds and the results of `quilt run` from a cold start, which includes converting the circuits."""
    out = scratch / "results.json"
    where = ("--data-dir", scratch / "data", "--threads", THREADS, "--out", out)
    seconds = execute(QUILT, "run", *words, "--seed", 1, *where).wall
    results = json.loads(out.read_text())
    require(not any("caveats" in point for point in results["points"]), "no point has a caveat")
    return seconds, results


def interval(point: dict[str, Any]) -> str:
    return f"{point['rate']:.2e} [{point['low']:.2e}, {point['high']:.2e}]"

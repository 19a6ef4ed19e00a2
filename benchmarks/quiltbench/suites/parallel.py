"""One toric syndrome at a time, d = 512 and p = 0.03: the revising decoder against exact matching."""

from pathlib import Path

import numpy as np

from quiltbench.inputs import Torus
from quiltbench.jvm import start_jvm
from quiltbench.timing import digits, header, interleave_slices, require, row

DISTANCE = 512
SHOTS = 300
SLICES = [range(first, first + 30) for first in range(0, SHOTS, 30)]

# a, b and threads. At a = 224 the last tiles are narrow, so two threads end together. The last entry is for many cores.
GEOMETRIES = [(224, 5, 1), (224, 5, 2), (256, 5, 2), (128, 5, 2), (32, 6, 2)]


def run(scratch: Path) -> None:
    torus = Torus(DISTANCE)
    shots = torus.sample(0.03, SHOTS)
    with start_jvm(scratch) as jvm:
        exact = jvm.load(DISTANCE, shots)
        local = [jvm.load(DISTANCE, shots, f"{a},{b},{threads}") for a, b, threads in GEOMETRIES]
        expected = exact.output("CORRECTIONS")
        jobs = [workload.time_slice for workload in (exact, *local)]
        alone, *times, shared = interleave_slices(*jobs, exact.time_shared_slice, slices=SLICES, repeats=11)

        header("Decoder", "Threads", "ms a shot", "Speed-up", "Same correction", "Work", "Depth", "Projected speed-up")
        row("`mwpm`", 1, alone.times(1e3 / SHOTS), 1, "", 1, 1, "")
        row("`mwpm`, two shots at once", 2, shared.times(1e3 / SHOTS), alone.over(shared), "", "", "", "")
        for (a, b, threads), workload, runs in zip(GEOMETRIES, local, times, strict=True):
            corrections = workload.output("CORRECTIONS")
            require(np.array_equal(torus.syndromes(corrections), shots), "each correction clears its syndrome")
            same = (corrections == expected).all(axis=1).sum()
            _, work, depth = workload.weights_work_depth().mean(axis=1) / DISTANCE**2
            cells = [runs.times(1e3 / SHOTS), alone.over(runs), f"{same} of {SHOTS}"]
            row(f"`revising`, a = {a}, b = {b}", threads, *cells, digits(work), digits(depth), digits(1 / depth))

    print("\nWork and depth are in units of the torus. The projection is 1 / depth: a core for each tile, and no")
    print("time for anything but the windows. It is not a measurement.")

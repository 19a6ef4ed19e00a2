"""The same shots through each matcher: one thread, warm, packed bits in and out. Times are in µs a shot."""

import statistics
from pathlib import Path

import numpy as np
import pymatching

from quiltbench import fusion
from quiltbench.inputs import Bits, SurfaceMemory, Torus, unpack
from quiltbench.jvm import Job, Jvm, Workload, start_jvm
from quiltbench.timing import digits, header, interleave, require, row, seconds

# Enough shots for about a tenth of a second of PyMatching, and far more than a branch predictor can learn.
TORIC_NODES = {0.02: 8_000_000, 0.06: 2_000_000, 0.10: 500_000}
SURFACE_SHOTS = {(5, 0.001): 300_000, (11, 0.001): 20_000, (17, 0.001): 5_000, (11, 0.005): 4_000}

# fusion-blossom is slower by far, and takes only the first of every so many shots.
FUSION_SHARE = 20


def run(scratch: Path) -> None:
    speedups: dict[Job, list[float]] = {"OBSERVABLES": [], "CORRECTIONS": []}
    header("Code", "d", "p", "Output", "Quilt", "PyMatching", "fusion-blossom", "PyMatching / Quilt")
    with start_jvm(scratch) as jvm:
        for d in (16, 32, 64, 128):
            for p, nodes in TORIC_NODES.items():
                for job, speedup in toric(jvm, Torus(d), p, nodes // d**2).items():
                    speedups[job].append(speedup)
        for (d, p), shots in SURFACE_SHOTS.items():
            speedups["OBSERVABLES"].append(surface(jvm, SurfaceMemory(d, p, scratch), shots))

    every = speedups["OBSERVABLES"] + speedups["CORRECTIONS"]
    means = [digits(statistics.geometric_mean(rows)) for rows in (every, *speedups.values())]
    print(f"\nGeometric mean {means[0]}: {means[1]} for observables and {means[2]} for corrections.", end=" ")
    print(f"Lowest row {digits(min(every))}.")


def toric(jvm: Jvm, torus: Torus, p: float, count: int) -> dict[Job, float]:
    shots = torus.sample(p, count)
    quilt = jvm.load(torus.d, shots)
    for_observables = pymatching.Matching(torus.checks, faults_matrix=torus.logicals)
    for_corrections = pymatching.Matching(torus.checks)

    corrections = quilt.output("CORRECTIONS")
    sizes = unpack(corrections, 2 * torus.d**2).sum(axis=1)
    require(np.array_equal(torus.syndromes(corrections), shots), "each correction clears its syndrome")
    require(np.array_equal(sizes, decode(for_observables, shots)[1]), "corrections are as small as PyMatching's")
    require(np.array_equal(quilt.output("OBSERVABLES"), torus.observables(corrections)), "observables follow them")

    names = ("toric", torus.d, p)
    return {
        "OBSERVABLES": compare(names, "OBSERVABLES", quilt, for_observables, shots, with_fusion=False),
        "CORRECTIONS": compare(names, "CORRECTIONS", quilt, for_corrections, shots, with_fusion=True),
    }


def surface(jvm: Jvm, memory: SurfaceMemory, count: int) -> float:
    shots = memory.sample(count)
    quilt = jvm.load(memory.model_file, shots)
    peer = pymatching.Matching.from_detector_error_model(memory.model)

    predictions, weights = decode(peer, shots)
    require(np.allclose(quilt.weights_work_depth()[0], weights, rtol=1e-6), "weights equal PyMatching's")
    require(np.mean(quilt.output("OBSERVABLES") == predictions) >= 0.998, "predictions agree with PyMatching's")
    return compare(("surface", memory.d, memory.p), "OBSERVABLES", quilt, peer, shots, with_fusion=True)


def decode(peer: pymatching.Matching, shots: Bits) -> tuple[Bits, list[float]]:
    bits, weights = peer.decode_batch(shots, bit_packed_shots=True, bit_packed_predictions=True, return_weights=True)
    return bits, weights


def compare(
    names: tuple[object, ...], job: Job, quilt: Workload, peer: pymatching.Matching, shots: Bits, with_fusion: bool
) -> float:
    """Prints one row, and returns Quilt's speed-up."""
    jobs = [
        lambda: quilt.time(job) / len(shots),
        lambda: (
            seconds(lambda: peer.decode_batch(shots, bit_packed_shots=True, bit_packed_predictions=True)) / len(shots)
        ),
    ]
    if with_fusion and fusion.INSTALLED:
        few = shots[: 1 + len(shots) // FUSION_SHARE]
        third = fusion.Fusion(peer, few)
        require(np.allclose(third.correction_weights(), decode(peer, few)[1], rtol=1e-3), "the peers' weights agree")
        jobs.append(third.seconds_per_shot)

    warm = 0.0
    while warm < 0.5:
        warm += quilt.time(job)
    times = interleave(*jobs, repeats=5)
    micros = [digits(runs.median * 1e6) for runs in times]
    speedup = times[1].over(times[0])
    row(*names, job.lower(), *[*micros, ""][:3], speedup)
    return speedup.median

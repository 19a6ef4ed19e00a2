"""Failures and time of each decoder on the same shots. Each cell is the failures, then the µs a shot of one pass."""

import os
from functools import partial
from pathlib import Path

import numpy as np

from quiltbench import contenders
from quiltbench.contenders import Contender
from quiltbench.inputs import Bits, SurfaceMemory
from quiltbench.jvm import Jvm, start_jvm
from quiltbench.timing import digits, header, interleave, require, row

ERROR_RATE = 0.005
SHOTS = {3: 100_000, 5: 100_000, 7: 100_000, 9: 80_000, 11: 60_000}
QUILT = ("mwpm", "correlated", "ensemble")
PEER = "PyMatching, correlated"

# Tesseract takes a thousand times as long as matching, so it gets fewer shots.
TESSERACT_SHOTS = 20_000

# `likeliest` is for the torus alone, and `patch` corrects only one target.
EVERY_DECODER = {
    "`mwpm`": "mwpm",
    "`correlated`": "correlated",
    "`ensemble`": "ensemble",
    "`ensemble`, 1 member": "ensemble,1",
    "`ensemble`, 32 members": "ensemble,32",
    "`stitched`, a = 3": "stitched,3,1",
    "`sliding`, a = 2, b = 3": "sliding,2,3",
    "`revising`, a = 2, b = 2": "revising,2,2,1",
    "`composite`, a = 2, b = 2": "composite,2,2",
}

HARDWARE_FOLDER = "QUILT_BENCH_SYCAMORE"
PUBLISHED = ("belief_matching", "tensor_network_contraction")

DISCARDED = (0, 0.001, 0.003, 0.01, 0.03, 0.1)


def run(scratch: Path) -> None:
    with start_jvm(scratch) as jvm:
        circuits(jvm, scratch)
        every_decoder(jvm, SurfaceMemory(5, ERROR_RATE, scratch))
        postselection(jvm, SurfaceMemory(5, ERROR_RATE, scratch))
        if HARDWARE_FOLDER in os.environ:
            hardware(jvm, Path(os.environ[HARDWARE_FOLDER]))
        else:
            print(f"\nSet {HARDWARE_FOLDER} to a folder of Sycamore's experiments to decode those too.")


def circuits(jvm: Jvm, scratch: Path) -> None:
    header("d", "Shots", *QUILT, PEER, "`correlated` agrees with it", "`ensemble` / it")
    ours = theirs = 0
    for d, count in SHOTS.items():
        memory = SurfaceMemory(d, ERROR_RATE, scratch)
        shots, truth = memory.sample_with_truth(count)
        results = decode_all(matchers(jvm, memory.model_file, shots))
        agreement = np.mean(results["correlated"][0] == results[PEER][0])
        require(agreement >= 0.995, "correlated matching agrees with PyMatching's")
        ensemble, peer = (failures(results[name][0], truth) for name in ("ensemble", PEER))
        row(d, f"{count:,}", *cells(results, truth), f"{agreement:.3%}", digits(ensemble / peer))
        if d >= 5:
            ours, theirs = ours + ensemble, theirs + peer
    print(
        f"\nFrom d = 5 on, `ensemble` fails {digits(ours / theirs)} times as often as PyMatching's correlated matching."
    )


def every_decoder(jvm: Jvm, memory: SurfaceMemory) -> None:
    """docs/plots/frontier.py draws this table."""
    shots, truth = memory.sample_with_truth(TESSERACT_SHOTS)
    field = {name: contenders.quilt(jvm, memory.model_file, shots, spec) for name, spec in EVERY_DECODER.items()}
    for correlated, suffix in ((False, ""), (True, ", correlated")):
        peers = contenders.matching_peers(memory.model_file, shots, correlated)
        field |= {name + suffix: peer for name, peer in peers.items()}
    if fusion := contenders.fusion_blossom(memory.model_file, shots):
        field["fusion-blossom"] = fusion
    times = interleave(*(partial(contenders.seconds_of, contender) for contender in field.values()), repeats=5)
    results = {name: (field[name]()[0], runs.median) for name, runs in zip(field, times, strict=True)}
    if tesseract := contenders.tesseract(memory.model_file, shots):
        results["Tesseract"] = tesseract()
    print(f"\nAt d = {memory.d}, over {TESSERACT_SHOTS:,} shots:\n")
    header("Decoder", "Failures", "µs a shot")
    for name, (predictions, seconds) in results.items():
        row(name, f"{failures(predictions, truth):,}", digits(seconds / len(shots) * 1e6))


def postselection(jvm: Jvm, memory: SurfaceMemory) -> None:
    shots, truth = memory.sample_with_truth(SHOTS[memory.d])
    print(f"\nFailures among the shots kept at d = {memory.d}, when those with the smallest gap are discarded:\n")
    header("Discarded", *(f"{share:.1%}" for share in DISCARDED))
    for name in QUILT:
        workload = jvm.load(memory.model_file, shots, name)
        failed = np.any(workload.output("OBSERVABLES") != truth, axis=1)[np.argsort(workload.gaps(), kind="stable")]
        row(name, *(f"{failed[round(share * len(shots)) :].mean():.3%}" for share in DISCARDED))


def hardware(jvm: Jvm, folder: Path) -> None:
    print("\nThe odd shots of each experiment, under the model that was fitted on the even ones:\n")
    header("Experiment", "Shots", *QUILT, PEER, *PUBLISHED)
    for experiment in sorted(path.parent for path in folder.glob("*/detection_events.b8")):
        truth = odd_bits(experiment / "obs_flips_actual.01")
        shots = np.fromfile(experiment / "detection_events.b8", np.uint8).reshape(2 * len(truth), -1)[1::2].copy()
        results = decode_all(matchers(jvm, experiment / "pij_from_even_for_odd.dem", shots))
        published = [failures(odd_bits(experiment / f"obs_flips_predicted_by_{name}.01"), truth) for name in PUBLISHED]
        row(experiment.name, f"{len(shots):,}", *cells(results, truth), *(f"{count:,}" for count in published))


def odd_bits(file: Path) -> Bits:
    return np.loadtxt(file, dtype=np.uint8)[1::2].reshape(-1, 1)


def matchers(jvm: Jvm, model_file: Path, shots: Bits) -> dict[str, Contender]:
    field = {name: contenders.quilt(jvm, model_file, shots, name) for name in QUILT}
    return field | {PEER: contenders.matching_peers(model_file, shots, correlated=True)["PyMatching"]}


def decode_all(field: dict[str, Contender]) -> dict[str, tuple[Bits, float]]:
    return {name: contender() for name, contender in field.items()}


def failures(predictions: Bits, truth: Bits) -> int:
    return int(np.any(predictions != truth, axis=1).sum())


def cells(results: dict[str, tuple[Bits, float]], truth: Bits) -> list[str]:
    return [f"{failures(bits, truth):,} in {digits(seconds / len(truth) * 1e6)}" for bits, seconds in results.values()]

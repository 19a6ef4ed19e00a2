"""`ensemble` against the decoders for codes that matching cannot decode: the same shots, one thread, after warm-up."""

import statistics
import time
from collections import defaultdict
from collections.abc import Callable
from dataclasses import dataclass, field
from pathlib import Path

import numpy as np
import stim

from quiltbench import predictors
from quiltbench.inputs import Bits
from quiltbench.predictors import Predictor
from quiltbench.published import published_circuits, turns
from quiltbench.rates import failed, ratio_of_sums
from quiltbench.timing import SCALE, digits, header, row

QUILT = {"`ensemble`": {}, "1 member": {"members": 1}}

# The first circuit also waits for Java's compiler.
FIRST_WARM_UP_SECONDS = 5 * min(SCALE, 1)
WARM_UP_SECONDS = 1 * min(SCALE, 1)

# A slow peer's turn has only a few shots, on which Quilt's time would be that of a call and of cold caches.
LEAST_BATCH = 128


@dataclass(frozen=True)
class Peer:
    name: str
    module: str
    compile: Callable[[stim.Circuit], Predictor]
    settings: object
    codes: tuple[str, ...]
    seconds: float


PEERS = [
    Peer(
        "Tesseract",
        "tesseract_decoder",
        predictors.tesseract,
        predictors.COLOUR_CODE_PRESET,
        ("color", "bb72", "cnot"),
        seconds=9,
    ),
    Peer("Relay-BP-5", "relay_bp", predictors.relay_bp, f"one basis, {predictors.RELAY_BP_5}", ("gross",), seconds=9),
    Peer("Chromobius", "chromobius", predictors.chromobius, "it has no settings", ("color",), seconds=2),
    Peer(
        "BP+LSD",
        "ldpc",
        predictors.bp_lsd,
        f"one basis, {predictors.BP_LSD}",
        ("color", "bb72", "cnot", "gross"),
        seconds=2,
    ),
]


@dataclass
class Runner:
    """A decoder, and what its turns have added up to."""

    predict: Predictor
    seconds: list[float] = field(default_factory=list)
    failures: int = 0

    def take_turn(self, batch: Bits, truth: Bits) -> None:
        """The shots whose truth is given come first in the batch, and are charged their share of its time."""
        start = time.perf_counter()
        predictions = self.predict(batch)
        self.seconds.append((time.perf_counter() - start) * len(truth) / len(batch))
        self.failures += int(failed(predictions[: len(truth)], truth).sum())


def run(scratch: Path) -> None:
    circuits = published_circuits()
    if not circuits:
        return
    peers = [peer for peer in PEERS if predictors.is_installed(peer.module)]
    for peer in PEERS:
        print(f"- {peer.name}: {peer.settings if peer in peers else 'not installed'}")
    print()

    names = ("Peer", *QUILT)
    columns = [*(f"{name} (errors)" for name in names), *(f"{name} (µs)" for name in names)]
    header("Circuit", "Compared with", "Shots", *columns, *(f"{name} speed-up" for name in QUILT))
    speedups: dict[tuple[str, str], list[float]] = defaultdict(list)
    warm_up_seconds = FIRST_WARM_UP_SECONDS
    for published in circuits:
        if not (rivals := [peer for peer in peers if published.code in peer.codes]):
            continue
        circuit = published.read()
        ours = [predictors.quilt(circuit, "ensemble", 1, **options) for options in QUILT.values()]
        race(circuit, [], ours, warm_up_seconds, seed=0)
        warm_up_seconds = WARM_UP_SECONDS
        for peer in rivals:
            theirs = peer.compile(circuit)
            theirs(circuit.compile_detector_sampler(seed=0).sample(1, bit_packed=True))
            shots, runners = race(circuit, [theirs], ours, peer.seconds * SCALE, seed=1)
            ratios = [ratio_of_sums(runners[0].seconds, runner.seconds) for runner in runners[1:]]
            failures = (f"{runner.failures:,}" for runner in runners)
            micros = (digits(sum(runner.seconds) / shots * 1e6) for runner in runners)
            row(published, peer.name, f"{shots:,}", *failures, *micros, *ratios)
            for name, ratio in zip(QUILT, ratios, strict=True):
                speedups[peer.name, name].append(ratio.value)

    print("\nThe geometric means of the speed-ups:\n")
    header("Compared with", "Quilt", "Circuits", "Mean speed-up", "Lowest speed-up")
    for pair, rows in speedups.items():
        row(*pair, len(rows), digits(statistics.geometric_mean(rows)), digits(min(rows)))


def race(
    circuit: stim.Circuit, peers: list[Predictor], ours: list[Predictor], seconds: float, seed: int
) -> tuple[int, list[Runner]]:
    """The number of shots that all have decoded, and each one's record."""
    runners = [Runner(decoder) for decoder in (*peers, *ours)]
    further = circuit.compile_detector_sampler(seed=seed + 100)
    taken = 0
    for shots, truth in turns(circuit, seconds, seed):
        batch = np.concatenate([shots, further.sample(max(0, LEAST_BATCH - len(shots)), bit_packed=True)])
        for number, runner in enumerate(runners):
            runner.take_turn(shots if number < len(peers) else batch, truth)
        taken += len(shots)
    return taken, runners

"""A sweep through the service against the bare engine, both warm and on two threads."""

import subprocess
from pathlib import Path

from quiltbench.commands import serve
from quiltbench.jvm import Jvm, java_command
from quiltbench.service import Sweep
from quiltbench.timing import header, interleave, require, row, seconds

SWEEP = Sweep(shots=80_000)


def run(scratch: Path) -> None:
    counts: list[list[int]] = []
    command = java_command("dev.quilt.bench.BareSweep")
    with (
        serve(scratch / "data", "--threads", "2") as url,
        subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True) as process,
    ):
        engine = Jvm(process, scratch)

        def bare_failures() -> list[int]:
            return [int(engine.ask(SWEEP.distance, p, SWEEP.seed, SWEEP.shots)) for p in SWEEP.error_rates]

        bare, served = interleave(
            lambda: seconds(lambda: counts.append(bare_failures())),
            lambda: seconds(lambda: counts.append(SWEEP.failures(url))),
            repeats=3,
            warmups=1,
        )
    require(all(found == counts[0] for found in counts), "every run counts the same failures")

    print(f"{SWEEP}\n")
    header("Bare engine, s", "Service, s", "Share of the engine's throughput")
    row(bare, served, bare.over(served))

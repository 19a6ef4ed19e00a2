"""One batch on two threads, against two independent batches on one thread each. Times are in µs a shot."""

import base64
import json
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from urllib.parse import urlencode

import quiltqec

from quiltbench.commands import QUILT, execute, post, serve
from quiltbench.inputs import Bits, SurfaceMemory
from quiltbench.timing import digits, header, interleave, require, row, seconds

# Distance, error rate, decoder and shots, which take a third of a second or so. The first is nearly all reading.
BATCHES = [(5, 0.001, "mwpm", 1_500_000), (11, 0.005, "mwpm", 30_000), (11, 0.005, "correlated", 10_000)]

# A process needs a longer batch, to outweigh its start.
PROCESS_FACTOR = 20

Way = Callable[[int, int], bytes]
"""Decodes the batch on so many threads, as the first or second of two callers, and gives the packed predictions."""


def run(scratch: Path) -> None:
    header("Batch", "Way", "One thread", "Two threads gain", "Two batches gain", "Share")
    with serve(scratch / "data", "--threads", "0") as url:
        for d, p, decoder, count in BATCHES:
            memory = SurfaceMemory(d, p, scratch)
            shots = memory.sample(count)
            name = f"d = {d}, p = {p}, `{decoder}`"
            answers = {
                compare(name, "HTTP", over_http(url, memory, decoder, shots), count),
                compare(name, "Python", in_python(memory, decoder, shots), count),
            }
            long = compare(name, "`predict`", by_command(memory, decoder, shots, scratch), PROCESS_FACTOR * count)
            require({answer * PROCESS_FACTOR for answer in answers} == {long}, "all ways predict the same")


def over_http(url: str, memory: SurfaceMemory, decoder: str, shots: Bits) -> Way:
    model = post(f"{url}/api/v1/models", memory.model_file.read_bytes(), "text/plain")["id"]
    route = f"{url}/api/v1/decode/batch?" + urlencode({"model": model, "decoder": json.dumps({"type": decoder})})
    body = shots.tobytes()
    return lambda threads, _: base64.b64decode(
        post(f"{route}&threads={threads}", body, "application/octet-stream")["observables"]
    )


def in_python(memory: SurfaceMemory, decoder: str, shots: Bits) -> Way:
    matchings = {
        (threads, caller): quiltqec.Matching(memory.model, decoder=decoder, threads=threads)
        for threads, caller in [(1, 0), (1, 1), (2, 0)]
    }
    return lambda threads, caller: (
        matchings[threads, caller].decode_batch(shots, bit_packed_shots=True, bit_packed_predictions=True).tobytes()
    )


def by_command(memory: SurfaceMemory, decoder: str, shots: Bits, scratch: Path) -> Way:
    events = scratch / "shots.b8"
    events.write_bytes(shots.tobytes() * PROCESS_FACTOR)

    def predict(threads: int, caller: int) -> bytes:
        out = scratch / f"predictions{caller}.b8"
        files = ["--dem", memory.model_file, "--in", events, "--out", out, "--out_format", "b8"]
        execute(QUILT, "predict", *files, "--decoder", decoder, "--threads", threads)
        return out.read_bytes()

    return predict


def compare(batch: str, name: str, way: Way, count: int) -> bytes:
    expected = way(1, 0)
    require(way(2, 0) == expected, "two threads predict what one does")
    with ThreadPoolExecutor(2) as callers:
        one, two, both = interleave(
            lambda: seconds(lambda: way(1, 0)),
            lambda: seconds(lambda: way(2, 0)),
            lambda: seconds(lambda: list(callers.map(way, (1, 1), (0, 1)))) / 2,
            repeats=5,
            warmups=1,
        )
    gains = (digits(one.over(runs).median) for runs in (two, both))
    row(batch, name, digits(one.median * 1e6 / count), *gains, both.over(two))
    return expected

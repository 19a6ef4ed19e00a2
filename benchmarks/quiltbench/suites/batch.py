"""`POST /decode/batch` on loopback against the engine in process, both on one thread, with packed bits in and out."""

import base64
from pathlib import Path

from quiltbench.commands import post, serve
from quiltbench.inputs import Bits, SurfaceMemory, Torus
from quiltbench.jvm import Workload, start_jvm
from quiltbench.timing import header, interleave, require, row, seconds

# Distance, error rate and shots. The first has the most bytes to move for the least decoding.
MEMORIES = [(5, 0.001, 400_000), (11, 0.001, 40_000), (11, 0.005, 6_000)]
TORUS = (32, 0.06, 10_000)


def run(scratch: Path) -> None:
    header("Batch", "In process, µs a shot", "Over HTTP, µs a shot", "Throughput kept")
    with serve(scratch / "data", "--threads", "0") as url, start_jvm(scratch) as jvm:
        route = f"{url}/api/v1/decode/batch?threads=1"
        for d, p, count in MEMORIES:
            memory = SurfaceMemory(d, p, scratch)
            model = post(f"{url}/api/v1/models", memory.model_file.read_bytes(), "text/plain")["id"]
            shots = memory.sample(count)
            compare(f"Surface, d = {d}, p = {p}", f"{route}&model={model}", jvm.load(memory.model_file, shots), shots)
        d, p, count = TORUS
        shots = Torus(d).sample(p, count)
        compare(f"Toric, d = {d}, p = {p}", f"{route}&code=toric&distance={d}", jvm.load(d, shots), shots)


def compare(name: str, url: str, workload: Workload, shots: Bits) -> None:
    body = shots.tobytes()

    def over_http() -> bytes:
        return base64.b64decode(post(url, body, "application/octet-stream")["observables"])

    require(over_http() == workload.output("OBSERVABLES").tobytes(), "the service predicts what the engine does")
    direct, served = interleave(lambda: workload.time("OBSERVABLES"), lambda: seconds(over_http), repeats=9, warmups=4)
    per_shot = 1e6 / len(shots)
    row(f"{name}, {len(shots):,} shots", direct.times(per_shot), served.times(per_shot), direct.over(served))

"""Whole jobs in one call, with no server to start."""

import contextlib
import json
import os
import re
import subprocess
import sys
import tempfile
import warnings
from collections.abc import Iterable, Mapping
from functools import cache
from pathlib import Path
from typing import Any, Literal

from quiltqec import _installation, _tasks, _uploads
from quiltqec._circuits import read_text
from quiltqec._client import Client
from quiltqec._decoding import DecoderChoice
from quiltqec._http import Json, QuiltError
from quiltqec._local import LocalConnection
from quiltqec._sweep import Results

# sinter reads only its own layout, which a spreadsheet or an editor changes.
_SINTERS_LAYOUT = re.compile(r" *shots, *errors, *discards, *seconds,\S.*(\n(( *\d+,){3} *[-+.\deE]+,[^\s'].*)?)*")


def collect(
    circuits: Any,
    *,
    shots: float | None = None,
    decoders: DecoderChoice | Iterable[DecoderChoice] | None = None,
    max_failures: int | None = None,
    precision: float | None = None,
    method: Literal["direct", "splitting"] | None = None,
    gaps: bool = False,
    seed: int | None = None,
    name: str | None = None,
    resume: bool = False,
    progress: bool = True,
    client: Client | None = None,
) -> Results:
    """Measures the logical error rates of decoders on circuits, or on recorded shots.

    An interrupt stops the sampling, and returns the counts so far with a warning.

    Args:
        circuits: Stim circuits or models, `sinter.Task`s, paths and globs with names such as `d=5,p=0.001,r=15.stim`,
            folders of recorded shots, or entries such as `{"model": circuit, "distance": 5, "errorRate": 0.001}`.
        shots: For each circuit and decoder. With `precision` it is optional, and caps the decodes for a point.
        decoders: They all see the same shots. The default is `"mwpm"`, or `"ensemble"` if a model has hyperedges.
        max_failures: A point stops at the shot that brings its failures to this.
        precision: Measure each point until its 95% interval is within about this fraction of its rate.
        method: With `precision`, each point takes the cheaper one by default.
        gaps: Keep what postselection on the complementary gap needs.
        resume: Continue the newest experiment of this `name`, and sample only what it lacks.
        client: By default the server in `QUILT_URL`, or else that of Quilt's data directory. If none runs there, one is
            started, which ends with this process.

    >>> circuit = stim.Circuit.generated(
    ...     "repetition_code:memory", distance=3, rounds=3, before_round_data_depolarization=0.1
    ... )
    >>> [point] = quiltqec.collect(circuit, shots=1000, progress=False, client=client).points()
    >>> point["distance"], 0 < point["rate"] < 0.1
    (3, True)
    """
    spec: Json = {
        "kind": "logical-failure",
        "models": _uploads.listed(circuits),
        "decoders": [decoders] if isinstance(decoders, str | Mapping) else decoders and list(decoders),
        "shots": shots,
        "maxFailures": max_failures,
        "precision": precision,
        "method": method,
        "gaps": gaps or None,
        "seed": seed,
        "name": name,
    }
    spec = _tasks.with_defaults(spec)
    spec["chooseDecoder"] = spec["decoders"] is None or None
    client = client or (Client() if os.environ.get("QUILT_URL") else _local_client())
    experiment = client.submit({field: value for field, value in spec.items() if value is not None}, resume=resume)
    try:
        if progress:
            for note in experiment.details().get("notes", []):
                print(note, file=sys.stderr)
        return experiment.wait(progress=progress).results()
    except KeyboardInterrupt:
        with contextlib.suppress(QuiltError):  # It may just have completed.
            experiment.cancel()
        results = experiment.results()
        again = f"name={results.details()['name']!r}, resume=True"
        warnings.warn(f"Interrupted. These are the counts so far. To continue, call again with {again}.", stacklevel=2)
        return results


@cache
def _local_client() -> Client:
    client = Client()
    client._connection = LocalConnection()
    return client


def load(
    path: str | os.PathLike[str],
    *,
    distance_key: str | None = None,
    error_rate_key: str | None = None,
    rounds_key: str | None = None,
    series_keys: Iterable[str] = (),
    skip_incomplete: bool = False,
    keep_repeats: bool = False,
) -> Results:
    """Reads a file from `Results.save` or `quilt run --out`, or reads and fits any decoder's sinter CSV.

    The options are those of `Client.import_sinter_csv`. No server is started, and nothing is stored.

    >>> import sinter
    >>> stats = sinter.TaskStats("id", "pymatching", {"d": 3, "p": 0.01}, shots=1000, errors=20)
    >>> _ = Path("stats.csv").write_text(f"{sinter.CSV_HEADER}\\n{stats.to_csv_line()}\\n")
    >>> quiltqec.load("stats.csv").points()[0]["rate"]
    0.02
    """
    file = Path(path).expanduser().absolute()
    text = read_text(file)
    with contextlib.suppress(ValueError, KeyError, TypeError):
        document = json.loads(text)
        is_whole = "fits" in document and all(isinstance(point["high"], float) for point in document["points"])
        if is_whole and document["experiment"]["kind"]:
            return Results(document)
    keys = {"distance-key": distance_key, "error-rate-key": error_rate_key, "rounds-key": rounds_key}
    options = [f"--{flag}={key}" for flag, key in keys.items() if key is not None]
    options += [f"--series-keys={key}" for key in ([series_keys] if isinstance(series_keys, str) else series_keys)]
    options += ["--skip-incomplete"] * skip_incomplete + ["--keep-repeats"] * keep_repeats
    return Results(_fitted(file, options), text + "\n" if _SINTERS_LAYOUT.fullmatch(text) else None)


def _fitted(file: Path, options: list[str]) -> Json:
    with tempfile.TemporaryDirectory() as folder:
        out = Path(folder, "fitted.json")
        command = _installation.quilt_command("fit", *options, f"--out={out}", file)
        fit = subprocess.run(command, capture_output=True, encoding="utf-8", errors="replace")
        messages = re.sub(
            r"--((?:distance|error-rate|rounds|series)-keys?|skip-incomplete|keep-repeats)",
            lambda flag: flag[1].replace("-", "_"),
            fit.stderr.strip().removeprefix("quilt: "),
        )
        if fit.returncode:
            raise ValueError(messages)
        document: Json = json.loads(out.read_bytes())
    prefix = f"{file}: "
    document["experiment"]["notes"] = [line[len(prefix) :] for line in messages.splitlines() if line.startswith(prefix)]
    return document

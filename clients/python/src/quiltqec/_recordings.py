"""Recorded shots on their way to the service, from a folder, from files or from arrays."""

import base64
import mmap
import os
import re
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import numpy as np

from quiltqec._decoding import Model
from quiltqec._http import Connection, Json, with_query
from quiltqec._matrices import packed_shots


def holds_shots(path: Path) -> bool:
    stems = (file.name.lower().partition(".")[0] for file in path.glob("*.*"))
    return not {"detection_events", "obs_flips_actual"}.isdisjoint(stems)


def entry_of_folder(connection: Connection, folder: Path, given: Json) -> Json:
    """A spec's entry with paths, for a folder that is laid out as Google's Sycamore data are."""
    listing: Json = {"name": folder.resolve().name, "files": [file.name for file in folder.iterdir()]}
    for name in listing["files"]:
        if name.lower() in ("properties.yml", "properties.yaml"):
            listing["properties"] = base64.b64encode((folder / name).read_bytes()).decode()
    if "model" in given:
        listing["model"] = str(given["model"])
        listing["files"] += [listing["model"]] * (folder / listing["model"]).is_file()
    found = connection.post("/recordings/folder", {**listing, "distance": given.get("distance")})
    if "distance" not in found["labels"]:
        raise ValueError(f"{folder}: neither its name nor a properties.yml gives a distance. Name it like d5_r15.")
    recorded: Json = {role: folder / found["recorded"][role] for role in ("detectionEvents", "observables")}
    recorded["predictions"] = {series: folder / name for series, name in found["recorded"]["predictions"].items()}
    metadata = found["labels"]["metadata"] | given.get("metadata", {})
    return {**found["labels"], "recorded": recorded, **given, "metadata": metadata, "model": folder / found["model"]}


def upload(connection: Connection, model: Model, recorded: Mapping[str, Any]) -> Json:
    """An entry's `recorded`, with the id of a stored recording in place of each file and array."""

    def stored(shots: Any, name: str, holds: str = "observables", count: int = 0) -> Json:
        if isinstance(shots, str) and re.fullmatch(r"[0-9a-f]{64}", shots):
            return connection.get(f"/recordings/{shots}")
        query = {"model": model.id, "holds": holds, "shots": count}
        if isinstance(shots, str | os.PathLike):
            file = Path(shots).absolute()
            body, query["name"] = _mapped(file), f"{file.parent.name}/{file.name}"
        else:
            bits = model.num_observables if holds == "observables" else model.num_detectors
            body, query["name"] = _packed(shots, bits, name), f"{name}.b8"
        return connection.post_bytes(with_query("/recordings", query), body)

    if not {"detectionEvents", "observables"} <= recorded.keys() <= {"detectionEvents", "observables", "predictions"}:
        raise ValueError(f"recorded takes detectionEvents, observables and optionally predictions, not {[*recorded]}")
    # The flips go first, since they tell how large sparse detection events will be.
    flips = stored(recorded["observables"], "observables")
    events = stored(recorded["detectionEvents"], "detectionEvents", "detection-events", flips["shots"])
    return {
        "detectionEvents": events["id"],
        "observables": flips["id"],
        "predictions": {name: stored(shots, name)["id"] for name, shots in recorded.get("predictions", {}).items()},
    }


def _mapped(file: Path) -> bytes | memoryview:
    with file.open("rb") as stream:
        if not file.stat().st_size:
            return stream.read()
        return memoryview(mmap.mmap(stream.fileno(), 0, access=mmap.ACCESS_READ))


def _packed(shots: Any, bits: int, name: str) -> bytes:
    """The width tells packed rows from plain ones. With a single bit they are the same."""
    rows = np.asarray(shots)
    rows = rows[:, np.newaxis] if rows.ndim == 1 and bits == 1 else rows
    are_packed = rows.ndim == 2 and rows.dtype == np.uint8 and bits != rows.shape[1] == (bits + 7) // 8
    if rows.ndim != 2 or not (are_packed or rows.shape[1] == bits):
        raise ValueError(f"{name} must have a row of {bits} bits for each shot, but has shape {rows.shape}")
    return packed_shots(rows, bits, are_packed, "bit_packed").tobytes()

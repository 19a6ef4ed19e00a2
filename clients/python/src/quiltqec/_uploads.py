"""Circuits and models on their way to the service. Stim converts circuits here if it can, and otherwise there."""

import contextlib
import glob
import hashlib
import importlib.util
import numbers
import os
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any
from urllib.parse import quote

from quiltqec import _recordings, _tasks
from quiltqec._circuits import is_a, read_file
from quiltqec._conversion import Conversion, has_exclusive_channels, model_of_circuit, model_to_sample
from quiltqec._decoding import Model
from quiltqec._http import Connection, Json, with_query


def upload(connection: Connection, source: Any) -> Model:
    content, query = _content(source)
    summary = connection.post_bytes(with_query("/models", query), content)
    # Without a name, the labels would be those of whichever file had this model first.
    return Model(connection, summary if query.get("name") else {**summary, "labels": {}})


def listed(models: Any) -> list[Any]:
    is_stims = is_a(models, "stim", "Circuit") or is_a(models, "stim", "DetectorErrorModel")
    is_one = is_stims or isinstance(models, str | Mapping) or not isinstance(models, Iterable)
    return [models] if is_one else list(models)


def spec_entries(connection: Connection, models: Any) -> list[Json]:
    """A spec's `models` as the API takes them, with whatever they name uploaded."""
    entries: list[Json] = []
    for given in listed(models):
        is_file = isinstance(given, str | os.PathLike)
        fields = dict(given) if isinstance(given, Mapping) else {"file" if is_file else "model": given}
        fields.pop("dropHyperedges", None)  # Earlier releases needed it.
        for path in _paths(fields.pop("file")) if "file" in fields else [None]:
            entry = _entry(connection, path, fields, len(entries))
            # sinter has a task for each decoder of a circuit.
            if not (getattr(given, "decoder", None) and entry in entries):
                entries.append(entry)
    return entries


def _paths(pattern: str | os.PathLike[str]) -> list[Path]:
    """The files and the folders of recorded shots that a path, a glob or a folder of either stands for."""
    start = Path(pattern).expanduser()
    names = [str(start)] if start.exists() else glob.glob(str(start), recursive=True)  # noqa: PTH207
    paths = []
    for path in sorted(map(Path, names)):
        if path.is_dir() and not _recordings.holds_shots(path):
            paths += [
                inner for inner in sorted(path.glob("[!.]*")) if _is_path(inner.name) or _recordings.holds_shots(inner)
            ]
        else:
            paths.append(path)
    if not paths:
        raise FileNotFoundError(f"No file matches {pattern}")
    return list(dict.fromkeys(paths))


def _entry(connection: Connection, path: Path | None, given: Json, position: int) -> Json:
    """What is given goes before what a file's name, a folder's properties or a task's metadata say."""
    is_folder = path and path.is_dir()
    if path:
        given = _recordings.entry_of_folder(connection, path, given) if is_folder else {**given, "model": path}
    source = given.get("model")
    is_id = isinstance(source, str) and not _is_path(source) and len(source.split()) == 1
    if source is None or (is_id and "recorded" not in given):
        return given
    if is_id:
        source = Model(connection, connection.get(f"/models/{quote(source, safe='')}"))
    model = source if isinstance(source, Model) else upload(connection, source)
    labels = {name: value for name, value in model._labels.items() if value not in (None, {}) and not is_folder}
    if is_a(source, "sinter", "Task"):
        labels |= _tasks.entry_fields(source)
    entry = {**labels, **given, "model": model.id}
    if "fitted_on" in labels.get("metadata", {}):  # Other metadata must not bring the fitted shots back.
        entry["metadata"] = {"fitted_on": labels["metadata"]["fitted_on"], **entry["metadata"]}
    if "recorded" in entry:
        entry["recorded"] = _recordings.upload(connection, model, entry["recorded"])
    if "distance" not in entry:
        entry["distance"] = _graphlike_distance(source, path)
        # Nothing says that such circuits belong together, and different words always split a series.
        entry.setdefault("metadata", {"circuit": "".join(chr(ord("A") + int(digit)) for digit in str(position))})
    return entry


def _graphlike_distance(source: Any, path: Path | None) -> int:
    """The distance of a Stim object that has no label. It is the true one only if no error is a hyperedge."""
    circuit = source.circuit if is_a(source, "sinter", "Task") else source
    with contextlib.suppress(ValueError):
        if is_a(circuit, "stim", "Circuit") or is_a(circuit, "stim", "DetectorErrorModel"):
            model = model_of_circuit(circuit) if is_a(circuit, "stim", "Circuit") else circuit
            return len(model.shortest_graphlike_error(ignore_ungraphlike_errors=False))
    what = path or (source if _is_path(source) else getattr(source, "json_metadata", None))
    raise ValueError(
        f"The distance of {what or f'a {type(source).__name__}'} is not known. Name files as in d=5,p=0.001,r=15.stim,"
        ' give tasks such metadata, or write {"model": circuit, "distance": 5, "errorRate": 0.001, "rounds": 15}.'
    )


def _is_path(source: Any) -> bool:
    is_name = isinstance(source, str) and source.lower().endswith((".dem", ".stim")) and "\n" not in source
    return is_name or isinstance(source, os.PathLike)


def _content(source: Any) -> tuple[bytes, Json]:
    """The bytes to upload, and the query that says where they came from."""
    if is_a(source, "sinter", "Task"):
        content, query = _task_content(source)
        return content, {**query, "name": _name_for(source.json_metadata) or query.get("name")}
    if is_a(source, "stim", "Circuit"):
        return _converted(model_to_sample(source), str(source).encode())
    if not _is_path(source):
        return str(source).encode(), {}
    file = Path(source)
    content = file.read_bytes()
    query = {}
    if file.suffix.lower() == ".stim" and importlib.util.find_spec("stim"):
        content, query = _converted(read_file(file, lambda stim, text: model_to_sample(stim.Circuit(text))), content)
    return content, {**query, "name": file.name}


def _task_content(task: Any) -> tuple[bytes, Json]:
    """sinter samples a task's circuit and decodes with its model, while Quilt does both with one model."""
    circuit = task.circuit_path if task.circuit is None else task.circuit
    given = task.detector_error_model
    if given is None:
        return _content(circuit)
    if task.circuit is None:
        circuit = read_file(circuit, lambda stim, text: stim.Circuit(text))
    if not has_exclusive_channels(circuit):
        return _content(given)
    if given.approx_equals(model_of_circuit(circuit, or_undecomposed=True), atol=1e-12):
        return _content(circuit)
    return _converted(Conversion(str(given), "lost"), str(circuit).encode())


def _converted(conversion: Conversion, circuit: bytes) -> tuple[bytes, Json]:
    import stim

    return conversion.model.encode(), {
        "circuitSha256": hashlib.sha256(circuit).hexdigest(),
        "stimVersion": stim.__version__,
        "exclusiveChannels": conversion.exclusive_channels,
    }


def _name_for(metadata: Any) -> str:
    """A file name in sinter's style, from which the service reads the distance, the error rate and the rounds."""
    terms = metadata.items() if isinstance(metadata, Mapping) else []
    shortest_first = sorted((f"{key}={value}" for key, value in terms if isinstance(value, numbers.Real)), key=len)
    return ",".join(shortest_first[:8])

import os
import uuid
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import TYPE_CHECKING, Any
from urllib.parse import quote

import numpy as np
from numpy.typing import ArrayLike

from quiltqec._decoding import BuiltInCode, Graph, Model
from quiltqec._experiment import Experiment
from quiltqec._http import Connection, Json, to_json, with_query
from quiltqec._matrices import sparse_columns

if TYPE_CHECKING:
    import stim

_DEFAULT_URL = "http://127.0.0.1:8080"


class Client:
    """A Quilt service. Threads may share it.

    Args:
        url: By default `QUILT_URL`, or else where `./quilt serve` listens.
        token: By default `QUILT_TOKEN`. A service on loopback needs none.
    """

    def __init__(self, url: str | None = None, token: str | None = None) -> None:
        self._connection = Connection(
            url or os.environ.get("QUILT_URL") or _DEFAULT_URL, (token or os.environ.get("QUILT_TOKEN", "")).strip()
        )

    def __repr__(self) -> str:
        return f"Client({self._connection.url!r})"

    def upload_model(self, model: "stim.DetectorErrorModel | str | os.PathLike[str]") -> Model:
        """Uploads a detector error model: Stim's object, its text, or the path of a `.dem` file."""
        if isinstance(model, str) and model.endswith(".dem") and "\n" not in model:
            model = Path(model)
        return self._upload(Path(model).read_bytes() if isinstance(model, os.PathLike) else str(model).encode())

    def upload_check_matrix(
        self,
        check_matrix: Any,
        *,
        weights: ArrayLike | None = None,
        probabilities: ArrayLike | None = None,
        observables: Any = None,
        coordinates: ArrayLike | None = None,
    ) -> Model:
        """Uploads a binary matrix, dense or SciPy sparse, with a row for each detector and a column for each error.

        Args:
            check_matrix: At most two ones in a column.
            weights: One for all columns, or one for each. The default is 1.
            probabilities: In place of `weights`. An experiment needs them to sample.
            observables: A matrix whose row k has the columns that flip observable k.
            coordinates: A position for each detector. The quasi-local decoders need them.
        """
        fields: Json = {"checkMatrix": sparse_columns(check_matrix, "check_matrix")}
        columns = len(fields["checkMatrix"]["columns"])
        for name, values in (("weights", weights), ("probabilities", probabilities)):
            if values is not None:
                array = np.asarray(values, dtype=np.float64)
                fields[name] = np.full(columns, array) if array.ndim == 0 else array
        if observables is not None:
            fields["observables"] = sparse_columns(observables, "observables")
        if coordinates is not None:
            fields["coordinates"] = np.asarray(coordinates, dtype=np.float64)
        return self._upload(to_json(fields).encode())

    def model(self, model_id: str) -> Model:
        """A model that was uploaded earlier."""
        return Model(self._connection, self._connection.get(f"/models/{quote(model_id, safe='')}"))

    def code(
        self,
        code: str,
        distance: int,
        *,
        noise: str | None = None,
        rounds: int | None = None,
        error_rate: float | None = None,
        measurement_error_rate: float | None = None,
    ) -> Graph:
        """A built-in code, `"toric"` or `"rotated-surface"`, under `"dephasing"` or `"phenomenological"` noise."""
        fields = {
            "noise": noise,
            "rounds": rounds,
            "errorRate": error_rate,
            "measurementErrorRate": measurement_error_rate,
        }
        return BuiltInCode(self._connection, code, distance, fields)

    def submit(self, spec: Mapping[str, object]) -> Experiment:
        """Queues an experiment. The spec is the API's, and may hold NumPy arrays."""
        answer = self._connection.post("/experiments", spec, {"Idempotency-Key": str(uuid.uuid4())})
        return self.experiment(answer["id"])

    def run(self, spec: Mapping[str, object], *, progress: bool = True) -> Experiment:
        """Queues an experiment and waits for it, with a progress bar."""
        return self.submit(spec).wait(progress=progress)

    def experiment(self, experiment_id: int) -> Experiment:
        """An experiment that was submitted earlier."""
        return Experiment(self._connection, experiment_id)

    def import_sinter_csv(
        self,
        path: str | os.PathLike[str],
        *,
        name: str | None = None,
        distance_key: str = "d",
        error_rate_key: str = "p",
        series_keys: Iterable[str] = (),
        tags: Iterable[str] = (),
    ) -> Experiment:
        """Stores sinter's results as a completed experiment, which Quilt fits. The keys are `json_metadata`'s."""
        file = Path(path)
        query = {
            "name": name or file.name,
            "distanceKey": distance_key,
            "errorRateKey": error_rate_key,
            "seriesKeys": _names(series_keys),
            "tags": _names(tags),
        }
        route = with_query("/experiments/import", query)
        return self.experiment(self._connection.post_bytes(route, file.read_bytes(), repeatable=False)["id"])

    def _upload(self, source: bytes) -> Model:
        return Model(self._connection, self._connection.post_bytes("/models", source))


def _names(names: Iterable[str]) -> list[str]:
    return [names] if isinstance(names, str) else list(names)

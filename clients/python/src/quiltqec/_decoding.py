import base64
from abc import ABC, abstractmethod
from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike, NDArray

from quiltqec._http import Connection, Json, QuiltError, to_json, with_query
from quiltqec._matrices import as_bits

# A request stays well inside the service's limits on its body and on its answer.
_REQUEST_BYTES = 8 << 20
_REQUEST_SHOTS = 1 << 18


@dataclass(frozen=True, eq=False)
class Decoding:
    """What one syndrome decoded to.

    Attributes:
        observables: 0 or 1 for each observable.
        correction: The edges, ascending. For a check matrix they are its columns.
        weight: Their total weight. On a built-in code it is their number.
        residual_defects: The defects that a patch or a round cap left.
    """

    observables: NDArray[np.uint8]
    correction: NDArray[np.int64]
    weight: float
    residual_defects: NDArray[np.int64]


@dataclass(frozen=True, eq=False)
class Batch:
    """What many shots decoded to.

    Attributes:
        observables: A row for each shot, packed if the shots were.
        unresolved_shots: The shots that a round cap left with defects.
        weights: Each shot's weight, if asked for.
        corrections: Each shot's edges, if asked for.
    """

    observables: NDArray[np.uint8]
    unresolved_shots: NDArray[np.int64]
    weights: NDArray[np.float64] | None
    corrections: list[NDArray[np.int64]] | None


class Graph(ABC):
    """A decoding graph on the service: an uploaded `Model`, or a built-in code from `Client.code`.

    Attributes:
        num_detectors: The bits in a shot.
    """

    def __init__(self, connection: Connection, query: Mapping[str, object], num_detectors: int) -> None:
        self._connection = connection
        self._query = query
        self.num_detectors = num_detectors

    def decode(self, syndrome: ArrayLike, *, decoder: Mapping[str, object] | None = None) -> Decoding:
        """Decodes one syndrome, which has 0 or 1 for each detector. The default decoder is exact matching."""
        bits = as_bits(syndrome, "syndrome")
        if bits.shape != (self.num_detectors,):
            raise ValueError(f"syndrome must have shape ({self.num_detectors},), but has {bits.shape}")
        answer = self._decode_one({"defects": np.flatnonzero(bits), "decoder": decoder})
        return Decoding(
            observables=np.array(answer["observables"], dtype=np.uint8),
            correction=np.array(answer["correction"], dtype=np.int64),
            weight=float(answer["weight"]),
            residual_defects=np.array(answer["residualDefects"], dtype=np.int64),
        )

    def decode_batch(
        self,
        shots: ArrayLike,
        *,
        decoder: Mapping[str, object] | None = None,
        bit_packed: bool = False,
        weights: bool = False,
        corrections: bool = False,
    ) -> Batch:
        """Decodes any number of shots, in as many requests as they need.

        Args:
            shots: A row for each shot, with 0 or 1 for each detector.
            decoder: A decoder of the API, such as `{"type": "revising", "a": 4, "b": 4}`.
            bit_packed: The rows are packed as Stim packs them, and so are the observables that come back.
            weights: Also return each shot's weight.
            corrections: Also return each shot's edges.
        """
        packed = self._pack(shots, bit_packed)
        options = {"decoder": None if decoder is None else to_json(decoder), "detectors": self.num_detectors}
        extras = {"weights": to_json(bool(weights)), "corrections": to_json(bool(corrections))}
        path = with_query("/decode/batch", {**self._query, **options, **extras})
        # A correction can take many times the bytes of its shot.
        request_bytes = _REQUEST_BYTES // 16 if corrections else _REQUEST_BYTES
        step = min(_REQUEST_SHOTS, max(1, request_bytes // max(1, packed.shape[1])))
        answers = {
            first: self._decode_many(path, packed[first : first + step], first)
            for first in range(0, max(1, len(packed)), step)
        }
        return _join(answers, bit_packed)

    @abstractmethod
    def _decode_one(self, request: Json) -> Json: ...

    def _decode_many(self, path: str, packed: NDArray[np.uint8], first: int) -> Json:
        try:
            if self.num_detectors == 0:
                # Shots of no bits take no bytes, but they do take a line each.
                return self._connection.post_bytes(f"{path}&format=hits", b"\n" * len(packed))
            return self._connection.post_bytes(path, packed.tobytes())
        except QuiltError as error:
            if first == 0:
                raise
            raise QuiltError(f"In the part of the batch that starts at row {first}: {error}", error.status) from None

    def _pack(self, shots: ArrayLike, bit_packed: bool) -> NDArray[np.uint8]:
        rows = np.asarray(shots)
        width = (self.num_detectors + 7) // 8 if bit_packed else self.num_detectors
        if rows.ndim != 2 or rows.shape[1] != width:
            raise ValueError(f"with {bit_packed=}, shots must have shape (n, {width}), but have {rows.shape}")
        if not bit_packed:
            return np.packbits(as_bits(rows, "shots"), axis=1, bitorder="little")
        if rows.dtype != np.uint8:
            raise ValueError(f"packed shots must be uint8, but are {rows.dtype}")
        return rows


class Model(Graph):
    """An uploaded detector error model or check matrix.

    Attributes:
        id: The hash of its content, by which an experiment's spec names it.
    """

    def __init__(self, connection: Connection, summary: Json) -> None:
        super().__init__(connection, {"model": summary["id"]}, summary["detectors"])
        self.id: str = summary["id"]
        self.num_edges: int = summary["edges"]
        self.num_observables: int = summary["observables"]

    def __repr__(self) -> str:
        return f"Model({self.id!r})"

    def edges(self) -> list[tuple[int, ...]]:
        """The one or two detectors of each edge, which is what a correction's numbers stand for."""
        return [tuple(edge) for edge in self._connection.get(f"/models/{self.id}/edges")["edges"]]

    def _decode_one(self, request: Json) -> Json:
        return self._connection.post(f"/models/{self.id}/decode", request)


class BuiltInCode(Graph):
    def __init__(self, connection: Connection, code: str, distance: int, noise: Mapping[str, object]) -> None:
        query = {"code": code, "distance": distance, **noise}
        # An empty batch has the service check the code, and tell its size.
        super().__init__(connection, query, connection.post_bytes(with_query("/decode/batch", query), b"")["detectors"])
        self._fields = {"code": {"type": code, "distance": distance}, **noise}

    def _decode_one(self, request: Json) -> Json:
        return self._connection.post("/decode", {**self._fields, **request})


def _join(answers: Mapping[int, Json], bit_packed: bool) -> Batch:
    """One batch from the answers for its parts, which are keyed by their first rows."""
    parts = list(answers.values())
    count = parts[0]["observableCount"]
    data = bytearray().join(base64.b64decode(part["observables"]) for part in parts)
    packed = np.frombuffer(data, dtype=np.uint8).reshape(sum(part["shots"] for part in parts), (count + 7) // 8)
    unresolved = [first + shot for first, part in answers.items() for shot in part["unresolvedShots"]]
    return Batch(
        observables=packed if bit_packed else np.unpackbits(packed, axis=1, count=count, bitorder="little"),
        unresolved_shots=np.array(unresolved, dtype=np.int64),
        weights=np.concatenate([part["weights"] for part in parts]) if "weights" in parts[0] else None,
        corrections=[np.array(edges, dtype=np.int64) for part in parts for edges in part["corrections"]]
        if "corrections" in parts[0]
        else None,
    )

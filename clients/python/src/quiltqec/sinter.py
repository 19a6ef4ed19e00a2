"""Quilt as a decoder for sinter: `sinter.collect(..., custom_decoders={"quilt": QuiltDecoder()})`."""

from collections.abc import Mapping

import numpy as np
import sinter
import stim
from numpy.typing import NDArray

from quiltqec._client import Client
from quiltqec._decoding import Model

__all__ = ["QuiltDecoder", "decoders"]


class QuiltDecoder(sinter.Decoder):
    """Uploads each task's model once, and sends its shots in batches.

    Args:
        url: As for `Client`.
        token: As for `Client`.
        decoder: A decoder of the API, such as `{"type": "revising", "a": 4, "b": 4}`. The default is exact matching.
    """

    def __init__(
        self, url: str | None = None, token: str | None = None, *, decoder: Mapping[str, object] | None = None
    ) -> None:
        # sinter pickles this object for its worker processes, so it holds no connection.
        self._url = url
        self._token = token
        self._decoder = None if decoder is None else dict(decoder)

    def compile_decoder_for_dem(self, *, dem: stim.DetectorErrorModel) -> sinter.CompiledDecoder:
        return _CompiledDecoder(Client(self._url, self._token).upload_model(dem), self._decoder)


class _CompiledDecoder(sinter.CompiledDecoder):
    def __init__(self, model: Model, decoder: Mapping[str, object] | None) -> None:
        self._model = model
        self._decoder = decoder

    def decode_shots_bit_packed(self, *, bit_packed_detection_event_data: NDArray[np.uint8]) -> NDArray[np.uint8]:
        batch = self._model.decode_batch(bit_packed_detection_event_data, decoder=self._decoder, bit_packed=True)
        return batch.observables


def decoders() -> dict[str, QuiltDecoder]:
    """For `sinter collect --decoders quilt --custom_decoders_module_function quiltqec.sinter:decoders`."""
    return {"quilt": QuiltDecoder()}

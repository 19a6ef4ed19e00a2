"""Decode NumPy arrays and run experiments on a Quilt service. For sinter, see `quiltqec.sinter`."""

from quiltqec._client import Client
from quiltqec._decoding import Batch, Decoding, Graph, Model
from quiltqec._experiment import Experiment
from quiltqec._http import QuiltError

__all__ = ["Batch", "Client", "Decoding", "Experiment", "Graph", "Model", "QuiltError"]

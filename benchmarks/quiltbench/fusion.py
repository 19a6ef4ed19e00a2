"""fusion-blossom, where it is installed, on a graph that PyMatching has read."""

import importlib.util

import numpy as np
import pymatching

from quiltbench.inputs import Bits, unpack
from quiltbench.timing import seconds

INSTALLED = importlib.util.find_spec("fusion_blossom") is not None

# It takes even integer weights.
WEIGHT_SCALE = 10_000


class Fusion:
    def __init__(self, graph: pymatching.Matching, shots: Bits) -> None:
        import fusion_blossom

        self.weights = np.array([data["weight"] for _, _, data in graph.edges()])
        edges: list[tuple[int, int, int]] = []
        virtual: list[int] = []
        for u, v, data in graph.edges():
            if v is None:
                virtual.append(graph.num_nodes + len(virtual))
            edges.append((u, virtual[-1] if v is None else v, 2 * round(WEIGHT_SCALE * data["weight"])))
        initializer = fusion_blossom.SolverInitializer(graph.num_nodes + len(virtual), edges, virtual)
        self.solver = fusion_blossom.SolverSerial(initializer)
        rows = unpack(shots, graph.num_detectors)
        self.syndromes = [fusion_blossom.SyndromePattern(np.flatnonzero(row).tolist()) for row in rows]

    def corrections(self) -> list[list[int]]:
        found = []
        for syndrome in self.syndromes:
            self.solver.solve(syndrome)
            found.append(self.solver.subgraph())
            self.solver.clear()
        return found

    def seconds_per_shot(self) -> float:
        return seconds(self.corrections) / len(self.syndromes)

    def correction_weights(self) -> list[float]:
        return [float(self.weights[edges].sum()) for edges in self.corrections()]

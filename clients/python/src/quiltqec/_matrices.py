from itertools import pairwise
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from quiltqec._http import Json


def as_bits(values: ArrayLike, name: str) -> NDArray[np.bool_]:
    """The array as booleans. Anything but 0 and 1 is refused, since it is usually packed data or a list of indices."""
    array: NDArray[Any] = np.asarray(values)
    bits = array.astype(np.bool_, copy=False)
    if bits is not array and (bits != array).any():
        raise ValueError(f"{name} must hold only 0 and 1, but has {array[bits != array].flat[0]}")
    return bits


def sparse_columns(matrix: Any, name: str) -> Json:
    """A dense or SciPy sparse binary matrix in the API's form: its row count, and each column's set rows."""
    if hasattr(matrix, "tocsc"):
        sparse = matrix.tocsc(copy=True)
        sparse.sum_duplicates()
        sparse.eliminate_zeros()
        as_bits(sparse.data, name)
        rows, starts = sparse.indices.tolist(), sparse.indptr.tolist()
        return {"rows": sparse.shape[0], "columns": [rows[start:end] for start, end in pairwise(starts)]}
    dense = as_bits(matrix, name)
    if dense.ndim != 2:
        raise ValueError(f"{name} must have two dimensions, but has shape {dense.shape}")
    return {"rows": dense.shape[0], "columns": [np.flatnonzero(column).tolist() for column in dense.T]}

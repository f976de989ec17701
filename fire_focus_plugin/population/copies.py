"""Telling which rows of a register are one object: overlapping downloads, parts, or a row for each use."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence

import numpy as np
from scipy.sparse import coo_matrix
from scipy.sparse.csgraph import connected_components
from scipy.spatial import cKDTree

from ..engine.arrays import Floats, Indices

_PARTS_WITHIN_M = 250.0  # farther apart, an id has been used twice, and dropping either row would lose people
_COPIES_WITHIN_M = 0.5  # for an "id" such as "new", which many neighbours share


def first_rows(ids: Sequence[str | None], centres: Floats) -> Indices:
    """For each row, the first row of the same object. A row without a place goes with any other of its id."""
    firsts = np.arange(len(ids))
    distinct = set(ids)
    if len(distinct) == len(ids) - (ids.count(None) - 1 if None in distinct else 0):
        return firsts
    counts = Counter(ids)
    rows = np.array([row for row, each in enumerate(ids) if each and counts[each] > 1])
    names, number = np.unique([ids[row] for row in rows.tolist()], return_inverse=True)
    xy = centres[rows]
    located = np.isfinite(xy).all(axis=1)
    any_place = np.zeros((len(names), 2))
    any_place[number[located]] = xy[located]
    xy[~located] = any_place[number[~located]]

    within_m = np.array([_PARTS_WITHIN_M if any(map(str.isdigit, name)) else _COPIES_WITHIN_M for name in names])
    # In units of each id's own distance, and with ids too far apart to pair.
    points, point = np.unique(np.column_stack([xy / within_m[number, None], 2 * number]), axis=0, return_inverse=True)
    pairs = cKDTree(points).query_pairs(1, output_type="ndarray")
    graph = coo_matrix((np.ones(len(pairs)), tuple(pairs.T)), shape=(len(points),) * 2)
    group = connected_components(graph, directed=False)[1][point.ravel()]
    firsts[rows] = rows[np.unique(group, return_index=True)[1]][group]
    return firsts

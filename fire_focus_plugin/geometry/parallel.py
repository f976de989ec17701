"""Blocks of array work on several cores. numpy and scipy let other threads run while they compute."""

from __future__ import annotations

import os
from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor
from typing import TypeVar

from ..inputs.layer import Progress

T = TypeVar("T")
R = TypeVar("R")

_THREADS = min(os.cpu_count() or 1, 4)


def in_parallel(function: Callable[[T], R], blocks: Sequence[T], progress: Progress) -> list[R]:
    """In order. The first block runs alone, and so fills the caches that the others share."""
    progress(0)
    results = [function(block) for block in blocks[:1]]
    pool = ThreadPoolExecutor(_THREADS)
    try:
        for result in pool.map(function, blocks[1:]):
            results.append(result)
            progress(len(results), len(blocks))
    finally:
        pool.shutdown(cancel_futures=True)
    return results

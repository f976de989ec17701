"""Running one job as a step of another, on tables in memory."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np

from ..engine.arrays import Indices
from ..engine.language import tr
from ..inputs.findings import Phrase
from ..inputs.layer import CHUNK_FEATURES, Box, Progress
from .job import Job, Results, Run
from .outputs import LayerOutput, Table, input_field_names


@dataclass(frozen=True, eq=False)
class Step:
    results: Results
    layers: Mapping[str, ResultLayer]  # by output name, to give to later steps
    summary: list[str]


def step_of(within: Run, job: Job, given: Mapping[str, Any], progress: Progress) -> Run:
    return Run(job, given, within.projector, progress, within.software, within)


def run_step(within: Run, job: Job, given: Mapping[str, Any], progress: Progress) -> Step:
    """It gives what the job would give by itself. Steps share their scenarios, and their survey of the buildings."""
    run = step_of(within, job, given, progress)
    results = run.results()
    within.findings.carry(run.findings)
    layers = {
        output.name: ResultLayer(output, table)
        for output in job.outputs
        if isinstance(output, LayerOutput) and isinstance(table := results.get(output.name), Table)
    }
    return Step(results, layers, run.summary)


class ResultLayer:
    """A table as the layer that a shell would write. A later step can read it, but not pass its rows on."""

    path: Path | None = None
    is_remote = False
    extent: Box | None = None

    def __init__(self, output: LayerOutput, table: Table) -> None:
        self.table, self.fields = table, {field.name: field for field in output.fields}
        own = table.features.layer.columns if table.features is not None else []
        self.input_columns = dict(zip(input_field_names(own, output.fields), own))
        self.name, self.crs, self.count = tr(output.label), table.crs, len(table)
        self.columns = [*self.input_columns, *self.fields]
        self.stored_record: str | None = table.record.to_json()
        self.remarks: list[Phrase] = []
        self.doubts: list[Phrase] = []
        self.gaps: list[Phrase] = []

    def read(self, boxes: Sequence[Box] | None = None) -> Iterator[ResultRows]:  # noqa: ARG002
        for start in range(0, self.count, CHUNK_FEATURES):
            yield ResultRows(self, np.arange(start, min(start + CHUNK_FEATURES, self.count)))

    def join(self, chunks: Sequence[Any]) -> ResultRows:
        return ResultRows(self, np.concatenate([np.zeros(0, np.intp), *(chunk.rows for chunk in chunks)]))


@dataclass(frozen=True, eq=False)
class ResultRows:
    layer: ResultLayer
    rows: Indices

    def __len__(self) -> int:
        return len(self.rows)

    def ids(self) -> list[Any]:
        features = self.layer.table.features
        return (self.rows + 1).tolist() if features is None else features.take(self.rows.tolist()).ids()

    def wkb(self) -> list[bytes]:
        table, rows = self.layer.table, self.rows.tolist()
        kept = table.features.take(rows).wkb() if table.features is not None else [b""] * len(rows)
        return kept if table.geometry is None else [table.geometry[row] or old for row, old in zip(rows, kept)]

    def boxes(self) -> None:
        return None

    def values(self, column: str) -> list[Any]:
        table, rows = self.layer.table, self.rows.tolist()
        if table.features is not None and column in self.layer.input_columns:
            return table.features.take(rows).values(self.layer.input_columns[column])
        return list(map(table.values(self.layer.fields[column]).__getitem__, rows))

    def expect(self, columns: Iterable[str | None]) -> None:
        pass

    def take(self, rows: Sequence[int]) -> ResultRows:
        return ResultRows(self.layer, self.rows[np.asarray(rows, np.intp)])

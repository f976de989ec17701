"""Going through the features of INPUT: each one's values, and a reason for each that cannot be computed."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import Any, Generic, TypeVar

from ..engine.errors import InputError
from ..engine.language import tr
from ..inputs.layer import Features, Progress, read_all, warn_of_repairs
from ..inputs.units import read_quantity
from ..inputs.values import as_text, is_blank
from ..spatial.placement import Placed, place
from ..spatial.shapes import Shapes
from .job import Run, read_choice
from .outputs import Table
from .parameters import Choice, LayerInput, Number, Parameter, Text

T = TypeVar("T")

_LOGGED_PER_FEATURE = 10


class Source:
    """One feature. A value comes from the field chosen for it, and from the parameter where that is empty."""

    def __init__(self, reader: SourceReader, row: int) -> None:
        self._reader = reader
        self._row = row
        self.run = reader.run
        self.assumed: list[str] = []

    @property
    def shapes(self) -> Shapes:
        return self._reader.placed.shapes.take([self._row])

    def cell(self, column: str) -> Any:
        return self._reader.values(column)[self._row]

    def warn(self, message: str) -> None:
        self._reader.note(self._row, message)

    def value(
        self,
        parameter: Parameter[Any],
        read: Callable[[Any], T],
        column: str | None = None,
        is_gap: Callable[[Any], bool] = is_blank,
    ) -> T | None:
        """The field's value through `read`; None, with a note that it is assumed, where the field has a gap."""
        column = column or self.run.field_for(parameter)
        if column is None:
            return None
        if is_gap(self.cell(column)):
            if self.run[parameter] is not None:
                self.assumed.append(parameter.name.lower())
            return None
        try:
            return read(self.cell(column))
        except InputError as error:
            raise InputError(tr("Field '{field}': {cause}", field=column, cause=error)) from None

    def optional_number(self, parameter: Number, is_gap: Callable[[Any], bool] = is_blank) -> float | None:
        own = self.value(parameter, lambda cell: read_quantity(cell, parameter.quantity), is_gap=is_gap)
        return self.run[parameter] if own is None else own

    def number(self, parameter: Number) -> float:
        value = self.optional_number(parameter)
        return self.run.need(parameter) if value is None else value

    def choice(self, parameter: Choice) -> str:
        return self.value(parameter, lambda cell: read_choice(parameter, cell)) or self.run[parameter]

    def text(self, parameter: Text) -> str | None:
        return self.value(parameter, as_text) or self.run[parameter]


@dataclass
class Computed(Generic[T]):
    """The features that could be computed."""

    rows: list[int] = field(default_factory=list)
    results: list[T] = field(default_factory=list)
    assumed: list[str] = field(default_factory=list)


class SourceReader:
    def __init__(self, run: Run, parameter: LayerInput, progress: Progress, preferred_crs: Sequence[str] = ()) -> None:
        self.run = run
        self.features: Features = read_all(run.need(parameter), progress)
        if not len(self.features):
            raise InputError(tr("Layer '{layer}' has no features.", layer=self.features.layer.name))
        self.placed: Placed = place(self.features, run.projector, parameter.dimensions, preferred_crs=preferred_crs)
        self._reasons = dict(self.placed.problems)
        self._ids = self.features.ids()
        self._columns: dict[str, list[Any]] = {}
        self._notes: dict[str, list[int]] = {}

    def values(self, column: str) -> list[Any]:
        if column not in self._columns:
            self._columns[column] = self.features.values(column)
        return self._columns[column]

    def note(self, row: int, message: str) -> None:
        self._notes.setdefault(message, []).append(row)

    def compute_each(self, compute: Callable[[Source], T], progress: Progress) -> Computed[T]:
        """Every feature is either computed or skipped with its reason. It is an error if none is computed."""
        computed: Computed[T] = Computed()
        for row in range(len(self.features)):
            progress(row, len(self.features))
            if row not in self._reasons:
                source = Source(self, row)
                try:
                    computed.results.append(compute(source))
                except InputError as error:
                    self._reasons[row] = str(error)
                else:
                    computed.rows.append(row)
                    computed.assumed.append(", ".join(dict.fromkeys(source.assumed)))
        reasons = [self._about([row], self._reasons[row]) for row in sorted(self._reasons)[:_LOGGED_PER_FEATURE]]
        if not computed.rows:
            raise InputError(" ".join([tr("No feature could be computed."), *reasons[:3]]))
        self._report(computed, reasons)
        return computed

    def table(self, rows: Sequence[int], columns: dict[str, Any]) -> Table:
        """These input features, with their geometry as it was computed."""
        placed, crs = self.placed, self.features.layer.crs
        repaired = [row for row in rows if placed.repaired[row]]
        mended = dict(zip(repaired, placed.frame.to_wkb(placed.shapes.take(repaired), crs)))
        return Table(columns, crs, self.features.take(rows), [mended.get(row) for row in rows])

    def skipped(self) -> Table:
        rows = sorted(self._reasons)
        return Table(
            {"reason": [self._reasons[row] for row in rows]}, self.features.layer.crs, self.features.take(rows)
        )

    def _about(self, rows: Sequence[int], message: str) -> str:
        if len(rows) == 1:
            return tr("Feature {feature}: {message}", feature=self._ids[rows[0]], message=message)
        return tr(
            "Feature {feature} and {count} more: {message}",
            feature=self._ids[rows[0]],
            count=len(rows) - 1,
            message=message,
        )

    def _report(self, computed: Computed[T], reasons: list[str]) -> None:
        warn = self.run.feedback.warn
        warn_of_repairs(self.run.feedback, self.features.layer, self.placed.repaired.sum())
        # Notes that differ only in their numbers are one kind, and a kind must not crowd out the others.
        logged: Counter[str] = Counter()
        for message, rows in self._notes.items():
            kind = "".join(filter(str.isalpha, message))
            logged[kind] += 1
            if logged[kind] <= _LOGGED_PER_FEATURE:
                warn(self._about(list(dict.fromkeys(rows)), message))
        if unlogged := sum(max(count - _LOGGED_PER_FEATURE, 0) for count in logged.values()):
            warn(tr("Further warnings of these kinds: {count}.", count=unlogged))
        for inputs, count in Counter(filter(None, computed.assumed)).items():
            warn(tr("Features for which this was assumed: {inputs} ({count}).", inputs=inputs, count=count))
        for reason in reasons:
            warn(reason)
        if self._reasons:
            skipped = tr(
                "Skipped: {count} of {total} features. They have no result; the skipped features give the reasons.",
                count=len(self._reasons),
                total=len(self.features),
            )
            warn(skipped)
            self.run.summary.append(skipped)

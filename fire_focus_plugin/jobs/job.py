"""An algorithm's declaration, and one run of it."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any, TypeVar, Union, cast

from ..document.blocks import Document
from ..engine.errors import InputError
from ..engine.language import tr, translatable
from ..engine.quantity import not_one_of
from ..engine.scenario import Assessor
from ..geometry.area import Area
from ..geometry.frame import Projector
from ..inputs.findings import Finding, Findings, Phrase, Severity
from ..inputs.layer import Feedback, Layer, Progress, file_opening
from ..inputs.record import FireMark, Record, download_record
from ..inputs.registers.downloads import check_download
from ..inputs.services.network import Network
from ..inputs.units import read_quantity
from ..inputs.values import as_text, find_column, is_blank, key, parse_flag, parse_number, quoted
from .outputs import LayerOutput, Output, Package, Table
from .parameters import Choice, Column, Flag, LayerInput, LayersInput, Number, Parameter, TableFile, Text

T = TypeVar("T")

ASSESSMENT_GROUP = translatable("Assessment")  # the toolbox sorts by name, so this must come first in every language
FIRES_GROUP, PLANNING_GROUP, TOOLS_GROUP = translatable("Fires"), translatable("Planning"), translatable("Tools")

Results = dict[str, Union[Table, Package, Document, float]]  # by output name


@dataclass(frozen=True, eq=False)
class Job:
    """A job computes everything before its shell writes anything, so a failed run leaves old results alone."""

    id: str
    title: str
    group: str
    explanation: tuple[str, ...]  # paragraphs
    parameters: tuple[Parameter[Any], ...]
    outputs: tuple[Output, ...]
    compute: Callable[[Run], Results]


class Run:
    """The checked values of a job's parameters, and the services of its shell."""

    def __init__(
        self,
        job: Job,
        given: Mapping[str, Any],
        projector: Projector,
        progress: Progress,
        software: Mapping[str, str],
        within: Run | None = None,
        network: Network | None = None,
    ) -> None:
        """`within` is the run of which this one is a step."""
        self.job = job
        self.projector = projector
        self.progress = progress
        self.software = software  # versions by name
        self.summary: list[str] = []  # the shell ends the log with these lines
        self.findings: Findings = within.findings.for_step() if within else Findings(progress.feedback)
        self.assessor: Assessor = within.assessor if within else Assessor()
        self._done: dict[object, tuple[Any, list[Finding]]] = within._done if within else {}
        self.fire_marks: list[FireMark] = []  # the fires that the results stem from
        self.area: Area | None = within.area if within else None  # only what can affect it counts
        self._within = within
        self._network = network
        self._values: dict[str, Any] = {}
        for parameter in job.parameters:
            self._values[parameter.name] = self._checked(parameter, given.get(parameter.name))

    @property
    def outermost(self) -> Run:
        return self._within.outermost if self._within else self

    @property
    def network(self) -> Network:
        if (network := self.outermost._network) is None:
            raise InputError(tr("This run has no access to the network."))
        return network

    @property
    def values(self) -> Mapping[str, Any]:
        """By parameter name, to hand on to a step."""
        return self._values

    @property
    def layers(self) -> list[tuple[LayerInput | LayersInput, Layer]]:
        return [
            (parameter, layer)
            for parameter in self.job.parameters
            if isinstance(parameter, (LayerInput, LayersInput)) and (given := self._values[parameter.name])
            for layer in (given if isinstance(given, list) else [given])
        ]

    @property
    def feedback(self) -> Feedback:
        return self.progress.feedback

    def results(self) -> Results:
        """Compute the job."""
        self._review_layers()
        results = self.job.compute(self)
        for output in self.job.outputs:
            table = results.get(output.name)
            if isinstance(table, Table) and isinstance(output, LayerOutput):
                results[output.name] = self.recorded(output, table)
        return results

    def recorded(self, output: LayerOutput, table: Table) -> Table:
        """With the findings so far that concern it, unless a step has given it those."""
        if table.record.rows is not None:
            return table
        kept = (each for each in self.findings if each.topic in output.topics and each.severity != Severity.NOTE)
        return replace(table, record=Record(tuple(kept), tuple(self.fire_marks), len(table)))

    def once(self, key: tuple[object, ...], compute: Callable[[], T]) -> T:
        """For costly work that several steps of one run need. Each of them gets its findings."""
        if key not in self._done:
            earlier = len(list(self.findings))
            self._done[key] = compute(), list(self.findings)[earlier:]
        value, found = self._done[key]
        self.findings.carry(found)
        return cast("T", value)

    def __getitem__(self, parameter: Parameter[T]) -> T:
        """A parameter that the job does not have is at its default."""
        return cast("T", self._values.get(parameter.name, parameter.default_value))

    def need(self, parameter: Parameter[T | None]) -> T:
        value = self[parameter]
        if value is None:
            raise InputError(tr("{name} is missing.", name=describe(parameter)))
        return value

    def supply(self, parameter: LayerInput | LayersInput, layer: Layer) -> None:
        """A layer that the run has fetched takes the place of one that was not given."""
        self._values[parameter.name] = [layer] if isinstance(parameter, LayersInput) else layer
        self._review(parameter, layer)

    def field_for(self, parameter: Parameter[Any]) -> str | None:
        """The field that was chosen to supply a parameter."""
        return self._values.get(f"{parameter.name}_FIELD")

    def is_set(self, parameter: Parameter[Any]) -> bool:
        return bool(self[parameter] != parameter.default_value or self.field_for(parameter))

    def refuse_unused(self, *parameters: Parameter[Any], because: str) -> None:
        """No parameter may be accepted and then ignored."""
        for parameter in filter(self.is_set, parameters):
            raise InputError(tr("{name} would be ignored: {cause}", name=describe(parameter), cause=because))

    def inherit(self, layer: Layer) -> Record | None:
        """Carry on the findings of an earlier result. None if it has lost its record, or never had one."""
        if layer.stored_record is None:
            phrase = Phrase(
                "Layer '{layer}' does not say what its run left out or assumed: it comes from an older Fire Focus, or "
                "was saved without its metadata.",
                layer=layer.name,
            )
            self.findings.assumed("no_record", phrase, warn=False)
            return None
        try:
            record = Record.from_json(layer.stored_record)
        except InputError as error:
            raise InputError(tr("Layer '{layer}': {cause}", layer=layer.name, cause=error)) from None
        self.findings.carry(record.findings)
        return record

    def _review_layers(self) -> None:
        for parameter, layer in self.layers:
            self._review(parameter, layer)

    def _review(self, parameter: LayerInput | LayersInput, layer: Layer) -> None:
        findings = self.findings.on(parameter.topic)
        file_opening(findings, layer)
        check_download(layer, findings)
        if (record := download_record(layer)) and record.origin:
            findings.assumed("origin", record.origin.phrase(layer.name), warn=False)
            for gap in record.findings:
                findings.on(gap.topic).incomplete(gap.code, gap.phrase)

    def _checked(self, parameter: Parameter[Any], value: Any) -> Any:
        if value is None or (isinstance(value, (str, list)) and not value):
            if parameter.required:
                raise InputError(tr("{name} is missing.", name=describe(parameter)))
            return parameter.default_value
        if isinstance(parameter, Column):
            with blamed(parameter):
                return column_of(self._values.get(parameter.layer), value)
        return checked_value(parameter, value)


def describe(parameter: Parameter[Any]) -> str:
    """For messages: dialogs show the title, scripts know the name."""
    return f"{parameter.title} [{parameter.name}]"


@contextmanager
def blamed(parameter: Parameter[Any]) -> Iterator[None]:
    """Put the parameter's title and name in front of any error."""
    try:
        yield
    except InputError as error:
        raise InputError(f"{', '.join(filter(None, (parameter.title, parameter.name)))}: {error}") from None


def checked_value(parameter: Parameter[Any], value: Any) -> Any:
    with blamed(parameter):
        return _typed(parameter, value)


def _typed(parameter: Parameter[Any], value: Any) -> Any:
    if isinstance(parameter, Number):
        if parameter.unit_by:
            return value if isinstance(value, str) else parse_number(value)  # read once its unit is known
        number = read_quantity(value, parameter.quantity)
        if number is None:
            raise InputError(tr("'{value}' is not a number in a unit that fits here.", value=quoted(value)))
        return number
    if isinstance(parameter, Choice):
        return read_choice(parameter, value)
    if isinstance(parameter, Flag):
        return parse_flag(value)
    if isinstance(parameter, Text):
        return as_text(value) or None
    return Path(value) if isinstance(parameter, TableFile) else value


def read_choice(parameter: Choice, value: object) -> str:
    """The code of an option given by position, code or label, in English or Dutch."""
    for position, (code, label) in enumerate(parameter.options.items()):
        words = {key(word) for name in (code, label, tr(label)) for word in (name, *_DUTCH.get(name, ()))}
        if as_text(value) == str(position) or (not is_blank(value) and key(value) in words):
            return code
    raise InputError(not_one_of(quoted(value), parameter.options))


def column_of(layer: Layer | None, name: str) -> str:
    column = layer and (name if name in layer.columns else find_column(layer.columns, name))
    if not column:
        fields = ", ".join(layer.columns) if layer else ""
        raise InputError(tr("The layer has no field '{field}'. It has: {fields}.", field=name, fields=fields))
    return column


# Data is in Dutch whatever the language of the program.
_DUTCH = {
    "hexane": ("hexaan",),
    "propane": ("propaan", "lpg"),
    "methane": ("methaan", "lng"),
    "butane": ("butaan",),
    "petrol": ("benzine", "gasoline"),
    "kerosene": ("kerosine",),
    "horizontal": ("horizontaal",),
    "vertical": ("verticaal",),
    "h_gas": ("h", "hoogcalorisch"),
    "g_gas": ("g", "laagcalorisch", "l-gas"),
}

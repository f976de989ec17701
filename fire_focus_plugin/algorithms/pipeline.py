"""Focus areas along natural-gas pipelines."""

from __future__ import annotations

from ..engine.errors import InputError
from ..engine.fires import pipeline as model
from ..engine.fires.pipeline import PipelineRupture
from ..engine.language import format_number, tr, translatable
from ..engine.natural_gas import GASES
from ..inputs import rev
from ..inputs.units import read_quantity
from ..inputs.values import find_column, parse_list, quoted
from ..jobs.fire_job import WIND_SPEED, FireBuilder, fire_job
from ..jobs.job import Run, blamed, describe
from ..jobs.parameters import LINES, Choice, Column, LayerInput, Number, with_fields
from ..jobs.sources import Source

INPUT = LayerInput("INPUT", translatable("Pipelines"), dimensions=(LINES,), usual_names=("input", "pipelines"))
DIAMETER_UNIT = Choice("DIAMETER_UNIT", translatable("Unit of the diameter"), options={"mm": "mm", "inch": "inch"})
DIAMETER = Number("DIAMETER", quantity=model.DIAMETER, unit_by=DIAMETER_UNIT)
PRESSURE_UNIT = Choice(
    "PRESSURE_UNIT",
    translatable("Unit of the pressure"),
    options={
        "automatic": translatable("Automatic: kPa for the REV's field, else bar"),
        **{unit: unit for unit in ("bar", "kPa", "MPa", "psi")},
    },
)
PRESSURE = Number("PRESSURE", translatable("Gauge pressure"), quantity=model.PRESSURE, unit_by=PRESSURE_UNIT)
GAS = Choice("GAS", translatable("Gas"), advanced=True, options={code: gas.label for code, gas in GASES.items()})
PUMPED_INFLOW = Number("PUMPED_INFLOW", advanced=True, quantity=model.PUMPED_INFLOW)
SECTION_LENGTH = Number("SECTION_LENGTH", advanced=True, quantity=model.SECTION_LENGTH)
CONTENT_FIELD = Column("CONTENT_FIELD", translatable("Field that says what the pipeline carries"), advanced=True)


class _Measure:
    """A diameter or a pressure: from a field, from the number given, or from the REV's field if neither is."""

    def __init__(self, run: Run, parameter: Number, registry_column: str | None, number_unit: str) -> None:
        self._parameter, self._field_unit = parameter, number_unit
        self.column = run.field_for(parameter)
        with blamed(parameter):
            self._number = read_quantity(run[parameter], parameter.quantity, number_unit)
        if self.column is None and self._number is None:
            self.column = registry_column
            if self.column is None:
                raise InputError(tr("{name} is missing. Give a number or choose a field.", name=describe(parameter)))
            run.feedback.info(tr("{name} is read from the field '{field}'.", name=parameter.title, field=self.column))
        elif self.column is None and registry_column:
            run.feedback.warn(
                tr(
                    "{name}: the number given holds for every feature, although the layer has the field '{field}'. "
                    "Choose that field to fill only its gaps.",
                    name=parameter.title,
                    field=registry_column,
                )
            )

    def read_field_in(self, unit: str) -> None:
        self._field_unit = unit

    def of(self, source: Source) -> float:
        quantity = self._parameter.quantity
        own = source.value(
            self._parameter, lambda cell: read_quantity(cell, quantity, self._field_unit), self.column, rev.is_gap
        )
        value = own or self._number
        if value is None:
            raise InputError(
                tr(
                    "{name} is missing in the field '{field}'. Give a number beside the field to fill its gaps.",
                    name=self._parameter.title,
                    field=self.column,
                )
            )
        return value


def _prepare(run: Run) -> FireBuilder:
    columns = run.need(INPUT).columns
    automatic = run[PRESSURE_UNIT] == "automatic"
    diameter = _Measure(run, DIAMETER, find_column(columns, *rev.DIAMETER_COLUMNS), run[DIAMETER_UNIT])
    pressure = _Measure(
        run, PRESSURE, find_column(columns, rev.PRESSURE_COLUMN), "bar" if automatic else run[PRESSURE_UNIT]
    )
    if automatic and pressure.column and rev.is_pressure_column(pressure.column):
        pressure.read_field_in("kPa")
    content_column = run[CONTENT_FIELD] or find_column(columns, *rev.SUBSTANCE_COLUMNS)

    def build(source: Source) -> PipelineRupture:
        if content_column:
            _require_natural_gas(source, content_column)
        rupture = PipelineRupture(
            diameter.of(source),
            pressure.of(source),
            source.choice(GAS),
            source.number(PUMPED_INFLOW),
            source.number(SECTION_LENGTH),
        )
        if source.number(WIND_SPEED) < rupture.least_wind_m_s:
            source.assumed.append(WIND_SPEED.name.lower())
            least = format_number(rupture.least_wind_m_s, 1)
            source.warn(tr("The model does not hold in calmer air than {wind} m/s, so that wind is used.", wind=least))
        return rupture

    return build


def _require_natural_gas(source: Source, column: str) -> None:
    content = source.cell(column)
    if others := rev.other_substances(content):
        raise InputError(
            tr(
                "The pipeline carries {content} (field '{field}'), not natural gas.",
                content=quoted(", ".join(others)),
                field=column,
            )
        )
    if not parse_list(content):
        source.assumed.append("substance")


JOB = fire_job(
    model=PipelineRupture,
    title=translatable("Pipeline"),
    explanation=(
        translatable(
            "Draws the fire focus area along natural-gas pipelines of 50 to 1500 mm and 16 to 200 barg, for a "
            "full rupture that ignites at once."
        ),
        translatable(
            "Give the diameter and the pressure as numbers or as fields; a number beside a field fills that field's "
            "gaps. A layer from the REV needs neither. Pipelines that carry something else are skipped, and those "
            "of any status are computed."
        ),
        translatable(
            "The model is fitted to Safeti-NL's results for four accidents with pipes of 400 to 743 mm and 27 to "
            "64 barg. It assumes that no valve closes, and that no compressor adds gas unless you give an inflow."
        ),
    ),
    source=INPUT,
    parameters=(
        *with_fields(DIAMETER, advanced=False),
        DIAMETER_UNIT,
        *with_fields(PRESSURE, advanced=False),
        PRESSURE_UNIT,
        *with_fields(GAS, PUMPED_INFLOW, SECTION_LENGTH),
        CONTENT_FIELD,
    ),
    prepare=_prepare,
)

"""Focus areas along natural-gas pipelines."""

from __future__ import annotations

from ...engine.fires import pipeline as model
from ...engine.fires.pipeline import PipelineRupture
from ...engine.language import format_number, translatable
from ...engine.natural_gas import GAS_LABELS
from ...inputs.findings import Phrase
from ...inputs.registers import rev
from ...jobs.job import Run
from ...jobs.parameters import LINES, Choice, Column, LayerInput, Number, with_fields
from ..steps.fire_job import WIND_SPEED, FireBuilder, fire_job
from ..steps.pipe_columns import Bore, Content, Measure
from ..steps.sources import Source

INPUT = LayerInput("INPUT", translatable("Pipelines"), dimensions=(LINES,), usual_names=("input", "pipelines"))
DIAMETER_UNIT = Choice(
    "DIAMETER_UNIT", translatable("Unit of the diameter"), options={unit: unit for unit in ("mm", "inch", "m", "cm")}
)
DIAMETER = Number("DIAMETER", quantity=model.DIAMETER, unit_by=DIAMETER_UNIT)
PRESSURE_UNIT = Choice(
    "PRESSURE_UNIT",
    translatable("Unit of the pressure"),
    options={
        "automatic": translatable("Automatic: kPa for the REV's field, else bar"),
        **{unit: unit for unit in ("bar", "kPa", "MPa", "psi", "Pa")},
    },
)
PRESSURE = Number("PRESSURE", translatable("Gauge pressure"), quantity=model.PRESSURE, unit_by=PRESSURE_UNIT)
GAS = Choice("GAS", translatable("Gas"), advanced=True, options=GAS_LABELS)
PUMPED_INFLOW = Number("PUMPED_INFLOW", advanced=True, quantity=model.PUMPED_INFLOW)
SECTION_LENGTH = Number("SECTION_LENGTH", advanced=True, quantity=model.SECTION_LENGTH)
CONTENT_FIELD = Column("CONTENT_FIELD", translatable("Field that says what the pipeline carries"), advanced=True)


def _prepare(run: Run) -> FireBuilder:
    layer = run.need(INPUT)
    bore, pressure = Bore(run, layer, DIAMETER), Measure(run, layer, PRESSURE, rev.PRESSURE_COLUMNS, "bar")
    content = Content(run, layer, run[CONTENT_FIELD])

    def build(source: Source) -> PipelineRupture:
        content.require_natural_gas(source)
        rupture = PipelineRupture(
            bore.mm(source),
            pressure.of(source)[0],
            source.choice(GAS),
            source.number(PUMPED_INFLOW),
            source.number(SECTION_LENGTH),
        )
        if source.number(WIND_SPEED) < rupture.least_wind_m_s:
            source.assumed.append(WIND_SPEED.name.lower())
            least = format_number(rupture.least_wind_m_s, 1)
            phrase = Phrase("The model does not hold in calmer air than {wind} m/s, so that wind is used.", wind=least)
            source.assume("least_wind", phrase)
        return rupture

    return build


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

"""A report that can go with a council paper."""

from __future__ import annotations

from ...document.blocks import Document
from ...engine.language import tr, translatable
from ...jobs.job import PLANNING_GROUP, Job, Results, Run
from ...jobs.outputs import DocumentOutput
from ...jobs.parameters import Text
from . import appendix, conclusion, figures, tables
from .facts import LAYER_PARAMETERS, gather

TITLE = Text("TITLE", translatable("Title"))
HTML = DocumentOutput("OUTPUT", translatable("Report"), "html")
PDF = DocumentOutput("PDF", translatable("Report as PDF"), "pdf", optional=True)


def _compute(run: Run) -> Results:
    facts = gather(run, run.progress.part(0, 0.6))
    sections = (
        conclusion.section,
        figures.map_section,
        tables.distance_section,
        figures.heat_figures,
        tables.building_section,
        figures.deaths_section,
        tables.zoning_section,
        appendix.section,
    )
    blocks = []
    for done, section in enumerate(sections):
        run.progress.part(0.6, 1)(done, len(sections))
        blocks += section(facts)
    run.summary += conclusion.statements(facts)
    document = Document(run[TITLE] or tr("Fire focus areas"), blocks)
    return {HTML.name: document, PDF.name: document}


JOB = Job(
    "report",
    translatable("Report"),
    PLANNING_GROUP,
    (
        translatable(
            "Writes one self-contained page and a PDF: the conclusion, a map, the distances, charts, the buildings "
            "and occupants, the zoning verdicts, and the inputs and assumptions."
        ),
        translatable(
            "Choose the layers of earlier runs. Each optional layer adds its section, and districts divide the "
            "counts. What those runs left out or assumed comes along with their layers."
        ),
    ),
    (TITLE, *LAYER_PARAMETERS),
    (HTML, PDF),
    _compute,
)

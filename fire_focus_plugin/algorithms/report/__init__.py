"""A report that can go with a council paper."""

from __future__ import annotations

import time
from collections.abc import Callable
from functools import partial

from ...document.blocks import Block, Document, TitleBlock
from ...engine.language import tr, translatable
from ...inputs.record import download_record
from ...jobs.job import PLANNING_GROUP, Job, Results, Run
from ...jobs.outputs import DocumentOutput
from ...jobs.parameters import MapInput, Text
from . import appendix, buildings, charts, conclusion, maps, smoke, tables, toll
from .appendix import date_in_words, saved_at
from .facts import LATER_PARAMETERS, LAYER_PARAMETERS, Facts, gather

TITLE = Text("TITLE", translatable("Title"))
AUTHOR = Text("AUTHOR", translatable("Author"))
CASE = Text("CASE", translatable("Case number"))
BACKGROUND = MapInput("BACKGROUND", translatable("Background for the report's maps"))
HTML = DocumentOutput("OUTPUT", translatable("Report"), "html")
PDF = DocumentOutput("PDF", translatable("Report as PDF"), "pdf", optional=True)
ODT = DocumentOutput("ODT", translatable("Report as ODT, to edit in Word"), "odt", optional=True)


def _compute(run: Run) -> Results:
    facts = gather(run, run.progress.part(0, 0.6))
    sections: tuple[Callable[[Facts], list[Block]], ...] = (
        conclusion.section,
        partial(maps.section, background=run[BACKGROUND], progress=run.progress.part(0.6, 0.6)),
        tables.zoning_section,
        toll.section,
        charts.deaths_along_routes,
        buildings.section,
        tables.distance_section,
        charts.heat_figures,
        smoke.section,
        appendix.section,
    )
    blocks: list[Block] = [_title_block(run, facts)]
    for done, section in enumerate(sections):
        run.progress.part(0.6, 1)(done, len(sections))
        blocks += section(facts)
    run.summary += conclusion.statements(facts)
    document = Document(run[TITLE] or tr("Fire focus areas"), blocks)
    return dict.fromkeys((HTML.name, PDF.name, ODT.name), document)


def _title_block(run: Run, facts: Facts) -> TitleBlock:
    items = [(each.title, text) for each in (CASE, AUTHOR) if (text := run[each])]
    items.append((tr("Date"), date_in_words(time.time())))
    for label, is_fetched in ((tr("Data downloaded"), True), (tr("Data files dated"), False)):
        layers = [layer for _, layer in facts.layers if bool(download_record(layer)) == is_fetched]
        if dates := sorted(filter(None, map(saved_at, layers))):
            first, last = date_in_words(dates[0]), date_in_words(dates[-1])
            items.append((label, first if first == last else tr("{low} to {high}", low=first, high=last)))
    return TitleBlock(items)


JOB = Job(
    "report",
    translatable("Report"),
    PLANNING_GROUP,
    (
        translatable(
            "Writes one self-contained page, a PDF and an ODT: the conclusion, maps, the distances, charts, the "
            "buildings and occupants, the zoning verdicts, and the inputs and assumptions."
        ),
        translatable(
            "Choose the layers of earlier runs. Each optional layer adds its section, and districts divide the "
            "counts. What those runs left out or assumed comes along with their layers. The zones and the buildings "
            "of Warehouse smoke go with those of the heat."
        ),
        translatable(
            "With an area, only what can affect it is shown. Buildings give the maps their context, and are counted "
            "for any fire that the exposed buildings leave out. Units give the addresses."
        ),
    ),
    (TITLE, *LAYER_PARAMETERS, *LATER_PARAMETERS, AUTHOR, CASE, BACKGROUND),
    (HTML, PDF, ODT),
    _compute,
)

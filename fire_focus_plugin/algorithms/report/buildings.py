"""The report's section on buildings. Its counts are the layers' counts."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...document.blocks import Block, Grid, Heading, Paragraph
from ...engine.arrays import Mask
from ...engine.language import format_number, tr
from ..steps.result_codes import IGNITIONS, VULNERABILITIES
from ..steps.wording import metres
from .facts import Facts
from .rows import Rows, total

_LISTED_BUILDINGS = 200


def section(facts: Facts) -> list[Block]:
    exposure = facts.exposure
    if not exposure:
        return []
    uses = [tr("Mixed use") if "," in use else use or tr("No use, or unknown") for use in exposure["use"]]
    classes = [tr(VULNERABILITIES.get(code, VULNERABILITIES["unknown"])) for code in exposure["vuln"]]
    blocks: list[Block] = [
        Heading(tr("Buildings and occupants")),
        Paragraph(
            tr(
                "Buildings that touch a zone or can ignite: {count}. Of these, {ignite} would ignite in the fire that "
                "is worst for them. The occupants are estimates from use and floor area. They are the people along the "
                "whole zone: one fire reaches only some of them.",
                count=len(exposure),
                ignite=format_number((exposure["ignition"] != "none").sum()),
            )
        ),
        _occupants_by(tr("Use"), uses, exposure),
        _occupants_by(tr("Vulnerability"), classes, exposure, order=[tr(label) for label in VULNERABILITIES.values()]),
    ]
    if facts.district_of is not None:
        blocks.append(_occupants_by(tr("District"), facts.district_of, exposure))
    return blocks + _very_vulnerable(facts, exposure)


def _very_vulnerable(facts: Facts, exposure: Rows) -> list[Block]:
    rows = sorted(np.flatnonzero(exposure["vuln"] == "very").tolist(), key=exposure["dist_m"].__getitem__)
    heading = Heading(tr("Very vulnerable buildings"), 3)
    if not rows:
        return [heading, Paragraph(tr("None of these buildings is known to be very vulnerable."))]
    has_address = any(facts.addresses.values())
    header = [tr("Building id"), *[tr("Address")] * has_address, tr("Use"), tr("Ignition")]
    cells = [
        [
            exposure.names[row],
            *[facts.addresses.get(row, "")] * has_address,
            exposure["use"][row].replace(",", ", "),
            tr(IGNITIONS.get(exposure["ignition"][row], VULNERABILITIES["unknown"])),
            *(total(exposure[name][[row]]) for name in ("occ_day", "occ_night")),
            metres(exposure["dist_m"][row]),
        ]
        for row in rows[:_LISTED_BUILDINGS]
    ]
    numbers = [tr("People by day"), tr("People at night"), tr("Distance to the source")]
    blocks: list[Block] = [heading, Grid([*header, *numbers], cells, text_columns=len(header))]
    if farther := len(rows) - len(cells):
        blocks.append(Paragraph(tr("The layer has {count} more, farther away.", count=farther)))
    return blocks


def _occupants_by(title: str, labels: Sequence[str], exposure: Rows, order: Sequence[str] = ()) -> Grid:
    titles = {"flux": tr("Buildings in flux zone"), "dose": tr("Buildings in dose zone")}
    if (exposure["in_legal"] != "").any():
        titles["legal"] = tr("Buildings in official zone")
    zones = list(map(exposure.inside, titles))

    def cells(among: Mask) -> list[str]:
        return [
            cell
            for inside in (among & zone for zone in zones)
            for cell in (
                format_number(inside.sum()),
                total(exposure["occ_day"][inside]),
                total(exposure["occ_night"][inside]),
            )
        ]

    names, group = np.unique(np.array(labels, dtype=str), return_inverse=True)
    ranks = [order.index(name) if order else -(zones[0] & (group == number)).sum() for number, name in enumerate(names)]
    rows = [[str(names[number]), *cells(group == number)] for number in np.argsort(ranks, kind="stable").tolist()]
    people = (tr("People by day"), tr("People at night"))
    header = [title, *(cell for zone in titles.values() for cell in (zone, *people))]
    return Grid(header, rows, total=[tr("Total"), *cells(np.ones(len(exposure), bool))])

"""The deaths in a single fire, today and with the plan."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...analysis.hotspots import ESTIMATES, OUTDOORS, WITH_PLAN, likely_deaths, toll_range, with_plan
from ...document.blocks import Block, Grid, Heading, Paragraph
from ...engine.arrays import Floats, Mask
from ...engine.language import format_estimate, format_number, tr
from ...geometry.frame import LON_LAT, Frame, locate
from ...inputs.findings import Topic
from ..steps.wording import highest_range
from .facts import Facts
from .rows import Rows, total

_RD = "EPSG:28992"
_LISTED_SOURCES = 20


def has_plan(facts: Facts) -> bool:
    spots = facts.hotspots
    return spots is not None and (not np.isnan(spots["pmax_day"]).all() or _lacks_plan_people(facts))


def worst_place(spots: Rows) -> int:
    lower, upper = np.nan_to_num(toll_range(with_plan(spots)))
    return int(np.lexsort((lower, upper))[-1])


def coordinates(xy: Floats, frame: Frame) -> str:
    """In the Netherlands in RD, and elsewhere in degrees."""
    lon_lat = frame.unproject_xy(xy[None], LON_LAT)
    rd = frame.unproject_xy(xy[None], _RD)
    if np.isnan(locate(rd, _RD, frame.projector)).any():
        lon, lat = (format_number(degrees, 5) for degrees in lon_lat[0])
        return tr("latitude {latitude}, longitude {longitude}", latitude=lat, longitude=lon)
    return f"RD x {rd[0, 0]:.0f}, y {rd[0, 1]:.0f}"


def statements(facts: Facts, spots: Rows) -> list[str]:
    if np.isnan(toll_range(with_plan(spots))[1]).all():
        return [tr("The number of deaths is unknown, because the occupants are."), _ten_deaths(facts, spots)]
    sentences = [_today(spots), *([_after(facts, spots)] if has_plan(facts) else [])]
    if facts.gaps(Topic.SOURCES, Topic.ZONES):
        sentences.append(tr("The sources or their zones are incomplete, so the real figures may be much higher."))
    if np.nanmax(toll_range(with_plan(spots))[1]) > 0:
        sentences.append(
            tr(
                "The lower figure counts deaths outdoors and in buildings that catch fire; the upper one, the bounding "
                "estimate, lets everyone near the flame die. The test of ten or more deaths (Bkl 5.15) should use the "
                "upper one."
            )
        )
    return [" ".join(sentences), _ten_deaths(facts, spots)]


def _today(spots: Rows) -> str:
    lower, upper = toll_range(spots)
    if np.isnan(upper).all():
        return tr("The number of deaths is unknown, because the occupants are.")
    if not np.nanmax(upper):
        return tr("Today, a fire would kill none of the people who are counted.")
    return tr("Today, one fire in the worst place would cause {toll} deaths.", toll=highest_range(lower, upper))


def _after(facts: Facts, spots: Rows) -> str:
    after = with_plan(spots)
    toll, added = highest_range(*toll_range(after)), {name: after[name] - np.nan_to_num(spots[name]) for name in after}
    if not np.nan_to_num(toll_range(added)[1]).any():
        if _lacks_plan_people(facts):
            return tr("What the plan adds is unknown, because it gives no numbers of people.")
        return tr("The plan adds no deaths.")
    most = highest_range(*toll_range(added))
    if _lacks_plan_people(facts):
        return tr(
            "With the plan that is at least {toll}, and among the plan's own people at least {added}.",
            toll=toll,
            added=most,
        )
    return tr(
        "With the plan that is {toll}. Among the plan's own people, a fire "
        "in the place that is worst for them would cause {added}.",
        toll=toll,
        added=most,
    )


def _lacks_plan_people(facts: Facts) -> bool:
    return any(each.code in ("plan_people_unknown", "plan_people_unplaced") for each in facts.findings)


def _ten_deaths(facts: Facts, spots: Rows) -> str:
    many, undecided = (spots["ten_plus"] == 1).sum(), np.isnan(spots["ten_plus"]).sum()
    if not many:
        if undecided or facts.gaps(Topic.SOURCES, Topic.ZONES, Topic.PEOPLE):
            return tr(
                "Whether ten or more deaths are possible is unknown, because the data is incomplete. These figures "
                "count only what is known."
            )
        return tr("Ten or more deaths are possible nowhere, not even by the bounding estimate.")
    sentences = [
        tr(
            "Ten or more deaths are possible at {many} of the {count} {count:location|locations} examined.",
            many=format_number(many),
            count=len(spots),
        )
    ]
    if (likely := (spots["toll"] == "likely").sum()) == many:
        sentences.append(tr("The lower figure gets there too."))
    elif likely:
        sentences.append(
            tr("At {count} of those they are likely, since the lower figure gets there too.", count=likely)
        )
    elif (spots["toll"] != "").all():
        sentences.append(tr("Only the bounding estimate gets there."))
    if undecided:
        sentences.append(tr("At {count} more, the data is too incomplete to rule them out.", count=undecided))
    place = coordinates(spots.shapes.centres[worst_place(spots)], facts.stored.fires.frame)
    return " ".join([*sentences, tr("The worst place is at {place}.", place=place)])


def section(facts: Facts) -> list[Block]:
    spots = facts.hotspots
    if not spots:
        return []
    names = facts.source_by_fire_id
    source = np.array([names.get(each) or tr("Unknown") for each in spots["fire_id"]], dtype=object)
    situations: dict[str, Any] = {tr("Today"): spots}
    if has_plan(facts):
        situations[tr("With the plan")] = {name: spots[WITH_PLAN[name]] for name in (*ESTIMATES, *OUTDOORS)}
    worst_first = np.argsort(-np.nan_to_num(toll_range(with_plan(spots))[1]), kind="stable")
    listed = list(dict.fromkeys(source[worst_first]))[:_LISTED_SOURCES]
    rows = [
        [name, situation, *_cells(sums, source == name)] for name in listed for situation, sums in situations.items()
    ]
    header = [
        tr("Source"),
        tr("Situation"),
        tr("Deaths by day"),
        tr("Deaths at night"),
        tr("Outdoors by day"),
        tr("Outdoors at night"),
    ]
    return [
        Heading(tr("Deaths in a single fire")),
        Paragraph(
            tr(
                "A pipeline ruptures in one place, so deaths are counted for each location and never added along the "
                "line. Each figure is the highest at any location of its source; the deaths outdoors are part of the "
                "lower one. They say what a fire would do, not how likely it is."
            )
            + " "
            + tr(
                "The most existing buildings that one fire ignites: {number}.",
                number=total(np.fmax.reduce(spots["buildings"], keepdims=True)),
            )
        ),
        *[Paragraph(tr("The distances and deaths below are those of the heat alone."))] * bool(facts.smoke),
        Grid(header, rows, text_columns=2),
    ]


def _cells(sums: Any, among: Mask) -> list[str]:
    ranges = [
        highest_range(lower[among], np.fmax(lower, sums[bound])[among])
        for lower, bound in zip(likely_deaths(sums), ("max_day", "max_night"))
    ]
    return [*ranges, *(format_estimate(np.fmax.reduce(sums[name][among])) for name in OUTDOORS)]

"""Tables that follow from their sources' own equations, and so must match to the digit."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from fire_focus_plugin.engine import dose
from fire_focus_plugin.engine.dose import flux_to_ignite, time_to_ignition
from fire_focus_plugin.engine.occupants import DWELLING, OFFICE, Ignition, OccupantModel

from .comparison import Printed

_MODEL = OccupantModel()
_OCCUPANTS = (("dwelling by day", DWELLING, False), ("dwelling at night", DWELLING, True), ("office", OFFICE, False))


def rivm_table_7() -> list[Printed]:
    fluxes = (6, 8, 9, 10, 11, 13, 15, 20, 30, 40, 50, 60)
    columns = (
        ("RIVM", dose.RIVM_2024, "28200 3130 1760 1130 782 440 282 125 45 23 14 9"),
        ("DNV", dose.DNV, "17500 1940 273 54 22 12 8"),
        ("HSE", dose.HSE, "5090 346 64 18 9 6 4"),
    )
    return [
        Printed(
            f"{name} at {flux} kW/m²", float(time_to_ignition(flux, criterion)), time_s, 10 ** max(len(time_s) - 3, 0)
        )
        for name, criterion, times_s in columns
        for flux, time_s in zip(reversed(fluxes), reversed(times_s.split()))
    ]


def rivm_table_8() -> list[Printed]:
    rows = {20: "43", 60: "27", 600: "11.8", 1130: "10.0", 1800: "9.0", 3600: "7.8"}
    return [Printed(f"{duration_s} s", float(flux_to_ignite(duration_s)), flux) for duration_s, flux in rows.items()]


def rr084_table_4_4() -> list[Printed]:
    return [
        Printed(f"{name}, {ignition.name}", _MODEL.secondary_fire(building, ignition, engulfed=True), value)
        for name, building, values in (("dwelling", DWELLING, "0.2 0.43 0.66"), ("office", OFFICE, "0.2 0.46 0.73"))
        for ignition, value in zip(Ignition, values.split())
    ]


def rr084_table_5_5() -> list[Printed]:
    return [
        Printed(
            f"{name}, multi-point {multi}",
            100 * _MODEL.death_given_fire(building, multi_point=multi, night=night),
            value,
        )
        for multi, values in ((False, "2.1 6.2 0.6"), (True, "10.9 32.5 3.0"))
        for (name, building, night), value in zip(_OCCUPANTS, values.split())
    ]


def _deaths_pct(exterior: str, interior: str, *, engulfed: bool) -> list[Printed]:
    return [
        Printed(
            f"{name}, {ignition.name.lower()}",
            100 * _MODEL.death(building, ignition, engulfed=engulfed, night=night),
            value,
        )
        for ignition, values in ((Ignition.EXTERIOR, exterior), (Ignition.INTERIOR, interior))
        for (name, building, night), value in zip(_OCCUPANTS, values.split())
    ]


def rr084_table_6_1() -> list[Printed]:
    endless_s = 1e12
    interior_kw_m2 = float(flux_to_ignite(endless_s, dose.LAWSON_SIMMS_SPONTANEOUS))
    thresholds = [
        Printed(name, ours, value)
        for building, exterior, interior in ((DWELLING, "14.7", "31.2"), (OFFICE, "15.0", "41.3"))
        for name, ours, value in (
            ("exterior flux", float(flux_to_ignite(endless_s, building.exterior_criterion)), exterior),
            ("interior flux", interior_kw_m2 / building.glazing_transmission, interior),
        )
    ]
    return thresholds + _deaths_pct("0.6 1.8 0.2", "1.2 3.5 0.4", engulfed=False)


def rr084_table_6_2() -> list[Printed]:
    return _deaths_pct("4.7 14.0 1.4", "7.2 21.5 2.2", engulfed=True)


def _sensitivity(rows: list[tuple[dict[str, Any], bool, str]], *, engulfed: bool) -> list[Printed]:
    def death(changes: dict[str, Any], night: bool) -> float:
        of_model = {name: value for name, value in changes.items() if hasattr(_MODEL, name)}
        building = replace(DWELLING, **{name: value for name, value in changes.items() if name not in of_model})
        return replace(_MODEL, **of_model).death(building, Ignition.EXTERIOR, engulfed=engulfed, night=night)

    return [Printed(", ".join(changes) or "base case", death(changes, night), value) for changes, night, value in rows]


def rr084_table_6_3() -> list[Printed]:
    return _sensitivity(
        [
            ({}, False, "0.0059"),
            ({"spread_inward": 0.8}, False, "0.0094"),
            ({"escalation": 0.8}, False, "0.0083"),
            ({"spread_beyond_room": 0.4}, False, "0.0124"),
            ({"escape_attempt": 0.75}, False, "0.0139"),
            ({"escape_failure_day": 0.1}, False, "0.0103"),
            ({}, True, "0.0176"),
            ({"escape_failure_night": 0.4}, True, "0.0249"),
        ],
        engulfed=False,
    )


def rr084_table_6_4() -> list[Printed]:
    return _sensitivity(
        [
            ({}, False, "0.0467"),
            ({"flame_penetration": 0.5}, False, "0.0700"),
            ({"spread_inward": 0.8}, False, "0.0616"),
            ({"escalation": 0.8}, False, "0.0567"),
            ({"multi_point_spread": 0.9}, False, "0.0420"),
            ({"escape_attempt": 0.75}, False, "0.1102"),
            ({"escape_failure_day": 0.1}, False, "0.0813"),
            ({}, True, "0.1391"),
            ({"escape_failure_night": 0.4}, True, "0.1969"),
        ],
        engulfed=True,
    )


TABLES = {
    "RIVM Table 7": rivm_table_7,
    "RIVM Table 8": rivm_table_8,
    "RR084 Table 4.4": rr084_table_4_4,
    "RR084 Table 5.5": rr084_table_5_5,
    "RR084 Table 6.1": rr084_table_6_1,
    "RR084 Table 6.2": rr084_table_6_2,
    "RR084 Table 6.3": rr084_table_6_3,
    "RR084 Table 6.4": rr084_table_6_4,
}

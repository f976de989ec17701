"""A table's doubts reach the user of a run."""

from tests.helpers import layer, run


def test_gaps_in_a_heat_table_are_warned_of(tmp_path):
    table = tmp_path / "heat.csv"
    table.write_text("distance_m,0-20,60-600\n0,,50\n10,45,45\n100,0,0\n")
    done = run("heattable", INPUT=layer(("POINT(505 0)", {})), TABLE=table)
    assert done["FIRES"][0]["flux_m"] == 80
    assert done.warned("has no step for 20-60 s")
    assert done.warned("nearest the source are empty")

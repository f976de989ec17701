"""One job made of others, in memory."""

import pytest

from fire_focus_plugin import standalone as fire_focus
from fire_focus_plugin.algorithms import JOBS
from fire_focus_plugin.algorithms.steps.survey import BUILDINGS
from fire_focus_plugin.jobs.job import Job
from fire_focus_plugin.jobs.step import run_step
from fire_focus_plugin.standalone import Result, functions
from fire_focus_plugin.standalone.layers import FrameLayer, open_layer

pytestmark = pytest.mark.filterwarnings("ignore::fire_focus_plugin.standalone.FireFocusWarning")


def test_steps_in_memory_give_the_separate_results_and_read_the_buildings_once(pipes, homes, monkeypatch):
    pipes = pipes.iloc[[0, 0]].assign(d=[400, None]).set_axis([1, 2])
    plan = homes[:2].set_geometry(homes[:2].buffer(400)).assign(functie="wonen")
    fires = fire_focus.pipeline(pipes, diameter_field="d", pressure=60)
    expected = {
        "exposure": fire_focus.exposure(fires.fires, buildings=homes),
        "hotspots": fire_focus.hotspots(fires.fires, buildings=homes),
        "zoningcheck": fire_focus.zoningcheck(plan, zones=fires.zones, fires=fires.fires),
    }
    steps, reads, read = {}, [], FrameLayer.read
    monkeypatch.setattr(FrameLayer, "read", lambda layer, boxes=None: reads.append(layer.name) or read(layer, boxes))

    def compute(run):
        def step(name, **given):
            steps[name] = run_step(run, JOBS[name], given, run.progress)
            return steps[name].layers

        first = step("pipeline", INPUT=open_layer(pipes, "INPUT"), DIAMETER_FIELD="d", PRESSURE=60)
        shared = {"FIRES": [first["FIRES"]], "BUILDINGS": run[BUILDINGS], "ZONES": [first["OUTPUT"]]}
        step(
            "report",
            **{**shared, "BUILDINGS": None},
            EXPOSURE=step("exposure", **shared)["OUTPUT"],
            HOTSPOTS=step("hotspots", **shared)["OUTPUT"],
            ZONING=step("zoningcheck", **shared, PLAN=open_layer(plan, "PLAN"))["OUTPUT"],
        )
        return {}

    log = functions._Collected(None)
    functions.run_job(Job("all", "", "", (), (BUILDINGS,), (), compute), {"buildings": homes}, log)

    assert reads.count("buildings") == 1
    assert len(log.warnings) == len(set(log.warnings))
    assert sum("Skipped: 1 of 2" in warning for warning in log.warnings) == 1
    results = {name: Result.of(JOBS[name], step.results, step.summary) for name, step in steps.items()}
    layers = {}
    for name, layer in (("exposure", "exposure"), ("hotspots", "hotspots"), ("zoningcheck", "zoning")):
        ours, layers[layer] = getattr(results[name], layer), getattr(expected[name], layer)
        assert ours.equals(layers[layer])
        assert ours.attrs == layers[layer].attrs
    assert results["report"].summary == fire_focus.report(fires.fires, zones=fires.zones, **layers).summary

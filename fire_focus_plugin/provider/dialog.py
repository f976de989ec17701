"""Processing's own dialog, with honest labels."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingAlgorithm

from ..jobs.job import ASSESSMENT_GROUP, Job
from ..jobs.parameters import Choice, Number, Parameter

_NEEDED_TO_ASSESS = ("PLAN", "PIPELINES", "BUILDINGS")


def make_dialog(algorithm: QgsProcessingAlgorithm, job: Job, parent: Any) -> Any:
    """A value that a field or another parameter may supply is optional to Processing, but it is still needed."""
    from processing.gui.AlgorithmDialog import AlgorithmDialog  # noqa: PLC0415  # only the application has it

    dialog = AlgorithmDialog(algorithm.create(), parent=parent)
    for parameter in job.parameters:
        wrapper = dialog.mainWidget().wrappers.get(parameter.name)
        if _is_needed(parameter, job) and wrapper is not None and (label := wrapper.wrappedLabel()) is not None:
            label.setText(parameter.title)
    return dialog


def _is_needed(parameter: Parameter[Any], job: Job) -> bool:
    if isinstance(parameter, (Number, Choice)):
        return not parameter.advanced or parameter.default_value is not None
    return job.group == ASSESSMENT_GROUP and parameter.name in _NEEDED_TO_ASSESS

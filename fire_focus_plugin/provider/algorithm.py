"""A job as a Processing algorithm."""

from __future__ import annotations

from html import escape
from typing import Any

from qgis.core import Qgis, QgsProcessingAlgorithm, QgsProcessingContext, QgsProcessingException, QgsProcessingFeedback
from qgis.PyQt.QtGui import QIcon

from ..engine.errors import CancelledError, InputError
from ..engine.language import tr
from ..inputs.layer import Progress
from ..inputs.resources import RESOURCES
from ..jobs.job import Job, Run
from ..jobs.outputs import NumberOutput
from ..jobs.versions import software
from . import parameters as dialog
from .projector import QgisProjector
from .results import write_results

ICON = RESOURCES / "icon.svg"

_COMPUTING_SHARE = 0.7  # of the progress bar; writing takes the rest


class JobAlgorithm(QgsProcessingAlgorithm):
    def __init__(self, job: Job) -> None:
        super().__init__()
        self._job = job

    def createInstance(self) -> JobAlgorithm:
        return JobAlgorithm(self._job)

    def name(self) -> str:
        return self._job.id

    def displayName(self) -> str:
        return tr(self._job.title)

    def group(self) -> str:
        return tr(self._job.group)

    def groupId(self) -> str:
        return self._job.group.lower()

    def icon(self) -> QIcon:
        return QIcon(str(ICON))

    def svgIconPath(self) -> str:
        return str(ICON)

    def shortHelpString(self) -> str:
        return "\n".join(escape(tr(paragraph), quote=False) for paragraph in self._job.explanation)

    def initAlgorithm(self, _configuration: object = None) -> None:
        for parameter in self._job.parameters:
            self.addParameter(dialog.definition(parameter))
        for output in self._job.outputs:
            if isinstance(output, NumberOutput):
                self.addOutput(dialog.number_output(output))
            else:
                self.addParameter(dialog.destination(output))

    def checkParameterValues(self, parameters: dict[str, Any], context: QgsProcessingContext) -> tuple[bool, str]:
        """QGIS would refuse a number out of range too, but without saying what the range is."""
        try:
            dialog.check_numbers(self._job, parameters)
        except InputError as error:
            return False, str(error)
        return super().checkParameterValues(parameters, context)

    def processAlgorithm(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback | None
    ) -> dict[str, Any]:
        log = _Log(feedback or QgsProcessingFeedback())
        progress = Progress(log)
        try:
            given = dialog.read_values(self, self._job, parameters, context)
            projector = QgisProjector(context.transformContext())
            run = Run(self._job, given, projector, progress.part(0, _COMPUTING_SHARE), software("QGIS", Qgis.version()))
            results = run.results()
            written = write_results(self, self._job, results, parameters, context, progress.part(_COMPUTING_SHARE, 1))
        except InputError as error:
            raise QgsProcessingException(str(error)) from None
        except CancelledError:
            raise QgsProcessingException(tr("Cancelled.")) from None
        log.show_progress(1)
        for line in run.summary:
            log.info(line)
        return written


class _Log:
    def __init__(self, feedback: QgsProcessingFeedback) -> None:
        self._feedback = feedback
        self._percent = 0

    def info(self, message: str) -> None:
        self._feedback.pushInfo(message)

    def warn(self, message: str) -> None:
        self._feedback.pushWarning(message)

    def show_progress(self, fraction: float) -> None:
        if int(100 * fraction) > self._percent:
            self._percent = int(100 * fraction)
            self._feedback.setProgress(self._percent)

    def is_cancelled(self) -> bool:
        return self._feedback.isCanceled()

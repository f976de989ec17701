"""A run's layers as one group in the project, which a rerun updates."""

from __future__ import annotations

import uuid

from qgis.core import QgsLayerTreeGroup, QgsLayerTreeLayer, QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QTimer

_DRAWING_ORDER = (
    *("area", "official_zones", "pand", "verblijfsobject", "pipelines"),
    *("zones", "overlap", "zoning", "exposure", "fires", "skipped", "hotspots", "emissions"),
)
_RANK, _RUN, _GROUP = "fire_focus/rank", "fire_focus/run", "fire_focus/group"


def rank_of(layer_name: str) -> int:
    """Higher ranks are drawn on top."""
    return _DRAWING_ORDER.index(layer_name) if layer_name in _DRAWING_ORDER else -1


class RunGroup:
    """A group that the user has renamed is no longer ours, so that is the way to keep an earlier result."""

    def __init__(self, name: str) -> None:
        self._name, self._run = name, uuid.uuid4().hex
        self._layers: dict[str, int] = {}  # ranks by id

    def take(self, project: QgsProject, layer: QgsVectorLayer, rank: int) -> None:
        layer.setCustomProperty(_RUN, self._run)
        self._layers[layer.id()] = rank
        self._place(project, layer, rank)
        if len(self._layers) == 1:
            # Once Processing has loaded all the layers, and no longer holds any.
            QTimer.singleShot(0, lambda: self._tidy(project))

    def _find(self, project: QgsProject) -> QgsLayerTreeGroup | None:
        groups = project.layerTreeRoot().findGroups(True)
        return next((each for each in groups if each.name() == self._name and each.customProperty(_GROUP)), None)

    def _place(self, project: QgsProject, layer: QgsVectorLayer, rank: int) -> None:
        """A layer that was placed before stays where the user has it."""
        node = project.layerTreeRoot().findLayer(layer)
        if node is None or layer.customProperty(_RANK) is not None:
            return
        layer.setCustomProperty(_RANK, rank)
        if (group := self._find(project)) is None:
            group = project.layerTreeRoot().insertGroup(0, self._name)
            group.setCustomProperty(_GROUP, True)
        ranks = [
            each.layer().customProperty(_RANK) if isinstance(each, QgsLayerTreeLayer) and each.layer() else None
            for each in group.children()
        ]
        lower = (position for position, other in enumerate(ranks) if other is not None and int(other) < rank)
        group.insertLayer(next(lower, len(ranks)), layer)
        node.parent().removeChildNode(node)

    def _tidy(self, project: QgsProject) -> None:
        for layer_id, rank in self._layers.items():
            if (layer := project.mapLayer(layer_id)) is None:
                continue
            if layer.featureCount() or layer.isEditable():
                self._place(project, layer, rank)
            else:
                project.removeMapLayer(layer_id)
        if (group := self._find(project)) is None:
            return
        layers = [node.layer() for node in group.findLayers() if node.layer()]
        project.removeMapLayers(
            [
                each.id()
                for each in layers
                if each.customProperty(_RUN) not in (None, self._run) and not each.isEditable()
            ]
        )
        if not group.children():
            group.parent().removeChildNode(group)

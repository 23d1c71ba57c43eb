"""Registers the Processing provider and the menu."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsApplication

from .ui.processing.provider import Provider


class CorridorReviewPlugin:
    def __init__(self, iface: Any) -> None:
        self.iface = iface
        self.provider: Provider | None = None
        self.menu: Any = None

    def initProcessing(self) -> None:
        if self.provider is None:
            self.provider = Provider()
            QgsApplication.processingRegistry().addProvider(self.provider)

    def initGui(self) -> None:
        from .ui.menu import Menu

        self.initProcessing()
        self.menu = Menu(self.iface)

    def unload(self) -> None:
        if self.menu:
            self.menu.remove()
        if self.provider:
            QgsApplication.processingRegistry().removeProvider(self.provider)
        self.menu = self.provider = None

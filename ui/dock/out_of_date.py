"""The row that the dock shows while its findings are not those of the centreline."""

from __future__ import annotations

from qgis.PyQt.QtWidgets import QHBoxLayout, QPushButton, QWidget

from ...gis.wording.language import tr
from ...gis.wording.words import TINTS
from .. import widgets


class OutOfDate(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.words, self.button = widgets.plain_label(), QPushButton(tr("Update"))
        self.words.setStyleSheet(f"background: {TINTS['warn']}; color: #222222; padding: 0 4px")
        self.button.setToolTip(tr("Review the centreline as it now is, into this file"))
        widgets.boxed(QHBoxLayout(self), (self.words, 1), self.button)
        self.hide()

    def tell(self, words: str) -> None:
        """It is hidden if they are empty."""
        self.words.setText(words)
        self.setVisible(bool(words))

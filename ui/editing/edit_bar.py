"""The row of controls that the dock shows while a design is edited."""

from __future__ import annotations

from html import escape

from qgis.PyQt.QtWidgets import QHBoxLayout, QMenu, QSizePolicy, QToolButton, QWidget

from ...gis.wording.language import tr
from ...gis.wording.words import TINTS
from .. import widgets


class EditBar(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.undo = widgets.tool("/mActionUndo.svg", tr("Undo"))
        self.redo = widgets.tool("/mActionRedo.svg", tr("Redo"))
        self.on_map = widgets.tool("/mActionVertexTool.svg", tr("Edit the PIs on the map"))
        self.on_map.setCheckable(True)
        self.copy = widgets.tool(
            "/mActionDuplicateFeature.svg", tr("Keep a copy as an alternative")
        )
        self.remove = widgets.tool("/mActionDeleteSelected.svg", tr("Remove this route"))
        self.write = widgets.tool("/mActionFileSaveAs.svg", tr("Export the PI and PVI tables"))
        self.read = widgets.tool("/mActionFileOpen.svg", tr("Read a PI or PVI table back"))
        self.mend = QToolButton()
        self.mend.setText(tr("Mend"))
        self.mend.setToolTip(tr("Make the least change to the design that clears its failures"))
        self.mend.setPopupMode(QToolButton.ToolButtonPopupMode.MenuButtonPopup)
        self.mend.setMenu(QMenu(self.mend))
        self.mend_plan = self.mend.menu().addAction(tr("Mend only the plan"))
        self.mend_profile = self.mend.menu().addAction(tr("Mend only the profile"))
        self.message, self.totals = (widgets.plain_label(wrap=False) for _ in range(2))
        self.message.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self.totals.setContentsMargins(0, 0, 6, 0)
        icons = self.undo, self.redo, self.on_map, self.copy, self.remove, self.write, self.read
        widgets.boxed(QHBoxLayout(self), *icons, self.mend, (self.message, 1), self.totals)
        self.hide()

    def tell(self, text: str, is_refusal: bool = False) -> None:
        tint = f"background: {TINTS['fail']}; color: #222222;" if is_refusal else ""
        self.message.setText(text)
        self.message.setToolTip(text and f"<qt>{escape(text)}</qt>")
        self.message.setStyleSheet(f"{tint} padding: 0 4px")

"""Ties the chart, the findings, the routes and the map together."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from qgis.core import QgsProject
from qgis.gui import QgisInterface, QgsDockWidget
from qgis.PyQt.QtCore import QTimer, pyqtSignal
from qgis.PyQt.QtWidgets import (
    QFileDialog,
    QPlainTextEdit,
    QSizePolicy,
    QSplitter,
    QStackedWidget,
    QTabWidget,
    QVBoxLayout,
    QWidget,
)

from ...core.base.errors import InputError
from ...core.standards.costs import Weights
from ...gis.chart.data import RouteData
from ...gis.map.layers import load_review, refresh, reviews_in
from ...gis.store.connections import reusing_connections
from ...gis.store.saved_review import SavedReview
from ...gis.wording.language import interface_language, say, tr
from .. import widgets
from ..editing.edit_bar import EditBar
from ..editing.editor import Editor
from ..export_dialog import ExportDialog
from .banner import Banner
from .chart_view import ChartView
from .choices import Choices
from .contents import Contents
from .findings_panel import FindingsPanel
from .live import LiveReview
from .map_clicks import MapClicks
from .map_link import MapLink
from .out_of_date import OutOfDate
from .readout import checks_text, values_at
from .routes_panel import ComparisonView, RoutesPanel
from .section_view import SectionView
from .toolbar import Toolbar
from .totals import Totals


class ReviewDock(QgsDockWidget):
    """`shown` is sent whenever a route has been read from the review, or there is none."""

    shown = pyqtSignal()

    def __init__(self, iface: QgisInterface) -> None:
        super().__init__("Corridor Review", iface.mainWindow())
        self.setObjectName("CorridorReviewDock")
        self._iface = iface
        self.review: SavedReview | None = None
        self.bar, self.chart, self.comparison = Toolbar(), ChartView(), ComparisonView()
        self.findings, self.routes, self.checks = FindingsPanel(), RoutesPanel(), QPlainTextEdit()
        self.section, self.banner, self.contents = SectionView(), Banner(), Contents()
        self.by_rule, self.by_route = Totals("by_rule"), Totals("by_route")
        self.clicks = MapClicks(iface.mapCanvas(), self)
        self.checks.setReadOnly(True)
        self.readout = widgets.plain_label(wrap=False)
        self.map, self.live = MapLink(iface.mapCanvas(), self), LiveReview(self)
        # Layers come and go in bursts, and are not all there until the burst is over.
        self._settled = QTimer(self)
        self._settled.setSingleShot(True)
        self.edit_bar, self.out_of_date = EditBar(), OutOfDate()
        self._lay_out()
        self.editor = Editor(self, iface.mapCanvas())
        self._choices = Choices(self)
        self._connect()

    @property
    def is_network(self) -> bool:
        return bool(self.review and self.review.is_network)

    def _lay_out(self) -> None:
        self.tabs, self._charts = QTabWidget(), QStackedWidget()
        for panel, title in (
            (self.findings, tr("Sites")),
            (self.routes, tr("Routes")),
            (self.by_rule, tr("By rule")),
            (self.by_route, tr("By route")),
            (self.checks, tr("Checks")),
            (self.section, tr("Cross-section")),
        ):
            self.tabs.addTab(panel, title)
        self.tabs.setDocumentMode(True)
        self._charts.addWidget(self.chart)
        self._charts.addWidget(self.comparison)
        self.readout.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        splitter, body = QSplitter(), QWidget()
        splitter.addWidget(self._charts)
        splitter.addWidget(self.tabs)
        splitter.setSizes([5000, 5000])
        rows = self.bar, self.edit_bar, self.out_of_date, self.banner
        widgets.boxed(QVBoxLayout(body), *rows, (splitter, 1), self.readout)
        self.setWidget(body)

    def _connect(self) -> None:
        bar = self.bar
        bar.review.currentIndexChanged.connect(lambda: self._read(Path(bar.review.currentData())))
        bar.route.currentIndexChanged.connect(lambda: self._show_route())
        bar.direction.currentIndexChanged.connect(
            lambda: self.chart.change(direction=bar.direction.currentData())
        )
        bar.speed.currentIndexChanged.connect(
            lambda: self.live.request(SPEED=bar.speed.currentData())
        )
        bar.live.toggled.connect(self._set_live)
        bar.panels_changed.connect(lambda panels: self.chart.change(panels=panels))
        bar.whole.clicked.connect(self._show_whole)
        bar.save.clicked.connect(self._save_chart)
        bar.export.clicked.connect(self._export)
        self.tabs.currentChanged.connect(
            lambda: self._charts.setCurrentIndex(int(self.tabs.currentWidget() is self.routes))
        )
        self.chart.hovered.connect(self._hover)
        self.map.hovered.connect(self._hover)
        self.banner.opened.connect(lambda: self.tabs.setCurrentWidget(self.checks))
        self.routes.weighed.connect(self._reweigh)
        self.live.updated.connect(self.reload)
        self.live.status.connect(self._show_standing)
        self.out_of_date.button.clicked.connect(lambda: self.live.request())
        self.closed.connect(self.map.clear)
        self._settled.timeout.connect(self.follow_project)
        for signal in self._project_signals():
            signal.connect(self._project_changed)

    def _project_signals(self) -> tuple[Any, ...]:
        return QgsProject.instance().layersRemoved, QgsProject.instance().layersAdded

    def shut_down(self) -> None:
        self._settled.stop()
        self.editor.shut_down()
        for signal in self._project_signals():
            signal.disconnect(self._project_changed)
        self.live.watch(None)
        self.map.remove()
        self.clicks.remove()

    def open_review(self, path: Path, keep_view: bool = False) -> None:
        """Put a review on the map, and show it."""
        project, review = QgsProject.instance(), SavedReview(path, interface_language())
        review.check_rows()
        is_new = path.resolve() not in reviews_in(project)
        # In format 1, a layer of that name is the user's own.
        tables = review.table_names - ({"sites"} if review.format == 1 else set())
        load_review(project, path, tables, review.is_network)
        self._read(path.resolve())
        if is_new and not keep_view:
            self._fit_panels()
            self.tabs.setCurrentWidget(self.findings)
            # The map has its final size only once the dock has taken its share of the window.
            QTimer.singleShot(0, self.map.zoom_to_routes)

    def follow_project(self) -> None:
        """Show a review that is on the map, if the one on show has left it."""
        paths = reviews_in(QgsProject.instance())
        if self.review and self.review.path in paths:
            self._list_reviews()
            self.live.watch(self.review)
        else:
            self._read(paths[0] if paths else None)

    def _project_changed(self) -> None:
        self._settled.start(0)

    @contextmanager
    def reporting(self) -> Iterator[None]:
        try:
            yield
        except InputError as error:
            self.bar.show_status(say(error.text))

    def _fit_panels(self) -> None:
        """In a low dock, all the panels would be too thin to read; a choice brings its own."""
        if self._iface.mainWindow().height() < 900:
            for name, action in self.bar.panel_actions.items():
                action.setChecked(name in ("profile", "speed", "findings"))

    def _list_reviews(self) -> None:
        paths = reviews_in(QgsProject.instance())
        widgets.refill(
            self.bar.review,
            [(path.stem, str(path)) for path in paths],
            str(self.review and self.review.path),
        )

    def _read(self, path: Path | None, route: str | None = None) -> None:
        earlier, self.review, self.contents = self.review, None, Contents()
        self.live.watch(earlier if earlier and earlier.path == path else None)
        with self.reporting():
            opened = SavedReview(path, interface_language()) if path else None
            if opened and not (earlier and earlier.path == path):
                opened.check_rows()
            self.contents = Contents.of(opened) if opened else Contents()
            self.review = opened
        review, bar = self.review, self.bar
        if review:
            self.live.watch(review)
        is_same = bool(review and earlier and review.path == earlier.path)
        self._list_reviews()
        names = [row["route"] for row in review.routes] if review else []
        if self.is_network:
            names.sort(key=_in_natural_order)
        widgets.refill(bar.route, zip(names, names), route, *[bar.route.currentData()] * is_same)
        unit = review.voice.unit("km/h")[0] if review else ""
        speeds = (
            [(f"{speed:g} {unit}", speed) for speed in review.settings["speeds"]] if review else []
        )
        widgets.refill(bar.speed, speeds, review and review.settings["settings"]["speed"])
        for widget in (bar.speed, bar.live, bar.edit, bar.export, bar.save, bar.whole):
            widget.setEnabled(review is not None)
        self._show_review()
        self._show_route(keep_view=is_same)
        if self.is_network and self.contents.sites and not is_same:
            self._choices.pick(self.contents.sites[0]["number"])

    def _show_review(self) -> None:
        """Alternatives are ranked; a network has one list of sites, and totals."""
        review, contents, is_network = self.review, self.contents, self.is_network
        self.routes.show_review(None if is_network else review)
        self.comparison.show_review(None if is_network else review)
        for page in (self.routes, self.by_rule, self.by_route):
            self.tabs.setTabVisible(self.tabs.indexOf(page), is_network != (page is self.routes))
        self.clicks.show_sites(review, contents.sites)
        self.findings.show_lapses(contents.lapses)
        if review and is_network:
            self.by_rule.show_rules(review, contents.sites, contents.throughout)
            self.by_route.show_routes(review, contents.sites)
            self._list_sites(None)

    def _list_sites(self, route: str | None) -> None:
        self.findings.show_sites(self.review, *self.contents.on(route))
        self.banner.show_unchecked(self.contents.throughout, route)

    def reload(self, route: str | None = None) -> None:
        """Read the review again, and show this route or else the same one."""
        if review := self.review:
            with reusing_connections():
                self._read(review.path, route)
            self.repaint()  # the map's layers are slow to reload, and the findings need not wait
            refresh(QgsProject.instance(), review.path)

    def _show_route(self, keep_view: bool = False) -> None:
        data, checks, earlier = None, "", self.chart.data
        with self.reporting():
            if self.review:
                data = RouteData.of(self.review, self.bar.route.currentData(), self.contents.sites)
                checks = checks_text(data, self.contents.throughout)
        self.chart.show_route(
            data, keep_view and earlier is not None and self.chart.view.span != earlier.span
        )
        self.map.show_route(data)
        self.section.show_route(data)
        self.bar.offer_panels(data.empty_panels if data else ())
        if not self.is_network:
            self._list_sites(self.bar.route.currentData())
        self.checks.setPlainText(checks)
        self._hover(math.nan)
        self.shown.emit()

    def _hover(self, station_m: float) -> None:
        self.chart.set_cursor(station_m)
        self.section.set_cursor(station_m)
        self.map.mark(station_m if self.isVisible() else math.nan)
        if self.chart.data is None:
            self.readout.setText(tr("Review a road, or open a saved review."))
        elif math.isnan(station_m) and self.editor.session:
            self.readout.setText(
                tr("Drag a handle. Double-click adds a PI or PVI, and Delete removes it.")
            )
        elif math.isnan(station_m):
            self.readout.setText(
                tr("Scroll to zoom, drag to pan, double-click to see the whole route.")
            )
        else:
            self.readout.setText(values_at(self.chart.data, station_m))

    def _show_whole(self) -> None:
        if self.chart.data:
            self.chart.show_whole()
            self.map.zoom_to_route()

    def _show_standing(self, standing: str) -> None:
        self.bar.show_status(standing if self.live.is_busy else "")
        self.out_of_date.tell("" if self.live.is_busy else standing)

    def _set_live(self, is_on: bool) -> None:
        self.live.follows_edits = is_on
        if is_on and self.review:
            self.live.request()

    def _reweigh(self, weights: Weights) -> None:
        with self.reporting():
            if self.review:
                self.review.set_weights(weights)
                self.reload()

    def _save_chart(self) -> None:
        name, kind = QFileDialog.getSaveFileName(
            self, tr("Save the chart as SVG or PNG"), "", "SVG (*.svg);;PNG (*.png)"
        )
        if name:
            with self.reporting():
                self.chart.save(Path(name if Path(name).suffix else f"{name}.{kind[:3].lower()}"))

    def _export(self) -> None:
        self.editor.finish_storing()
        if self.review:
            self.live.check_line()
            dialog = ExportDialog(self.review, self._iface, self)
            dialog.show_standing(self.live.standing)
            self.live.status.connect(dialog.show_standing)
            dialog.finished.connect(dialog.deleteLater)
            dialog.open()


def _in_natural_order(name: str) -> list[tuple[int, str]]:
    """Road 9 comes before Road 10."""
    parts = re.findall(r"([0-9]*)([^0-9]*)", name.casefold())
    return [(int(digits or -1), words) for digits, words in parts]

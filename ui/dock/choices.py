"""Shows a site or a finding everywhere, wherever it was chosen, and records exceptions."""

from __future__ import annotations

from typing import TYPE_CHECKING

from qgis.PyQt.QtCore import QObject

from ...gis.store.saved_review import Record, span_of
from ...gis.wording.language import tr

if TYPE_CHECKING:
    from .dock import ReviewDock

# More shows the approach to a finding, and the finding itself smaller.
_AROUND_M = 150.0
# The panel that explains a rule's findings is that of the first of these that is in its id.
_PANELS = {
    "sight": "sight",
    "superelevation": "superelevation",
    "runoff": "superelevation",
    "truck": "truck",
    "critical_length": "truck",
    "limit_length": "truck",
    "vertical": None,
    "radius": "curvature",
    "spiral": "curvature",
    "curve": "curvature",
    "arcs": "curvature",
}


class Choices(QObject):
    def __init__(self, dock: ReviewDock) -> None:
        super().__init__(dock)
        self._dock, self._moves_map = dock, True
        dock.findings.site_chosen.connect(self._show_site)
        dock.findings.chosen.connect(self._show_finding)
        dock.findings.accept_button.clicked.connect(self._ask)
        dock.findings.decided.connect(self._decide)
        dock.chart.picked.connect(dock.findings.select)
        dock.chart.site_picked.connect(dock.findings.select_site)
        dock.clicks.picked.connect(self._pick_next)
        dock.by_rule.picked.connect(self._show_rule)
        dock.by_route.picked.connect(self._show_route)

    def pick(self, number: int) -> None:
        """Choose a site of any route, and leave the map where it is."""
        dock = self._dock
        self._go_to(next(site for site in dock.contents.sites if site["number"] == number)["route"])
        self._moves_map = False
        try:
            dock.findings.select_site(number)
        finally:
            self._moves_map = True

    def _pick_next(self, numbers: list[int]) -> None:
        """Another click goes on to the next of the sites that lie over one another."""
        dock, site = self._dock, self._dock.findings.current_site
        if dock.isVisible():
            at = numbers.index(site["number"]) + 1 if site and site["number"] in numbers else 0
            if dock.tabs.currentWidget() is not dock.section:
                dock.tabs.setCurrentWidget(dock.findings)
            self.pick(numbers[at % len(numbers)])

    def _go_to(self, route: str) -> None:
        self._dock.bar.route.setCurrentIndex(self._dock.bar.route.findData(route))

    def _show_site(self, site: Record) -> None:
        self._chart(site, site["findings"][0])
        self._dock.chart.change(selected=None, site=site["number"])
        with self._dock.reporting():
            self._dock.map.show_site(site, self._moves_map)

    def _show_finding(self, finding: Record) -> None:
        self._chart(finding, finding)
        self._dock.chart.change(selected=finding["number"], site=None)
        with self._dock.reporting():
            self._dock.map.show_finding(finding)

    def _chart(self, place: Record, finding: Record) -> None:
        dock, span = self._dock, span_of(place)
        self._go_to(place["route"])
        panel = next((_PANELS[word] for word in _PANELS if word in finding["rule"]), None)
        dock.chart.zoom_to(span.widened(max(_AROUND_M, span.length_m / 3)))
        dock.chart.change(explaining=None if dock.editor.session else panel)
        dock.section.show_finding(finding)

    def _show_rule(self, rule: str) -> None:
        findings = self._dock.findings
        if findings.rule.findData(rule) >= 0:
            findings.filter_by(rule)
            self._dock.tabs.setCurrentWidget(findings)

    def _show_route(self, route: str) -> None:
        self._go_to(route)
        self._dock.bar.whole.click()

    def _is_free(self) -> bool:
        """Tells the user if it is not."""
        dock = self._dock
        if is_busy := dock.live.is_busy or dock.editor.is_busy:
            dock.bar.show_status(tr("The review is being updated; try again when that is done."))
        return not is_busy

    def _ask(self) -> None:
        """Not during an update, which would replace the finding while its reason is typed."""
        if self._is_free():
            self._dock.findings.decide()

    def _decide(self, numbers: list[int], reason: str | None) -> None:
        dock = self._dock
        if dock.review is None or not self._is_free():
            return
        site, had_sites = dock.findings.current_site, dock.review.format > 1
        # An accepted site goes to the end of the list, and the user's place in it must not.
        following = site and reason is not None and dock.findings.site_after(site["number"])
        with dock.reporting():
            try:
                dock.review.set_exceptions(numbers, reason)
            finally:
                dock.reload()
            if not had_sites and dock.review:
                dock.open_review(dock.review.path, keep_view=True)  # it has gained their layer
            if site:
                dock.findings.select_site(following or site["number"])
            elif any(row["number"] == numbers[0] for row in dock.findings.rows):
                dock.findings.select(numbers[0])

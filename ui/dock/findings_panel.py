"""The list of sites, worst first, with their findings beneath them."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import (
    QAbstractItemView,
    QHBoxLayout,
    QInputDialog,
    QLineEdit,
    QPushButton,
    QVBoxLayout,
    QWidget,
)

from ...core.standards.figures import UNCHECKED
from ...gis.store.saved_review import Record, SavedReview
from ...gis.wording.language import say, tr
from ...gis.wording.words import STANDINGS, TINTS, WORDS, standing
from .. import widgets
from . import site_rows
from .sentence_tree import Row, SentenceTree


class FindingsPanel(QWidget):
    """`site_chosen` gives a site, and `chosen` a finding.

    `decided` gives findings' numbers and the reason for accepting them, or None.
    `sites` and `rows` are the sites and the findings that pass the filters.
    """

    site_chosen = pyqtSignal(object)
    chosen = pyqtSignal(object)
    decided = pyqtSignal(list, object)

    def __init__(self) -> None:
        super().__init__()
        self._review: SavedReview | None = None
        self._all_sites: Sequence[Record] = ()
        self._unchecked: Sequence[Record] = ()
        self._tops: dict[int | None, Row] = {}
        self._beneath: dict[int | None, list[Record]] = {}
        states = [(say(WORDS[state]), state) for state in STANDINGS]
        self.severity = widgets.combo(
            "severity", tr("Severity"), [(tr("Any severity"), None), *states], 5
        )
        self.rule = widgets.combo("rule", tr("Rule"), characters=5)
        certainties = [(tr("Any certainty"), None), (tr("Certain"), 1), (tr("Uncertain"), 0)]
        self.certainty = widgets.combo("certainty", tr("Certainty"), certainties, 5)
        self._filters = self.severity, self.rule, self.certainty
        self.table = SentenceTree("findings", site_rows.header())
        self.accept_button = QPushButton()
        self.cure_button = QPushButton(tr("Apply the cure"))
        self.cure_button.setMinimumWidth(self.cure_button.sizeHint().width() + 10)
        self.cure_button.setToolTip(
            tr("Make the least change to the design that clears this finding")
        )
        self.lapses, self.empty = widgets.plain_label(), widgets.plain_label()
        self.lapses.setStyleSheet(f"background: {TINTS['warn']}; color: #222222; padding: 0 4px")
        self.lapses.hide()
        controls = widgets.boxed(
            QHBoxLayout(),
            *((box, 1) for box in self._filters),
            self.accept_button,
            self.cure_button,
        )
        widgets.boxed(QVBoxLayout(self), self.lapses, controls, self.empty, (self.table, 1))
        for box in self._filters:
            box.currentIndexChanged.connect(self._fill)
        self.table.itemExpanded.connect(self._open)
        self.table.itemSelectionChanged.connect(self._announce)

    @property
    def sites(self) -> list[Record]:
        return [row.record for row in self._tops.values() if row.record]

    @property
    def rows(self) -> list[Record]:
        return [finding for findings in self._beneath.values() for finding in findings]

    @property
    def current(self) -> Record | None:
        """The chosen finding, or the one that leads the chosen site."""
        return next(iter(self._chosen_findings), None)

    @property
    def current_site(self) -> Record | None:
        """None if it is a finding that is chosen."""
        selected = self.table.selectedItems()
        return selected[0].record if selected and not selected[0].parent() else None

    @property
    def _chosen_findings(self) -> list[Record]:
        if site := self.current_site:
            return list(site["findings"])
        return [row.record for row in self.table.selectedItems() if row.record]

    def show_sites(
        self, review: SavedReview | None, sites: Sequence[Record], unchecked: Sequence[Record]
    ) -> None:
        self._review, self._all_sites, self._unchecked = review, sites, unchecked
        findings = [*(row for site in sites for row in site["findings"]), *unchecked]
        rules = sorted({(row["title"], row["rule"]) for row in findings})
        widgets.refill(self.rule, [(tr("Any rule"), None), *rules], self.rule.currentData())
        is_network = bool(review and review.is_network)
        self.table.setColumnHidden(site_rows.ROUTE, not is_network)
        self.table.setColumnHidden(site_rows.RULE, is_network)
        self.table.flexible = site_rows.ROUTE if is_network else site_rows.RULE
        self._fill()

    def show_lapses(self, summary: str) -> None:
        """Say above the table that exceptions have lapsed, if the summary is not empty."""
        self.lapses.setText(summary and tr("{summary} See Checks.", summary=summary))
        self.lapses.setVisible(bool(summary))

    def filter_by(self, rule: str | None) -> None:
        """Show this rule's findings, or all, whatever their severity and certainty."""
        for box, value in zip(self._filters, (None, rule, None)):
            box.blockSignals(True)
            box.setCurrentIndex(max(box.findData(value), 0))
            box.blockSignals(False)
        self._fill()

    def select_site(self, number: int) -> None:
        if number not in self._tops:
            self.filter_by(None)
        if row := self._tops.get(number):
            self._go_to(row)

    def site_after(self, number: int) -> int | None:
        """The next in the list as it is sorted and filtered, if there is one."""
        below = self.table.topLevelItem(self.table.indexOfTopLevelItem(self._tops[number]) + 1)
        return below.record["number"] if below and below.record else None

    def select(self, number: int) -> None:
        """Choose a finding, and open its site."""
        if all(row["number"] != number for row in self.rows):
            self.filter_by(None)
        for site, findings in self._beneath.items():
            if any(row["number"] == number for row in findings):
                top = self._tops[site]
                self._open(top)
                top.setExpanded(True)
                children = map(top.child, range(top.childCount()))
                self._go_to(next(row for row in children if row.record["number"] == number))

    def _go_to(self, row: Row) -> None:
        was_chosen = row.isSelected()
        self.table.setCurrentItem(row)
        self.table.scrollToItem(row, QAbstractItemView.ScrollHint.PositionAtTop)
        if was_chosen:
            self._announce()

    def _passes_filters(self, row: Record) -> bool:
        row_values = (_standing(row), row["rule"], row["certain"])
        return all(box.currentData() in (None, own) for box, own in zip(self._filters, row_values))

    def _fill(self) -> None:
        self._tops, self._beneath = {}, {}
        if review := self._review:
            for site in self._all_sites:
                if findings := list(filter(self._passes_filters, site["findings"])):
                    self._tops[site["number"]] = site_rows.site_row(review, site)
                    self._beneath[site["number"]] = findings
            if findings := list(filter(self._passes_filters, self._unchecked)):
                self._tops[None] = site_rows.unchecked_row(len(findings))
                self._beneath[None] = findings
        self.table.refill(list(self._tops.values()))
        is_filtered = bool(self._all_sites or self._unchecked)
        self.empty.setText(
            tr("Nothing matches the filters.")
            if is_filtered
            else tr("Nothing was found. See Checks for what was judged.")
        )
        self.empty.setVisible(bool(review) and not self._tops)
        self._offer()

    def _open(self, top: Row) -> None:
        """Its rows are made only now, as a network has thousands."""
        if self._review and not top.childCount():
            own = self._beneath[top.record and top.record["number"]]
            findings = enumerate(sorted(own, key=lambda row: STANDINGS.index(_standing(row))))
            rows = [site_rows.finding_row(self._review, each, at) for at, each in findings]
            top.addChildren(rows)
            self.table.fit_columns(rows)

    def _offer(self) -> None:
        row = self.current
        self.accept_button.setEnabled(row is not None)
        self.cure_button.setEnabled(
            bool(row and row["severity"] != UNCHECKED and not row["accepted"])
        )
        self.accept_button.setText(tr("Withdraw") if row and row["accepted"] else tr("Accept…"))

    def _announce(self) -> None:
        self._offer()
        if site := self.current_site:
            self.site_chosen.emit(site)
        elif row := self.current:
            self.chosen.emit(row)

    def decide(self) -> None:
        """Ask why the chosen findings are accepted, or withdraw them."""
        if (row := self.current) is None:
            return
        alike = (each for each in self._chosen_findings if each["accepted"] == row["accepted"])
        numbers = sorted(each["number"] for each in alike)
        if row["accepted"]:
            self.decided.emit(numbers, None)
            return
        question = tr("Why is finding {number} accepted?", number=row["number"])
        if len(numbers) > 1:
            question = tr(
                "Why are all the open findings of site {site} accepted ({numbers})?",
                site=row["site"],
                numbers=", ".join(f"#{number}" for number in numbers),
            )
        reason, is_confirmed = QInputDialog.getText(
            self, say(WORDS["accepted"]), question, QLineEdit.EchoMode.Normal
        )
        # The findings may have been read again, and renumbered, while the question was open.
        if is_confirmed and reason.strip() and row is self.current:
            self.decided.emit(numbers, reason.strip())


def _standing(finding: Record) -> str:
    return standing(finding["severity"], finding["accepted"])

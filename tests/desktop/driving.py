"""Clicks, keys and waits, for the tests that drive the real desktop."""

import time

from qgis import utils
from qgis.PyQt.QtCore import QCoreApplication, QEvent, QPoint, QPointF, Qt, QTimer
from qgis.PyQt.QtGui import QMouseEvent
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication, QLineEdit

LEFT, NO_BUTTON, NO_KEY = (
    Qt.MouseButton.LeftButton,
    Qt.MouseButton.NoButton,
    Qt.KeyboardModifier.NoModifier,
)


def settle(until=lambda: True):
    deadline = time.monotonic() + 90
    QTest.qWait(50)
    while not until():
        assert time.monotonic() < deadline
        QTest.qWait(20)
        time.sleep(0.02)
    QCoreApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)


def loaded(name):
    """As it now is: tests load the plugin anew, and QGIS unloads what `__import__` has loaded."""
    return __import__(f"corridor_review.{name}", fromlist=["_"])


def menu():
    return utils.plugins["corridor_review"].menu


def choose(box, value):
    while box.currentData() != value:
        QTest.keyClick(
            box, Qt.Key.Key_Down if box.findData(value) > box.currentIndex() else Qt.Key.Key_Up
        )


def hover(widget, point):
    QApplication.sendEvent(
        widget, QMouseEvent(QEvent.Type.MouseMove, QPointF(point), NO_BUTTON, NO_BUTTON, NO_KEY)
    )


def click_row(tree, row, x=150):
    tree.scrollToItem(row, tree.ScrollHint.PositionAtTop)
    QTest.mouseClick(tree.viewport(), LEFT, pos=QPoint(x, tree.visualItemRect(row).top() + 8))
    return row.record


def top_rows(tree):
    return [tree.topLevelItem(index) for index in range(tree.topLevelItemCount())]


def click_finding(dock, rule):
    """Open the worst site that has a finding of this rule, and click that finding."""
    tree = dock.findings.table
    top = next(row for row in top_rows(tree) if rule in [f["rule"] for f in row.record["findings"]])
    if not top.isExpanded():
        click_row(tree, top, x=6)
    beneath = map(top.child, range(top.childCount()))
    return click_row(tree, next(row for row in beneath if row.record["rule"] == rule))


def accept(dock, reason):
    def answer():
        QTest.keyClicks(QApplication.activeModalWidget().findChild(QLineEdit), reason)
        QApplication.activeModalWidget().accept()

    QTimer.singleShot(200, answer)
    QTest.mouseClick(dock.findings.accept_button, LEFT)


def press_review(dialog):
    QTest.mouseClick(dialog.run_button, LEFT)
    settle(lambda: not dialog.runner.is_running)

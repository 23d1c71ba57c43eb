"""Runs pytest inside the real QGIS desktop, in a new profile: on this folder, or on given files."""

import os
import subprocess
import sys
import sysconfig
import tempfile
from pathlib import Path

import corridor_review

HERE = Path(__file__).resolve().parent
SETTINGS = """
[PythonPlugins]
corridor_review=true
[qgis]
askToSaveProjectChanges=false
[projections]
promptWhenMultipleTransformsExist=false
[core]
NewsFeed\\httpsfeedqgisorg\\disabled=true
"""
INSIDE = """
import contextlib, pytest
from qgis.core import QgsApplication, QgsProject
from qgis.PyQt.QtCore import QTimer
from qgis.utils import iface

def run_tests():
    with open({log!r}, "w") as log, contextlib.redirect_stdout(log):
        options = ["-q", "--capture=no", "-p", "no:faulthandler"]
        print("exit", int(pytest.main([*{arguments!r}, *options])))
    QgsProject.instance().setDirty(False)
    QgsApplication.taskManager().cancelAll()  # or QGIS would ask, after a failed test
    QTimer.singleShot(500, iface.actionExit().trigger)

QTimer.singleShot(1000, run_tests)
"""


def main():
    with tempfile.TemporaryDirectory() as folder:
        profile, log, script = (
            Path(folder, name) for name in ("profiles/default", "log", "inside.py")
        )
        for part in ("QGIS", "python/plugins"):
            (profile / part).mkdir(parents=True)
        (profile / "QGIS/QGIS3.ini").write_text(SETTINGS)
        (profile / "python/plugins/corridor_review").symlink_to(
            Path(corridor_review.__file__).parent
        )
        arguments = sys.argv[1:]
        if not any(each.endswith(".py") for each in arguments):
            arguments.append(str(HERE))
        script.write_text(INSIDE.format(log=str(log), arguments=arguments))
        paths = os.pathsep.join([str(HERE.parent), str(HERE), sysconfig.get_path("purelib")])
        environment = {
            **os.environ,
            "PYTHONPATH": paths,
            "QT_QPA_PLATFORM": "xcb",
            "PATH": "/usr/bin:/bin",
        }
        command = [
            "xvfb-run",
            "-a",
            "-s",
            "-screen 0 1366x768x24",
            "timeout",
            "600",
            "qgis",
            "--nologo",
            "--noversioncheck",
        ]
        done = subprocess.run(
            [*command, "--profiles-path", folder, "--code", script],
            env=environment,
            capture_output=True,
            text=True,
            check=False,
        )
        report = log.read_text() if log.exists() else ""
    print(report)
    if done.returncode or not report.endswith("exit 0\n"):
        sys.exit(
            f"{done.stderr[-3000:]}\nThe desktop tests failed; QGIS ended with {done.returncode}."
        )


if __name__ == "__main__":
    main()

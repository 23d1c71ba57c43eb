"""Real QGIS without its desktop, with the plugin's provider, in a profile of its own."""

import gc
import os
import tempfile
from contextlib import contextmanager
from pathlib import Path

from qgis.core import QgsApplication, QgsProcessingContext, QgsProject

from corridor_review import classFactory
from corridor_review.ui.runner import Feedback, algorithm


class RefusedError(Exception):
    """An algorithm ended with this message."""


@contextmanager
def start_qgis():
    with tempfile.TemporaryDirectory() as profile:
        os.environ["QGIS_CUSTOM_CONFIG_PATH"] = profile
        application = QgsApplication([], True)
        application.initQgis()
        plugin = classFactory(None)
        plugin.initProcessing()
        yield
        QgsProject.instance().clear()
        plugin.unload()
        gc.collect()
        application.exitQgis()


def run(name, feedback=None, **parameters):
    """The algorithm's output file."""
    parameters = {key: str(v) if isinstance(v, Path) else v for key, v in parameters.items()}
    context, feedback, own = QgsProcessingContext(), feedback or Feedback(), algorithm(name)
    context.setProject(QgsProject.instance())
    is_valid, problem = own.checkParameterValues(parameters, context)
    results, succeeded = own.run(parameters, context, feedback) if is_valid else ({}, False)
    if not succeeded:
        raise RefusedError(problem or feedback.error)
    return Path(results["OUTPUT"])

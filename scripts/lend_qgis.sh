#!/bin/bash
# Lends the system's QGIS, PyQt and GDAL to a virtual environment of an older Python.
# Debian 12 builds them for 3.11, but they call nothing that 3.9 lacks.
set -euo pipefail

into=$("$1/bin/python" -c 'import sysconfig; print(sysconfig.get_path("purelib"))')
cp -rsn /usr/lib/python3/dist-packages/{qgis,PyQt5,osgeo} "$into"
for module in "$into"/{qgis,osgeo}/*.cpython-*.so; do
    mv -f "$module" "${module%.cpython-*}.so"
done

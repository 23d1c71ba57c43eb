"""QGIS without widgets: layers and DEM windows in; GeoPackages, styles and reports out."""

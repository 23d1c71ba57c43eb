"""The files that a user would have, and a look into the ones that the plugin writes."""

import sqlite3
from contextlib import closing

import numpy as np
from osgeo import gdal, ogr, osr
from roads import CRS


def reference(crs):
    system = osr.SpatialReference()
    system.SetFromUserInput(crs)
    system.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    return system


def wkt(vertices, kind="LINESTRING"):
    points = ", ".join(" ".join(map(repr, vertex)) for vertex in np.asarray(vertices).tolist())
    return f"{kind} (({points}))" if kind == "POLYGON" else f"{kind} ({points})"


def write_features(path, features, crs=CRS):
    """Each is (vertices or WKT or None, attributes)."""
    source = ogr.GetDriverByName("GPKG").CreateDataSource(str(path))
    shapes = [
        s if s is None else ogr.CreateGeometryFromWkt(s if isinstance(s, str) else wkt(s))
        for s, _ in features
    ]
    kind = next((shape.GetGeometryType() for shape in shapes if shape), ogr.wkbLineString)
    layer = source.CreateLayer("roads", crs and reference(crs), kind)
    for name in dict.fromkeys(name for _, attributes in features for name in attributes):
        layer.CreateField(ogr.FieldDefn(name, ogr.OFTString))
    source.StartTransaction()
    for shape, (_, attributes) in zip(shapes, features):
        feature = ogr.Feature(layer.GetLayerDefn())
        feature.SetGeometry(shape)
        for name, value in attributes.items():
            feature.SetField(name, value)
        layer.CreateFeature(feature)
    source.CommitTransaction()
    return path


def write_terrain(path, terrain, heights=None, kind=gdal.GDT_Float32, no_data=-9999, crs=CRS):
    heights = terrain.heights if heights is None else heights
    dem = gdal.GetDriverByName("GTiff").Create(
        str(path), *heights.shape[::-1], 1, kind, ["TILED=YES", "COMPRESS=DEFLATE"]
    )
    dem.SetGeoTransform(terrain.grid.transform)
    dem.SetProjection(reference(crs).ExportToWkt() if crs else "")
    band = dem.GetRasterBand(1)
    if no_data is not None:
        band.SetNoDataValue(no_data)
        heights = np.nan_to_num(heights, nan=no_data)
    band.WriteRaster(
        0, 0, *heights.shape[::-1], heights.astype(float).tobytes(), buf_type=gdal.GDT_Float64
    )
    return path


def rows(path, table, **equal):
    with closing(sqlite3.connect(path)) as database:
        database.row_factory = sqlite3.Row
        every = [dict(row) for row in database.execute(f"SELECT * FROM {table}")]
    return [row for row in every if all(row[name] == value for name, value in equal.items())]


def column(path, table, field, **equal):
    return np.array([row[field] for row in rows(path, table, **equal)], float)

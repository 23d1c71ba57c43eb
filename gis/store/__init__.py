"""The review file: one GeoPackage with its layers, styles and settings."""

"""Builds the ZIP that QGIS installs."""

from __future__ import annotations

import sys
import zipfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
_SHIPPED = (
    "*.py",
    "metadata.txt",
    "LICENSE",
    "README.md",
    "core/**/*.py",
    "gis/**/*.py",
    "ui/**/*.py",
    "i18n/*.qm",
    "resources/*/*.*",
)


def build_zip(path: Path) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        for file in sorted(file for pattern in _SHIPPED for file in ROOT.glob(pattern)):
            archive.write(file, f"corridor_review/{file.relative_to(ROOT).as_posix()}")


if __name__ == "__main__":
    build_zip(Path(sys.argv[1]))

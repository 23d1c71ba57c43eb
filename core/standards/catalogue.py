"""The standards that come with the plugin. Listing them reads no file."""

from __future__ import annotations

from pathlib import Path

FOLDER = Path(__file__).parents[2] / "resources" / "standards"
DEFAULT = "tw-highway-2026"


def standard_ids() -> list[str]:
    """The ids of the built-in standards, the default first."""
    return sorted(
        (path.stem for path in FOLDER.glob("*.yaml")), key=lambda id_: (id_ != DEFAULT, id_)
    )

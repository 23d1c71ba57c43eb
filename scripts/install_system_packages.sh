#!/bin/bash
# Installs whichever of these are missing, on Debian or Ubuntu.
set -euo pipefail

packages=(
    make qgis python3-qgis qgis-providers python3-rasterio python3-shapely python3-pyproj
    python3-scipy python3-yaml python3-venv xvfb xauth fonts-noto-cjk fonts-liberation
    poppler-utils qttools5-dev-tools
)
missing=()
for package in "${packages[@]}"; do
    [[ $(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null) == installed ]] || missing+=("$package")
done
((${#missing[@]})) || exit 0

as_root=()
((EUID == 0)) || as_root=(sudo)
"${as_root[@]}" apt-get update -q
"${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -qy --no-install-recommends "${missing[@]}"

#!/bin/sh
# Puts conda-forge's Python for Windows in a folder, with PyPI's wheels for Windows and a fresh copy of rf-exposure.
# It installs Wine where that needs no prompt, and otherwise says how.
# Usage: set-up.sh UV FOLDER
set -eu

uv=$1
mkdir -p "$2"
folder=$(cd "$2" && pwd)

if ! command -v wine >/dev/null 2>&1; then
    if [ "$(id -u)" != 0 ] || ! command -v apt-get >/dev/null 2>&1; then
        echo "This needs Wine. On Debian: sudo apt-get install wine wine64" >&2
        exit 3
    fi
    echo "Installing Wine." >&2
    apt-get update -qq
    DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends wine wine64 >/dev/null
fi

if [ ! -f "$folder/python/python.exe" ]; then
    conda=$(command -v micromamba || command -v conda || true)
    if [ -z "$conda" ]; then
        echo "This needs micromamba or conda, to fetch Python for Windows. See docs/install.md." >&2
        exit 3
    fi
    # The version is that of environment.yml. Python 3.12 calls a function that Wine 8 lacks.
    CONDA_SUBDIR=win-64 CONDA_OVERRIDE_WIN=10 "$conda" create --quiet --yes --prefix "$folder/python" \
        --override-channels --channel conda-forge python=3.11
fi

# numpy 2 does not run in Wine 8. All else is at the version in the lock.
sed 's/^numpy==[^ ]*/numpy==1.26.4/' requirements.lock >"$folder/constraints.txt"
"$uv" pip install --no-config --quiet --target "$folder/python/Lib/site-packages" --link-mode copy \
    --python-platform x86_64-pc-windows-msvc --python-version 3.11 \
    --constraint "$folder/constraints.txt" --reinstall-package rf-exposure '.[docx,web,sign]'

if [ ! -d "$folder/wine" ]; then
    export WINEPREFIX="$folder/wine" WINEDEBUG=-all
    wine winecfg -v win10 >/dev/null 2>&1
fi

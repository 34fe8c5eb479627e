#!/bin/sh
# Makes sure that Pango is there: installs it where that needs no prompt, and otherwise says how.
# Usage: ensure-pango.sh PYTHON
set -eu

# HarfBuzz's subsetter is optional, but without it PDFs are slower to make and their bytes differ.
packages="libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0"

if [ "$(id -u)" = 0 ] && command -v apt-get >/dev/null 2>&1; then
    # shellcheck disable=SC2086
    if [ "$(dpkg-query -W -f '${Status}\n' $packages 2>/dev/null | grep -c 'ok installed')" -lt 3 ]; then
        echo "Installing Pango." >&2
        export DEBIAN_FRONTEND=noninteractive
        apt-get update -qq || true
        apt-get install -y -qq --no-install-recommends $packages >/dev/null ||
            apt-get install -y -qq --no-install-recommends libpango-1.0-0 libpangoft2-1.0-0 >/dev/null || true
    fi
fi

exec "$1" -c '
import sys
from rf_exposure import MachineError
from rf_exposure.report.writers.pdf.engine import weasyprint
try:
    weasyprint()
except MachineError as error:
    print(error, file=sys.stderr)
    sys.exit(3)
'

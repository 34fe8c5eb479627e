#!/bin/sh
# Writes requirements.lock from pyproject.toml, and checks that each platform has a wheel of what it installs.
# uv reads none of pip's settings, and writes no address of an index.
# Usage: lock.sh UV [FLAGS OF uv pip compile]
set -eu

uv=$1
shift

platforms="x86_64-pc-windows-msvc x86_64-apple-darwin aarch64-apple-darwin x86_64-manylinux_2_28 aarch64-manylinux_2_28"
pythons="3.11 3.12 3.13 3.14"
# The extra for mutation testing is not checked: mutmut needs a libcst that has no wheel for an Intel Mac.
extras="--extra docx --extra web --extra sign --extra dev"

"$uv" pip compile pyproject.toml --no-config --quiet --all-extras --universal --python-version 3.11 \
    --no-annotate --custom-compile-command "make lock" --output-file requirements.lock "$@"

status=0
for platform in $platforms; do
    for python in $pythons; do
        # shellcheck disable=SC2086
        if ! "$uv" pip compile pyproject.toml --no-config --quiet $extras --constraint requirements.lock \
            --only-binary :all: --python-platform "$platform" --python-version "$python" >/dev/null; then
            echo "The lock cannot be installed from wheels on $platform with Python $python." >&2
            status=1
        fi
    done
done
if [ $status = 0 ]; then
    echo "Each platform can install the lock from wheels."
fi
exit $status

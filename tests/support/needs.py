"""Skips a test whose system tool is missing, unless DUCTILIS_SKIP_NOTHING is set as in CI."""

import functools
import os
import shutil
import subprocess
import sys

import pytest


def missing(reason):
    (pytest.fail if os.environ.get("DUCTILIS_SKIP_NOTHING") else pytest.skip)(reason)


def needs_program(name):
    if shutil.which(name) is None:
        missing(f"{name} is not installed")


@functools.cache
def has_opensees():
    command = [sys.executable, "-c", "import openseespy.opensees"]
    return subprocess.run(command, capture_output=True, check=False).returncode == 0


def needs_opensees():
    if not has_opensees():
        missing("OpenSeesPy does not load; on Linux it needs the system's BLAS and libquadmath")

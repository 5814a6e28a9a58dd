"""OpenSeesPy, for tests and benchmarks."""

import ctypes
import importlib.util
from pathlib import Path

import pytest


def import_opensees():
    """Its Linux wheel holds the libraries that it needs, but does not always find them."""
    if spec := importlib.util.find_spec("openseespylinux"):
        folder = Path(spec.origin).parent / "lib"
        for name in ("libquadmath", "libgfortran", "libblas", "liblapack"):
            for library in folder.glob(f"{name}.so*"):
                ctypes.CDLL(str(library))
    return pytest.importorskip("openseespy.opensees", reason="install the extra named test")

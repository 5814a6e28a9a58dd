"""The installed package as another project meets it. CI runs this file against the wheel."""

import ctypes
import importlib
import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

import ductilis
from support.needs import needs_opensees, needs_program

EXAMPLES = Path(__file__).parents[2] / "examples"
TOOLS = Path(sys.executable).parent
linux_only = pytest.mark.skipif(sys.platform != "linux", reason="reads ELF files")


def run(*command, cwd=None, quiet=False):
    environment = os.environ | {"PATH": f"{TOOLS}{os.pathsep}{os.environ['PATH']}"}
    done = subprocess.run(
        command, cwd=cwd, env=environment, capture_output=True, text=True, check=False
    )
    assert done.returncode == 0, done.stdout + done.stderr
    assert not (quiet and done.stderr), done.stderr
    return done.stdout


@pytest.fixture(scope="module")
def folders():
    options = ("--cmake-dir", "--include-dir", "--lib-dir")
    lines = run("ductilis", "config", *options).splitlines()
    return dict(zip(("cmake", "include", "lib"), map(Path, lines), strict=True))


def copied(name, tmp_path):
    return shutil.copytree(EXAMPLES / name, tmp_path / name)


def built_and_run(source, folders):
    run("cmake", "-G", "Ninja", "-B", "build", f"-Dductilis_DIR={folders['cmake']}", cwd=source)
    run("cmake", "--build", "build", cwd=source)
    return run(source / "build" / "example", quiet=True).splitlines()


def test_the_folders_hold_what_they_should(folders):
    assert folders["include"] == Path(ductilis.get_include())
    assert (folders["include"] / "ductilis" / "ductilis.h").is_file()
    assert (folders["cmake"] / "ductilis-config.cmake").is_file()
    assert run("ductilis", "config", "--lib-dir") == f"{folders['lib']}\n"


# An example checks its own numbers. The count of its lines shows that the library printed none.
@pytest.mark.parametrize(("name", "lines"), [("c", 13), ("cpp", 4), ("fortran", 4)])
def test_a_compiled_example(name, lines, folders, tmp_path):
    if name == "fortran":
        needs_program("gfortran")
    output = built_and_run(copied(name, tmp_path), folders)
    assert len(output) == lines
    assert name == "fortran" or output[0] == f"ductilis {ductilis.__version__}"


def test_an_old_cpp_project_can_use_the_c_api_alone(folders, tmp_path):
    (tmp_path / "CMakeLists.txt").write_text(
        "cmake_minimum_required(VERSION 3.22)\nproject(old CXX)\nset(CMAKE_CXX_STANDARD 98)\n"
        "find_package(ductilis 0.1 CONFIG REQUIRED)\nfind_package(ductilis CONFIG REQUIRED)\n"
        "add_executable(example old.cpp)\ntarget_link_libraries(example ductilis::c)\n"
    )
    (tmp_path / "old.cpp").write_text(
        "#include <ductilis/ductilis.h>\n#include <stdio.h>\n"
        'int main() { printf("%ld %s", __cplusplus, ductilis_version()); }\n'
    )
    assert built_and_run(tmp_path, folders) == [f"199711 {ductilis.__version__}"]


def test_the_cpp_headers_need_no_others(folders, tmp_path):
    names = sorted(path.name for path in (folders["include"] / "ductilis").glob("*.hpp"))
    assert "bonded.hpp" in names
    (tmp_path / "all.cpp").write_text("".join(f"#include <ductilis/{name}>\n" for name in names))
    run("c++", "-std=c++20", "-fsyntax-only", "-I", folders["include"], tmp_path / "all.cpp")


def test_the_cython_example_builds_with_no_flags(tmp_path):
    source = copied("cython", tmp_path)
    run("cythonize", "-i", "kernel.pyx", cwd=source)
    assert run(sys.executable, "example.py", cwd=source, quiet=True).count("\n") == 1


def test_the_scikit_fem_example(tmp_path):
    output = run(sys.executable, "example.py", cwd=copied("scikit-fem", tmp_path), quiet=True)
    assert float(re.search(r"([\d.]+)%", output)[1]) < 1


def test_the_opensees_example(tmp_path):
    needs_opensees()
    output = run(sys.executable, "example.py", cwd=copied("opensees", tmp_path))
    assert float(re.search(r"([\d.]+)%", output)[1]) < 1


def declared(folders):
    header = (folders["include"] / "ductilis" / "ductilis.h").read_text()
    return set(re.findall(r"^\w[\w *]* (ductilis_\w+)\(", header, re.M))


@linux_only
def test_only_the_api_is_exported_and_nothing_can_print(folders):
    def symbols(kind):
        listing = run("nm", "-D", kind, folders["lib"] / "libductilis.so")
        return {line.split()[-1].partition("@")[0] for line in listing.splitlines()}

    assert symbols("--defined-only") == declared(folders)
    printing = re.compile(r"^_*f?(printf|puts|putc|write)|^std(out|err)$|St4c(out|err|log)|Python")
    assert not list(filter(printing.search, symbols("--undefined-only")))


@linux_only
def test_cython_gets_each_function_of_the_library(folders):
    library = ctypes.CDLL(folders["lib"] / "libductilis.so")
    library.ductilis_version.restype = ctypes.c_char_p
    assert library.ductilis_version().decode() == ductilis.__version__
    capsules = importlib.import_module("ductilis.cython_api").__pyx_capi__
    assert set(capsules) == declared(folders) - {"ductilis_umat_"}

    name_of = ctypes.PYFUNCTYPE(ctypes.c_char_p, ctypes.py_object)
    pointer_of = ctypes.PYFUNCTYPE(ctypes.c_void_p, ctypes.py_object, ctypes.c_char_p)
    for name, capsule in capsules.items():
        label = name_of(("PyCapsule_GetName", ctypes.pythonapi))(capsule)
        variable = pointer_of(("PyCapsule_GetPointer", ctypes.pythonapi))(capsule, label)
        function = ctypes.cast(library[name], ctypes.c_void_p)
        assert ctypes.c_void_p.from_address(variable).value == function.value


@linux_only
def test_an_import_needs_no_system_library(folders):
    runtime = r"lib(c|m|dl|pthread|gcc_s|stdc\+\+|ductilis)\.so|ld-linux|libc\.musl"
    libraries = list(folders["lib"].parent.rglob("*.so"))
    assert len(libraries) >= 4
    for library in libraries:
        needed = re.findall(r"\(NEEDED\).*\[(.*)\]", run("readelf", "-d", library))
        assert not [name for name in needed if not re.match(runtime, name)]


@linux_only
def test_a_million_materials_take_no_memory_and_print_nothing():
    script = """
import resource
from ductilis import _points, points

def peak_after(count):
    for _ in range(count):
        _points.Concrete()._create(30, 0, 0, 0)
        _points.Adhesive()._create(2, 360, 0, 1, 0)
    for _ in range(count // 200):
        points.UniaxialPoint({"concrete": {"fc": 30}}).update(None, 0.001)
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss

before = peak_after(10000)
print(peak_after(1000000) - before)
"""
    assert int(run(sys.executable, "-c", script, quiet=True)) < 1000  # In KiB: a byte a cycle.

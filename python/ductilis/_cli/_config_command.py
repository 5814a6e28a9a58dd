"""The `ductilis config` command."""

from typing import Annotated

import typer

from ductilis._base._locations import get_include, installed


def config(
    cmake_dir: Annotated[
        bool, typer.Option("--cmake-dir", help="The CMake package: the value of ductilis_DIR.")
    ] = False,
    include_dir: Annotated[bool, typer.Option("--include-dir", help="The headers.")] = False,
    lib_dir: Annotated[bool, typer.Option("--lib-dir", help="The libraries.")] = False,
) -> None:
    """Print the folders that a C, C++ or Fortran build needs."""
    folders = [
        (cmake_dir, "--cmake-dir", installed("lib", "cmake", "ductilis")),
        (include_dir, "--include-dir", get_include()),
        (lib_dir, "--lib-dir", installed("lib")),
    ]
    asked = [str(folder) for is_asked, _, folder in folders if is_asked]
    print(*asked or (f"{option:13}  {folder}" for _, option, folder in folders), sep="\n")

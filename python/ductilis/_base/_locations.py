"""Where the files for other programs' builds lie."""

from pathlib import Path

from ductilis import _core


def installed(*parts: str) -> Path:
    """A path beside the compiled module, which an editable install keeps apart from the sources."""
    return Path(_core.__file__).parent.joinpath(*parts)


def get_include() -> str:
    """The folder that holds `ductilis/ductilis.h` and the C++ headers."""
    return str(installed("include"))

"""The case files that come with the package."""

from pathlib import Path

from ductilis._base._errors import InputError, quoted, suggestion


def example_files() -> dict[str, Path]:
    return {path.stem: path for path in sorted(Path(__file__).parents[1].glob("examples/*.toml"))}


def example_file(name: str) -> Path:
    files = example_files()
    stem = name.removesuffix(".toml")
    if stem not in files:
        raise InputError("", f"there is no example {quoted(name)}; {suggestion(stem, files)}")
    return files[stem]

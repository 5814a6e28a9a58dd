"""Writes `_core.pyi` from the signatures that pybind11 gives the compiled module."""

import re
from types import ModuleType

import pybind11_stubgen as stubgen
from pybind11_stubgen.printer import Printer
from pybind11_stubgen.structs import QualifiedName, Value

_HEAD = (
    '"""The compiled module.\n\nscripts/generate writes this file from the bindings in src/.\n"""'
)
# Each release of pybind11 spells these its own way, which would make the stub stale.
_PLAIN = {
    r"typing\.SupportsInt( \| typing\.SupportsIndex)?": "int",
    r"typing\.SupportsFloat( \| typing\.SupportsIndex)?": "float",
    r"typing\.Annotated\[(numpy\.typing\.ArrayLike), [\w.]+\]": r"\1",
}


def text(core: ModuleType) -> str:
    options = stubgen.arg_parser().parse_args([core.__name__, "--exit-code"], stubgen.CLIArgs())
    parser = stubgen.stub_parser_from_args(options)
    module = parser.handle_module(QualifiedName.from_str(core.__name__), core)
    assert module is not None
    module.attributes = [each for each in module.attributes if each.name != "__all__"]
    for attribute in module.attributes:
        attribute.value = None
        if hint := core.__annotations__.get(attribute.name):
            attribute.annotation = Value(hint.replace(f"{core.__name__}.", ""), is_print_safe=True)
    parser.finalize()  # type: ignore[no-untyped-call]

    stub = "\n".join([_HEAD, *Printer(invalid_expr_as_ellipses=False).print_module(module)])
    for pattern, plain in _PLAIN.items():
        stub = re.sub(pattern, plain, stub)
    return stub

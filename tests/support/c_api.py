"""The C API through ctypes, as a program in another language meets it."""

import ctypes
import itertools
from ctypes import POINTER, byref, c_char_p, c_double, c_int, c_size_t, c_void_p
from pathlib import Path

import numpy as np

import ductilis

NO_VALUE = 5
KINDS = ["number", "integer", "flag", "choice", "text", "table", "list"]

library = ctypes.CDLL(next(Path(ductilis.get_include()).with_name("lib").glob("libductilis.*[ob]")))
library.ductilis_analysis_name.restype = library.ductilis_batch_warning_code.restype = c_char_p


class Key(ctypes.Structure):
    _fields_ = (
        ("size", c_size_t),
        *((name, c_char_p) for name in ("path", "unit", "help")),
        *((name, c_int) for name in ("kind", "required", "optional", "one_for_all")),
        ("least", c_double),
        ("most", c_double),
        ("most_items", c_size_t),
        ("default_value", c_double),
        ("default_text", c_char_p),
        ("choice_count", c_size_t),
        ("choices", POINTER(c_char_p)),
    )


class Job(ctypes.Structure):
    _fields_ = (
        *((name, c_size_t) for name in ("size", "rows", "input_count")),
        ("input_paths", POINTER(c_char_p)),
        ("inputs", POINTER(c_void_p)),
        ("output_count", c_size_t),
        ("output_paths", POINTER(c_char_p)),
        ("outputs", POINTER(c_void_p)),
        ("statuses", c_void_p),
        ("warnings", c_void_p),
        ("threads", c_size_t),
    )


class StatusError(Exception):
    """Its arguments are the status and the message."""


def call(name, *arguments):
    """The message of a function that succeeds."""
    message = ctypes.create_string_buffer(1024)
    converters = {str: str.encode, float: c_double, int: c_size_t}
    given = [converters.get(type(each), lambda same: same)(each) for each in arguments]
    if status := library[f"ductilis_{name}"](*given, message):
        raise StatusError(status, message.value.decode())
    return message.value.decode()


class Handle:
    def __init__(self, kind, maker, *arguments):
        self._destroy = library[f"ductilis_{kind}_destroy"]
        self._as_parameter_ = c_void_p()
        self.message = call(maker, *arguments, byref(self._as_parameter_))

    def __del__(self):
        self._destroy(self)


def analysis_names():
    names = (library.ductilis_analysis_name(c_size_t(index)) for index in itertools.count())
    return [name.decode() for name in itertools.takewhile(bool, names)]


def keys(analysis, of="case"):
    found = {}
    while True:
        key = Key(ctypes.sizeof(Key))
        try:
            call(f"{of}_key", analysis, len(found), byref(key))
        except StatusError as error:
            if error.args[0] != NO_VALUE:
                raise
            return found
        found[key.path.decode()] = key


def case_of(given):
    """`given` is the dict of a case."""
    case = Handle("case", "case_create", given["analysis"])
    for path, value in given.items():
        if path not in ("analysis", "title", "format"):
            _set(case, path, value)
    return case


def _set(case, path, value):
    if isinstance(value, dict):
        call("case_set_table", case, path)
        for name, item in value.items():
            _set(case, f"{path}.{name}", item)
    elif isinstance(value, list):
        if not value:
            call("case_unset", case, path)
        for index, item in enumerate(value):
            _set(case, f"{path}.{index}", item)
    elif isinstance(value, str):
        call("case_set_text", case, path, value)
    else:
        call("case_set", case, path, float(value))


def solve(case):
    return Handle("result", "solve", case)


def read(result, path, like):
    """The value at `path`, in the form that `like` has."""
    if isinstance(like, dict):
        return {name: read(result, f"{path}.{name}".lstrip("."), like[name]) for name in like}
    function, value = ("get", c_double())
    if isinstance(like, tuple | str):
        function, value = (
            ("get_text", c_char_p()) if isinstance(like, str) else ("count", c_size_t())
        )
    try:
        call(f"result_{function}", result, path, byref(value))
    except StatusError as error:
        if error.args[0] != NO_VALUE:
            raise
        return None
    if isinstance(like, tuple):
        return tuple(read(result, f"{path}.{i}", like[i]) for i in range(value.value))
    if isinstance(like, str):
        return value.value.decode()
    return type(like)(value.value) if isinstance(like, int) else value.value


def batch(case, inputs, paths, threads):
    """The outputs, and each row's status, reason and warning codes."""
    rows = len(next(iter(inputs.values())))
    outputs = {path: np.empty(rows) for path in paths}
    statuses, bits = np.empty(rows, np.intc), np.empty(rows, np.uint32)

    def columns(table):
        names = (c_char_p * len(table))(*(path.encode() for path in table))
        return len(table), names, (c_void_p * len(table))(*(a.ctypes.data for a in table.values()))

    arrays = (*columns(inputs), *columns(outputs), statuses.ctypes.data, bits.ctypes.data)
    job = Job(ctypes.sizeof(Job), rows, *arrays, threads)
    solved = Handle("batch", "batch_solve", case, byref(job))
    codes = [library.ductilis_batch_warning_code(solved, c_size_t(bit)) for bit in range(32)]
    reasons = [call("batch_reason", solved, row) for row in range(rows)]
    warned = [{codes[i].decode() for i in range(32) if row >> i & 1} for row in bits.tolist()]
    return outputs, statuses, reasons, warned

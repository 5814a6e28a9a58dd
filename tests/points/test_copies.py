"""Every public object can be copied and pickled, also after it has been used."""

import copy
import importlib
import pickle
import pkgutil

import msgspec
import numpy as np
import pytest

import ductilis
from ductilis import points
from ductilis._io._examples import example_files
from support.points.sample_materials import NAMES, SECTION, bundled, increments, material

each_way = pytest.mark.parametrize(
    "duplicate",
    [copy.copy, copy.deepcopy, lambda value: pickle.loads(pickle.dumps(value))],
    ids=["copy", "deepcopy", "pickle"],
)
# Results that can be read anywhere keep a compiled solution from the first reading on.
READINGS = {
    "bonded-beam": lambda result: result.fields([200.0, 900.0]),
    "confined-column": lambda result: result.curve(),
    "hoop-field": lambda result: result.fields([10.0, 50.0], 3.0),
}


def plain(value):
    return msgspec.to_builtins(value, enc_hook=lambda array: array.tolist())


def parts(value):
    """The value, and one of each class of record inside it."""
    found = {}
    if isinstance(value, msgspec.Struct):
        found[type(value)], value = value, msgspec.structs.astuple(value)
    for item in value[:20] if isinstance(value, tuple) else ():
        found |= parts(item)
    return found


@each_way
def test_public_names(duplicate):
    modules = [f"ductilis.{m.name}" for m in pkgutil.iter_modules(ductilis.__path__)]
    checked = 0
    for module in map(
        importlib.import_module, ["ductilis", *(m for m in modules if "._" not in m)]
    ):
        for value in (getattr(module, name) for name in getattr(module, "__all__", ())):
            if callable(value):
                assert duplicate(value) is value
                checked += 1
    assert checked > 50


@each_way
@pytest.mark.parametrize("name", example_files())
def test_cases_and_results(name, duplicate):
    result = bundled(name).solve()
    read = READINGS.get(result.case.analysis, lambda result: result.case)
    reading = read(result)
    for part in (parts(result) | parts(reading)).values():
        twin = duplicate(part)
        assert type(twin) is type(part)
        np.testing.assert_equal(plain(twin), plain(part))
    np.testing.assert_equal(plain(read(duplicate(result))), plain(reading))
    assert duplicate(result.case).solve().to_dict() == result.to_dict()


@each_way
@pytest.mark.parametrize("name", NAMES)
def test_materials(name, duplicate):
    point, steps = material(name), increments(name, 10)
    update, twin = point.update(None, steps), duplicate(point)
    del point
    np.testing.assert_equal(twin.update(None, steps), duplicate(update))


@each_way
def test_the_rest(duplicate):
    section = points.SectionPoint(SECTION)
    forces = section.forces([1e-3, 1e-6, 0])
    np.testing.assert_equal(duplicate(section).forces([1e-3, 1e-6, 0]), duplicate(forces))

    column = bundled("confined-column-mander-1")
    exported = column.solve().to_opensees()
    assert duplicate(exported).tcl() == exported.tcl()
    assert duplicate(column.compare()) == column.compare()
    table = ductilis.batch(column, {"concrete.fc": [30, -1]}, outputs=["peak_stress"])
    np.testing.assert_equal(dict(duplicate(table)), dict(table))
    for error in (ductilis.InputError("a.b", "is bad"), ductilis.SolveError("collapse", "it fell")):
        assert (str(duplicate(error)), vars(duplicate(error))) == (str(error), vars(error))

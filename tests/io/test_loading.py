import copy
import pickle

import msgspec
import numpy as np
import pytest

import ductilis
from ductilis import bonded, member
from support.inputs import cases
from support.inputs.cases import DELETE


def test_file_dict_and_classes_give_the_same_case(tmp_path):
    path = tmp_path / "beam.toml"
    path.write_text(cases.text())
    typed = bonded.BondedBeam(
        title="3 m beam, linear adhesive, square end",
        stations=np.array([160, 1500]),
        beam=bonded.Beam(
            spans=[3000], axial_stiffness=4.5e8, bending_stiffness=3e12, to_bottom=np.float32(230)
        ),
        strips=[
            bonded.Strip(
                start=150,
                end=2850,
                width=np.int64(100),
                thickness=1.2,
                modulus=160000,
                adhesive=bonded.Adhesive(thickness=5, modulus=1000, shear_modulus=360),
            )
        ],
        loads=[bonded.UniformLoad(value=50)],
    )
    assert ductilis.load(path) == ductilis.load(str(path)) == cases.case() == typed
    assert (typed.analysis, typed.loads[0].kind) == ("bonded-beam", "uniform")


@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32"])
def test_encodings_and_line_ends(tmp_path, encoding, newline):
    path = tmp_path / "beam.toml"
    path.write_text(cases.text().replace("3 m beam", "קורה"), encoding=encoding, newline=newline)
    title = "קורה, linear adhesive, square end"
    assert ductilis.load(path) == cases.case(changes={"title": title})


@pytest.mark.parametrize(
    ("encoding", "title"), [("cp1255", "קורה"), ("cp1252", "Träger"), ("cp1251", "Балка")]
)
def test_windows_code_pages(tmp_path, encoding, title):
    path = tmp_path / "beam.toml"
    text = cases.text().replace("3 m beam", title)
    path.write_text(text, encoding=encoding, newline="\r\n")
    with pytest.warns(UserWarning, match=f"was read as {encoding}"):
        case = ductilis.load(path)
    assert case == cases.case(changes={"title": f"{title}, linear adhesive, square end"})


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (None, "cannot be read: No such file"),
        (b" \n", "is empty"),
        (b'title = "a"\nhistory = [1,, 2]\n', "is not valid TOML.*line 2"),
        (b"history = " + b"[" * 5000, "is not valid TOML"),
        ('# été\ntitle = "Tr'.encode() + b'\xe4ger"', "is not UTF-8 text at line 2"),
        ("title = \u201ca\u201d".encode(), "is not valid TOML.*curly quotes"),
        ("title\xa0= 'a'".encode(), "is not valid TOML.*no-break space in column 6"),
    ],
    ids=["missing", "empty", "syntax", "nesting", "stray-byte", "quotes", "space"],
)
def test_unreadable_file(tmp_path, content, message):
    path = tmp_path / "beam.toml"
    if content is not None:
        path.write_bytes(content)
    with pytest.raises(ductilis.InputError, match=f"beam.toml {message}"):
        ductilis.load(path)


@pytest.mark.parametrize(
    ("path", "value", "message"),
    [
        ("analysis", DELETE, "is missing; choose from .*bonded-beam"),
        ("analysis", "bonded_beam", "did you mean bonded-beam"),
        ("format", 0, "is not allowed"),
        ("format", True, "is not allowed"),
        ("title", 3, "must be text"),
        ("History", [1], "did you mean history"),
        ("history", 1, "must be a list"),
        ("beam", DELETE, "is missing"),
        ("beam", [1], "must be a table"),
        ("beam.ends", ["fixed"], "must have 2 items"),
        ("beam.spans.0", None, "must be a number"),
        ("beam.colour", 1, "choose from spans, ends"),
        ("stations.1", 10**400, "too large"),
        ("strips", {"start": 1}, "must be a list"),
        ("strips.0.width", True, "must be a number"),
        ("strips.0.width", np.True_, "must be a number"),
        ("strips.0.width", 1j, "must be a number"),
        ("strips.0.widht", 100, "did you mean width"),
        ("strips.0.adhesive.yield", 1, "did you mean yield_stress"),
        ("strips.0.adhesive.law", "plastic", "did you mean elastoplastic"),
        ("strips.0.adhesive.modulus", DELETE, "is missing"),
        ("loads.0.kind", DELETE, "is missing; choose from uniform, point"),
        ("loads.0.at", 100, 'not a known key where kind = "uniform"'),
        ("loads.0.strip", 0.5, "must be a whole number"),
        ("loads.0.strip", 2**63, "too large"),
    ],
    ids=lambda value: str(value)[:30] if value is not DELETE else "deleted",
)
def test_error_names_the_key(path, value, message):
    with pytest.raises(ductilis.InputError, match=message) as caught:
        cases.case(changes={path: value})
    assert caught.value.key == path
    assert str(caught.value).startswith(f"{path} ")


def test_classes_are_checked_when_built_or_replaced():
    with pytest.raises(ductilis.InputError, match=r"^at = 'left' must be a number"):
        bonded.Hinge(at="left", moment=1)
    with pytest.raises(ductilis.InputError, match=r"^stations\.0 = 3200 lies beyond the beam"):
        msgspec.structs.replace(cases.case(), stations=["3.2 m"])


def test_case_is_frozen_and_detached_from_its_source():
    data = cases.keys()
    case = ductilis.load(data)
    assert data == cases.keys()
    data["stations"].append(7)
    assert case.stations == (160, 1500)
    assert hash(case) == hash(cases.case())
    with pytest.raises(AttributeError):
        case.beam.to_bottom = 1


@pytest.mark.parametrize(
    "duplicate", [copy.copy, copy.deepcopy, lambda value: pickle.loads(pickle.dumps(value))]
)
def test_cases_results_and_errors_can_be_copied(duplicate):
    result = cases.case("cycle").solve()
    shear = result.fields(700).strips[0].shear
    assert duplicate(result.case) == result.case
    assert duplicate(result) == result
    assert duplicate(result).fields(700).strips[0].shear == shear

    bad = duplicate(ductilis.InputError("beam", "is missing"))
    assert (bad.key, str(bad)) == ("beam", "beam is missing")
    failed = duplicate(ductilis.SolveError("collapse", "too much"))
    assert (failed.reason, str(failed)) == ("collapse", "too much")


def test_import_loads_no_other_library():
    loaded = cases.python(
        "import sys, numpy, msgspec\n"
        "before = set(sys.modules)\n"
        "import ductilis\n"
        f"ductilis.load({cases.keys()}).solve()\n"
        "new = {name.partition('.')[0] for name in set(sys.modules) - before}\n"
        "print(*new - sys.stdlib_module_names - {'numpy', 'msgspec'})"
    )
    assert loaded.split() == ["ductilis"]


HUGE = 10**5000  # Python refuses to write it out.


@pytest.mark.parametrize(
    ("changes", "key"),
    [
        ({"title": HUGE}, "title"),
        ({"method": HUGE}, "method"),
        ({"format": HUGE}, "format"),
        ({"beam": [HUGE]}, "beam"),
        ({HUGE: 1}, "<int too long to show>"),
    ],
)
def test_a_number_of_thousands_of_digits_gets_a_short_error(changes, key):
    with pytest.raises(ductilis.InputError, match="too long to show") as caught:
        ductilis.load(cases.keys() | changes)
    assert caught.value.key == key


def test_a_class_of_another_module_is_named_with_the_right_one():
    beam = member.Beam(spans=[6000], bending_stiffness=4e13, sagging_plastic_moment=1e8)
    advice = "loads.0 is a ductilis.bonded.UniformLoad; use ductilis.member.UniformLoad$"
    with pytest.raises(ductilis.InputError, match=advice):
        member.ContinuousBeam(beam=beam, loads=[bonded.UniformLoad(value=20)])
    with pytest.raises(ductilis.InputError, match=r"member\.UniformLoad or .*member\.PointLoad$"):
        member.ContinuousBeam(beam=beam, loads=[beam])

import json
from concurrent.futures import ThreadPoolExecutor
from importlib.metadata import version

import numpy as np
import pytest

import ductilis
from support.inputs import cases


@pytest.fixture(scope="module")
def result():
    return cases.case("two-spans").solve()


def test_stored_result_carries_its_case(result):
    stored = json.loads(json.dumps(result.to_dict(), allow_nan=False))
    assert stored == result.to_dict()
    assert (stored["format"], stored["version"]) == (1, version("ductilis"))
    assert stored["steps"][2]["hinges"][0]["rotation"] == result.steps[2].hinges[0].rotation
    assert ductilis.solve(ductilis.load(stored["case"])) == result


def test_solve_wants_a_case():
    with pytest.raises(TypeError, match=r"ductilis\.load"):
        ductilis.solve(cases.keys())


def test_a_warning_is_issued_and_kept():
    with pytest.warns(ductilis.ResultWarning) as issued:
        result = cases.case("cycle").solve()
    assert [str(warning.message) for warning in issued] == [w.message for w in result.warnings]


def test_collapse_is_an_error():
    with pytest.raises(ductilis.SolveError) as caught:
        cases.case(changes={"hinges": [{"at": 100, "moment": 1e6}]}).solve()
    assert caught.value.reason == "collapse"


@pytest.mark.parametrize("step", [0, 1, -1])
def test_fields_match_the_stations(result, step):
    fields = result.fields(["1.5 m", 3000], step=step)
    stations = result.steps[step].stations
    assert fields.deflection == pytest.approx([s.deflection for s in stations])
    assert fields.strips[0].force == pytest.approx([s.strips[0].force for s in stations])


@pytest.mark.parametrize("shape", [(), (0,), (3, 2), (5000,)])
def test_fields_have_the_shape_of_x(result, shape):
    x = np.random.default_rng(1).uniform(0, 6000, shape).T
    fields = result.fields(x)
    np.testing.assert_array_equal(fields.x, x, strict=True)
    assert fields.strips[0].shear.shape == x.shape


def test_adhesive_broadcasts_and_meets_both_faces(result):
    x = np.array([2200, 2203, 3000])
    inside = result.adhesive(x, [[0], [4]])
    strip = result.fields(x).strips[0]
    assert inside.peel == pytest.approx(np.array([strip.peel_concrete, strip.peel_strip]))
    assert inside.shear == pytest.approx(np.array([strip.shear, strip.shear]))


@pytest.mark.parametrize(
    ("key", "read"),
    [
        ("x", lambda result: result.fields([0, 6001])),
        ("x", lambda result: result.fields(np.nan)),
        ("x", lambda result: result.fields(True)),
        ("step", lambda result: result.fields(0, step=3)),
        ("strip", lambda result: result.adhesive(3000, 1, strip=1)),
        ("depth", lambda result: result.adhesive(3000, 5)),
        ("depth", lambda result: result.adhesive([3000, 3001], [1, 2, 3])),
    ],
)
def test_a_point_outside_is_refused(result, key, read):
    with pytest.raises(ductilis.InputError) as caught:
        read(result)
    assert caught.value.key == key


def test_threads_do_not_disturb_each_other():
    beams = [cases.case(name) for name in ("cubic-square", "propped", "plastic-fillet")] * 4
    with ThreadPoolExecutor(3) as pool:
        assert list(pool.map(ductilis.solve, beams)) == [beam.solve() for beam in beams]

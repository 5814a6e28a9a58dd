"""A plain number among values with a unit."""

import json
import warnings

import pint
import pytest

from ductilis import InputError, InputWarning, studies
from support.command_line import command
from support.studies.study_cases import BARE_BEAM, DEFLECTION, LOAD, bundled, normal

pytestmark = pytest.mark.filterwarnings("error::ductilis._base._errors.InputWarning")

MODULUS = "strips.0.modulus"


def study(given, path=MODULUS, **keys):
    case = bundled("bonded-beam-linear-square")
    return studies.Study(case, {path: given}, DEFLECTION, samples=4, **keys)


@pytest.mark.parametrize(
    ("given", "key", "meant"),
    [
        (normal("160 GPa", 8), "std", "8 GPa"),
        (normal(pint.Quantity(160, "GPa"), 8), "std", "8 GPa"),
        (normal(160, "8 GPa"), "mean", "160 GPa"),
        ({"dist": "normal", "mu": "23000 ksi", "sigma": 1200}, "sigma", "1200 ksi"),
        (normal("160 GPa", "8 GPa") | {"min": 140}, "min", "140 GPa"),
        ({"distribution": "uniform", "bounds": [150, "170 GPa"]}, "bounds.0", "150 GPa"),
        ({"distribution": "gumbel", "location": "160 GPa", "scale": 6}, "scale", "6 GPa"),
        ({"distribution": "weibull", "shape": 9, "scale": 160, "max": "0.2e3 GPa"}, "scale", "160"),
        ({"from": "150 GPa", "to": 170, "count": 3}, "to", "170 GPa"),
        ({"from": "150 GPa", "to": "170 GPa", "step": 10}, "step", "10 GPa"),
        ({"from": "0 GPa", "to": 170, "count": 3}, "to", "170 GPa"),
        ([150, 160, "170 GPa"], "0", "150 GPa"),
        ({"values": ["150 GPa", 160]}, "values.1", "160 GPa"),
    ],
)
def test_a_number_that_lacks_its_neighbours_unit_warns(given, key, meant):
    with pytest.warns(InputWarning, match=f"^vary.{MODULUS}.{key} = .* write '{meant}") as caught:
        study(given)
    assert len(caught) == 1


@pytest.mark.parametrize(
    ("path", "given"),
    [
        (MODULUS, normal("160 GPa", 8000)),
        (MODULUS, normal(160000, "8 GPa")),
        (MODULUS, normal("160000 MPa", 8)),
        (MODULUS, normal("160 GPa", "8 MPa") | {"min": 0}),
        (MODULUS, {"distribution": "lognormal", "median": "160 GPa", "log_std": 0.1}),
        (MODULUS, {"distribution": "normal", "mean": "160 GPa", "cov": "5 %", "count": 5}),
        (LOAD, [40, 50, "60 kN/m"]),
        ("strips.0.end", normal("2.8 m", 10)),
        ("strips.0.end", {"from": 200, "to": "2.8 m", "step": 100}),
    ],
)
def test_a_number_that_fits_as_it_is_does_not_warn(path, given):
    assert study(given, path)._plan.warnings == []


def test_a_varied_limit_and_an_error_tell_of_it_too():
    with pytest.warns(InputWarning, match=r"^failure\.above\.std = 0\.2 .* '0\.2 in'"):
        study([1e5], failure={"output": DEFLECTION, "above": normal("1 in", 0.2)})
    with pytest.raises(InputError, match=r"greater than lower .* write '170 GPa'"):
        study({"distribution": "uniform", "lower": "150 GPa", "upper": 170})


@pytest.mark.filterwarnings("default::ductilis._base._errors.InputWarning")
def test_a_fixed_limit_far_from_its_output_warns():
    def with_limit(limit):
        failure = {"output": "loads.0.moment_capacity", "below": limit}
        vary = {"concrete.fcd": normal(17, 2)}
        return studies.Study(bundled("section-rectangle"), vary, "area", samples=8, failure=failure)

    with pytest.warns(InputWarning, match=r"failure.below = 255 has no unit.*unlikely-input"):
        with_limit(255)
    with warnings.catch_warnings(action="error", category=InputWarning):
        with_limit("255 kNm")
        with_limit(2.55e8)


def test_the_warning_reaches_the_terminal_the_summary_and_the_report(tmp_path):
    def run(std, *options):
        vary = f'"{LOAD}" = {{ distribution = "normal", mean = "3 klf", std = {std} }}'
        keys = f'case = "beam.toml"\nsamples = 8\noutputs = "{DEFLECTION}"\n[vary]\n{vary}'
        (tmp_path / "study.toml").write_text(keys)
        done = command("study", tmp_path / "study.toml", "--to", tmp_path / "out", *options)
        stored = json.loads((tmp_path / "out" / "summary.json").read_text())["warnings"]
        return done.err.count("unlikely-input"), sum("unlikely-input" in each for each in stored)

    (tmp_path / "beam.toml").write_text(BARE_BEAM)
    assert run(0.3, "--report", tmp_path / "a.html") == (1, 1)
    assert "std = 0.3 has no unit" in (tmp_path / "a.html").read_text()
    assert run('"0.3 N/mm"') == (0, 0)  # The same study, which is finished.
    assert run(0.3) == (1, 1)

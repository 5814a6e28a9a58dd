"""Input that can be solved, but should not be solved silently."""

import pytest

import ductilis
from support.confinement.confined_cases import SQUARE, WRAP, codes, column, field

MANDER = {"model": "mander"}
DRUCKER = {"model": "drucker-prager"}
BARS = MANDER | {"longitudinal": {"bar_diameter": 16, "count": 12}, "cover": {"thickness": 25}}


def messages(result, code):
    return [notice.message for notice in result.warnings if notice.code == code]


@pytest.mark.parametrize(
    "model", ["plasticity", "drucker-prager", "richart", "razvi-saatcioglu", "mander", "en1992"]
)
def test_hoops_further_apart_than_the_core_is_wide(model):
    near, far = (column(model=model, hoops={"pitch": pitch}).solve() for pitch in (450, 669))
    assert not messages(near, "untried-confinement")
    assert messages(far, "untried-confinement") == [
        "the gap between hoops over the core's least size = 1.5 is outside the range of "
        f'model "{model}": up to 1'
    ]


@pytest.mark.parametrize(
    ("variant", "changes"),
    [
        ({}, {"hoops": {"pitch": 900}}),
        (SQUARE, {"core": {"width": 1500}, "longitudinal": {"along_width": 2}}),
    ],
)
def test_hoops_that_confine_nothing(variant, changes):
    result = column(variant, model="mander", **changes).solve()
    assert result.peak_stress == pytest.approx(result.case.concrete.fc)
    assert "too far apart to confine" in messages(result, "untried-confinement")[-1]


@pytest.mark.parametrize(
    ("variant", "path", "meant", "slip"),
    [
        (WRAP | {"model": "lam-teng"}, "jacket.rupture_strain", 0.009, 0.9),
        (WRAP | {"model": "lam-teng"}, "jacket.modulus", 230000, 230),
        ({}, "hoops.modulus", 200000, 200),
        ({}, "hoops.fy", 414, 60),
        ({}, "hoops.rupture_strain", 0.009, 0.9),
        (DRUCKER, "concrete.modulus", 30000, 30),
        (DRUCKER, "concrete.friction_angle", 37, 0.65),
        (DRUCKER, "concrete.dilation_angle", 0, 0.3),
        ({"model": "richart"}, "concrete.peak_strain", 0.002, 0.2),
        (BARS, "longitudinal.bar_diameter", 16, 0.016),
        (BARS, "longitudinal.fy", 414, 60),
        (BARS, "cover.thickness", 25, 0.025),
        (BARS, "cover.spalling_strain", 0.006, 0.6),
        ({"hoops": None}, "core.radius", 219, 0.219),
        ({}, "length", 1500, 1.5),
    ],
)
def test_a_slip_of_unit_in_a_column(variant, path, meant, slip):
    def doubts(value):
        table, _, key = path.partition(".")
        result = column(variant, **{table: {key: value} if key else value}).solve()
        return [message.partition(" is ")[0] for message in messages(result, "unlikely-input")]

    assert (doubts(meant), doubts(slip)) == ([], [f"{path} = {slip}"])


@pytest.mark.parametrize("path", ["concrete.modulus", "hoops.modulus", "hoops.fy"])
def test_a_slip_of_unit_in_a_hoop_field(path):
    table, key = path.split(".")
    [message] = messages(field(**{table: {key: 30}}).solve(), "unlikely-input")
    assert message.startswith(f"{path} = 30 is below")
    assert not field().solve().warnings


# The bars' centres lie on a circle of diameter 88 - d, whose chord must be at least d.
@pytest.mark.parametrize(("count", "thickest"), [(1, 87.9), (2, 44), (3, 40.84), (6, 88 / 3)])
def test_bars_fit_by_the_chord_between_them(count, thickest):
    def case(diameter):
        return column(core={"radius": 50}, longitudinal={"bar_diameter": diameter, "count": count})

    case(thickest)
    with pytest.raises(ductilis.InputError, match=r"longitudinal\.count .*do not fit"):
        case(thickest + 0.2)


def test_en1992_reports_nothing_of_hoops_whose_pressure_is_replaced():
    result = column(model="en1992", lateral_pressure=1, hoops={"pitch": 900}).solve()
    assert result.peak_stress == pytest.approx(29 + 5 * 1)
    assert (result.hoop_stress, result.effectiveness, codes(result)) == (None, None, {"unused-key"})
    assert column(model="en1992").solve().hoop_stress == 340

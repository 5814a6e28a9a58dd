from typing import Literal

import numpy as np
import pint
import pytest

import ductilis
from ductilis import bonded
from ductilis._base._numbers import column, number
from ductilis._cases._quantities import Length
from ductilis._cases._schema import Record, unit_at
from support.inputs import cases

UNITS = pint.UnitRegistry()


@pytest.mark.parametrize(
    ("text", "unit", "value"),
    [
        ("160 GPa", "MPa", 160000),
        ("1.1m", "mm", 1100),
        (" 4.35\N{NO-BREAK SPACE}m ", "mm", 4350),
        ("\N{MINUS SIGN}2 in", "mm", -50.8),
        ("22.11 kN*m", "N*mm", 22110000),
        ("22.11 kNm", "N*mm", 22110000),
        ("22.11 kN.m", "N*mm", 22110000),
        ("22.11 kN·m", "N*mm", 22110000),
        ("22.11 kN-m", "N*mm", 22110000),
        ("3000 kNm2", "N*mm^2", 3e12),
        ("3000 kN m**2", "N*mm^2", 3e12),
        ("2 kNm/m", "N*mm/mm", 2000),
        ("50 kN/m", "N/mm", 50),
        ("30 N/mm²", "MPa", 30),
        ("30 N mm⁻²", "MPa", 30),
        ("100 kgf/cm^2", "MPa", 9.80665),
        ("20 degC", "K", 20),
        ("-20°C", "K", -20),
        ("36 degF", "K", pytest.approx(20, rel=1e-14)),
        ("12e-6/K", "1/K", 12e-6),
        ("12e-6 1/degC", "1/K", 12e-6),
        ("100 °C/m", "K/mm", 0.1),
        ("25 °C", "degC", 25),
        ("77 degF", "degC", 25),
        ("298.15 K", "degC", 25),
        ("2 years", "day", 730.5),
        ("36 h", "day", 1.5),
        ("50 %", "%", 50),
        ("39.2 cm2", "mm^2", 3920),
        ("0.02 1/m", "1/mm", 2e-5),
        ("0.1 %", "", 0.001),
        ("2 ‰", "", 0.002),
        ("45°", "deg", 45),
        ("1 rad", "deg", pytest.approx(180 / np.pi, rel=1e-14)),
        ("3/8 in", "mm", 9.525),
        ("3/8 in.", "mm", 9.525),
        ("1 1/2 in", "mm", 38.1),
        ('-1-1/2"', "mm", -38.1),
        ("1½\u2033", "mm", 38.1),
        ('12"', "mm", 304.8),
        ("12''", "mm", 304.8),
        ("6'", "mm", 1828.8),
        ("3 ft 6 in", "mm", 1066.8),
        ("-6'-3 1/2\"", "mm", -1917.7),
        ("40 mil", "mm", 1.016),
        ("2 sq in", "mm^2", 1290.32),
        ("18000 daNm", "N*mm", 1.8e8),
        ("0.002 rad/m", "1/mm", 2e-6),
        ("2 mrad/m", "1/mm", 2e-6),
        ("3500 µε", "", 0.0035),
    ],
)
def test_text_is_read_exactly(text, unit, value):
    assert number(unit, text) == value


# By definition: a pound is 0.45359237 kg, and standard gravity is 9.80665 m/s².
KGF, INCH, FOOT = 9.80665, 25.4, 304.8
LBF = 0.45359237 * KGF
KIP = 1000 * LBF


@pytest.mark.parametrize(
    ("spellings", "unit", "size"),
    [
        ("klf k/ft kip/ft kips/ft", "N/mm", KIP / FOOT),
        ("plf lbf/ft", "N/mm", LBF / FOOT),
        ("psf lbf/ft2", "MPa", LBF / FOOT**2),
        ("ksf k/ft²", "MPa", KIP / FOOT**2),
        ("ksi k/in^2", "MPa", KIP / INCH**2),
        ("Msi", "MPa", 1e6 * LBF / INCH**2),
        ("k-ft kip-ft ft-kip ft-kips ft-k kft kipft k·ft ftk", "N*mm", KIP * FOOT),
        ("k-in kip-in. in-kip kin in.-k", "N*mm", KIP * INCH),
        ("k-in2 kin²", "N*mm^2", KIP * INCH**2),
        ("k-ft/ft", "N*mm/mm", KIP),
        ("lbfft ftlbf", "N*mm", LBF * FOOT),
        ("tonf tf Mp", "N", 1000 * KGF),
        ("tfm tonfm tonf-m Mpm", "N*mm", 1e6 * KGF),
        ("kgfcm", "N*mm", 10 * KGF),
        ("daNcm", "N*mm", 100),
        ("kNm mkN", "N*mm", 1e6),
        ("deg/m", "1/mm", np.pi / 180e3),
    ],
)
def test_shorthand_has_its_defined_size(spellings, unit, size):
    for spelling in spellings.split():
        assert number(unit, f"2 {spelling}") == pytest.approx(2 * size, rel=1e-13), spelling


def test_pint_quantities_follow_the_same_rules():
    assert number("1/mm", UNITS("0.002 rad/m")) == 2e-6
    with pytest.raises(ductilis.InputError, match="kgf, tf or lbf in place of the mass"):
        number("N/mm", UNITS("5 ton/m"))
    with pytest.raises(ductilis.InputError, match="is a thou"):
        number("mm", 40 * UNITS.mil)


@pytest.mark.parametrize(
    ("text", "unit", "message"),
    [
        ("1,200 mm", "mm", "ambiguous"),
        ("1 200 mm", "mm", "ambiguous"),
        ("1.200,5 mm", "mm", "ambiguous"),
        ("10/200 mm", "mm", "not a usual fraction"),
        ("11/2 in", "mm", "not a usual fraction"),
        ("1/0 in", "mm", "not a usual fraction"),
        ("3/8", "mm", "no unit"),
        ("3 ft 16 in", "mm", "fewer than 12 inches"),
        ("1'200 mm", "mm", "ambiguous"),
        ("6'3", "mm", "ambiguous"),
        ("3 m 20 cm", "mm", "cannot be read"),
        ("30'", "deg", "wrong unit"),
        ("5 mil", "rad", "wrong unit"),
        ("5 t", "N", "write tf .*short_ton_force"),
        ("5 ton", "N", "write tf .*short_ton_force"),
        ("5 tm", "N*mm", r"write tf\*m "),
        ("5 t/m2", "MPa", r"write tf/m\^2 "),
        ("5 lb", "N", "write lbf$"),
        ("5 ft-lbs", "N*mm", r"write ft\*lbf$"),
        ("5 lb/ft", "N/mm", "write lbf/ft$"),
        ("5 kgcm", "N*mm", r"write kgf\*cm$"),
        ("5 tonf/ft", "N/mm", "ambiguous"),
        ("100k", "N", "write kip, kN"),
        ("50 k/m", "N/mm", "write kip, kN"),
        ("5 mNm", "N*mm", "did you mean MN"),
        ("5 mm*rad", "mm", "wrong unit"),
        ("5 rad^2/m", "1/mm", "wrong unit"),
        ("10³ mm", "mm", "cannot be read"),
        ("2*3 mm", "mm", "cannot be read"),
        ("1200", "mm", "no unit"),
        ("mm", "mm", "must be a number"),
        ("5 Mm", "mm", "did you mean mm"),
        ("30 mPa", "MPa", "did you mean MPa"),
        ("30 Mpa", "MPa", "unknown unit"),
        ("30 kg/cm2", "MPa", "wrong unit"),
        ("20 C", "K", "wrong unit"),
        ("20 C", "degC", "wrong unit"),
        ("20 delta_degC", "degC", "is a change"),
        ("20 K*mm/m", "degC", "must be a temperature"),
        ("1 rad", "", "wrong unit"),
        ("45 %", "deg", "wrong unit"),
        ("3 dB", "", "logarithmic"),
    ],
)
def test_doubtful_text_is_refused(text, unit, message):
    with pytest.raises(ductilis.InputError, match=message):
        number(unit, text)


def test_a_reading_of_temperature_keeps_its_offset():
    assert number("degC", UNITS.Quantity(68, "degF")) == 20
    readings, factor = column("degC", np.array([273.15, 300]) * UNITS.K)
    assert list(readings * factor) == [0, 26.85]


class TwoForms(Record, frozen=True):
    end: Literal["fixed", "pinned"] | Length | None = None
    depth: Length | tuple[Length, ...] | None = None


def test_keys_with_two_forms():
    assert TwoForms(end="2 m", depth="1 m") == TwoForms(end=2000, depth=1000)
    both = TwoForms(end="fixed", depth=["1 m", 5])
    assert (both.end, both.depth) == ("fixed", (1000, 5))
    assert [unit_at(both, path) for path in ("end", "depth.1", "depth")] == ["mm", "mm", None]
    with pytest.raises(ductilis.InputError, match=r"^end = 'fixd' .*fixed"):
        TwoForms(end="fixd")


def test_quantities_in_a_case():
    changes = {
        "beam.spans": np.array([3]) * UNITS.m,
        "stations": ["16 cm", 1.5 * UNITS.m],
        "strips.0.modulus": "160 GPa",
        "loads.0.value": UNITS("50 kN/m"),
    }
    assert cases.case(changes=changes) == cases.case()


def test_a_load_takes_the_unit_of_its_kind():
    assert bonded.PointLoad(value="40 kN", at="1.4 m") == bonded.PointLoad(value=4e4, at=1400)
    assert bonded.TemperatureChange(value=UNITS.Quantity(20, "degC")).value == 20
    with pytest.raises(ductilis.InputError, match=r"^loads\.0\.value .* converts to N/mm"):
        cases.case(changes={"loads.0.value": 40 * UNITS.kN})


@pytest.mark.parametrize(
    "moduli",
    [
        np.array([1, 2]) * UNITS.GPa,
        ["1 GPa", 2000],
        np.array(["1 GPa", "2 GPa"]),
        [1 * UNITS.GPa, 2 * UNITS.GPa],
    ],
)
def test_quantities_in_a_batch(moduli):
    path, output = "strips.0.adhesive.modulus", "steps.0.strips.0.max_shear"
    plain = ductilis.batch(cases.case(), {path: [1000, 2000]}, [output])
    np.testing.assert_array_equal(
        ductilis.batch(cases.case(), {path: moduli}, [output])[output], plain[output]
    )


def test_a_batch_never_drops_a_unit():
    class Foreign(np.ndarray):
        unit = "m"

    for widths in (np.ones(2) * UNITS.kN, np.ones(2).view(Foreign)):
        with pytest.raises(ductilis.InputError, match=r"^strips\.0\.width .*unit"):
            ductilis.batch(cases.case(), {"strips.0.width": widths}, [])

"""A hint names a key only for a misspelling or a synonym."""

import pytest

import ductilis
from ductilis._base._errors import meant
from ductilis._tables._headers import Headers
from support.bundled import keys_of, with_changes


@pytest.mark.parametrize(
    ("written", "known", "hint"),
    [
        ("widht", "width height", "width"),
        ("bar", "bars holes", "bars"),
        ("shearModulus", "modulus shear_modulus", "shear_modulus"),
        ("top_moment", "moment_top moment_bottom", "moment_top"),
        ("thiknes", "thickness width", "thickness"),
        ("stirrups", "hoops jacket", "hoops"),
        ("spacing", "pitch spiral", "pitch"),
        ("E", "end modulus", "modulus"),
        ("stirrups", "bars strips", None),
        ("weight", "width height", None),
        ("depth", "width height", None),
        ("fck", "fcd fc", None),
        ("fu", "fy fyd", None),
        ("eps_c1", "eps_c2 eps_cu", None),
        ("moment_z", "moment moment_x", None),
        ("min_force", "max_force max_shear", None),
        ("elastic", "plastic mean", None),
        ("linear", "bilinear cubic", None),
        ("strength", "fc tensile_strength", None),
        ("ultimate_stress", "ultimate_strain fy", None),
        ("hardening", "hardening_ratio hardening_strain", None),
    ],
)
def test_hints(written, known, hint):
    assert meant(written, known.split()) == hint


def test_a_key_with_no_match_gets_the_keys_of_its_table():
    with pytest.raises(
        ductilis.InputError, match=r"stirrups is not a known key; choose from .*bars"
    ):
        ductilis.load(with_changes(keys_of("section-rectangle"), {"section.stirrups": 8}))


@pytest.mark.parametrize(
    ("header", "hint"),
    [
        ("concrete.fck", "choose from concrete.fcd, "),
        ("section.weight", "choose from section.width, "),
        ("section.heigth", "did you mean section.height"),
        ("steel.e", "did you mean (steel.)?modulus"),
    ],
)
def test_the_header_of_a_table_is_not_sent_to_another_quantity(header, hint):
    with pytest.raises(ductilis.InputError, match=hint):
        Headers(ductilis.load(keys_of("section-rectangle"))).read(header)

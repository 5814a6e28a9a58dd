"""Fields through the adhesive's thickness must satisfy plane elasticity."""

import numpy as np
import pytest

from support.bonded.builders import adhesive, beam, case, cubic, plastic, solve, strip, uniform

THICKNESS, MODULUS = 5, 1000
X = 150 + np.array([0.02, 0.5, 2, 8, 60])[:, None]
DEPTHS = np.array([0.5, 2, 4.5])


@pytest.mark.parametrize(("face", "outward"), [("bottom", 1), ("top", -1)])
@pytest.mark.parametrize("glue", [adhesive(), cubic(0.6), plastic(1.2)])
def test_equilibrium_compatibility_and_bond(face, outward, glue):
    loads = [uniform(10, stage="before-bonding"), uniform(50)]
    result = solve(case(beam(), [strip(glue=glue, face=face)], loads), tolerance=1e-6)

    def rate(name, dx=0.0, dz=0.0):
        ahead, behind = result.adhesive(X + dx, DEPTHS + dz), result.adhesive(X - dx, DEPTHS - dz)
        return (getattr(ahead, name) - getattr(behind, name)) / (2 * (dx + dz))

    inside, fields = result.adhesive(X, DEPTHS), result.fields(X[:, 0])
    (own,) = fields.strips
    assert inside.shear == pytest.approx(np.tile(own.shear[:, None], DEPTHS.size))
    assert rate("peel", dz=0.1) == pytest.approx(-rate("shear", dx=1e-3), rel=1e-3, abs=1e-4)
    assert outward * MODULUS * rate("deflection", dz=0.1) == pytest.approx(inside.peel, abs=1e-7)

    faces = result.adhesive(X, [0, THICKNESS])
    assert faces.peel == pytest.approx(np.column_stack([own.peel_concrete, own.peel_strip]))
    assert faces.deflection == pytest.approx(np.column_stack([fields.deflection, own.deflection]))

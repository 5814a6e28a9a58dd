"""A fibre beam and a strip joined by springs, in OpenSeesPy.

It takes one span, a rectangle with the parabola, one strip, and point or whole-span loads.
"""

import numpy as np

from support.opensees_loader import import_opensees

RIGID = 1e17  # EI of the arms from the axis to the strip.


def build(ops, case, elements, layers):
    """Gives the node at mid-span, and the strip's elements."""
    (span,), (strip,), section = case.beam.spans, case.strips, case.section
    ops.wipe()
    ops.model("basic", "-ndm", 2, "-ndf", 3)
    fc, peak = case.concrete.fc, case.concrete.eps_c2
    ops.uniaxialMaterial("Concrete01", 1, -fc, -peak, -fc, -case.concrete.eps_cu)
    ops.uniaxialMaterial("Steel01", 2, case.steel.fy, case.steel.modulus, 1e-7)
    ops.uniaxialMaterial("Elastic", 3, strip.modulus)
    ops.section("Fiber", 1)
    half_height, half_width = section.height / 2, section.width / 2
    ops.patch("rect", 1, layers, 1, -half_height, -half_width, half_height, half_width)
    for bar in section.bars:
        ops.fiber(bar.y, 0.0, bar.area, 2)
    # OpenSees runs its axis through the centroid of all the fibres' areas.
    areas = section.width * section.height + sum(bar.area for bar in section.bars)
    axis = sum(bar.area * bar.y for bar in section.bars) / areas
    level = -half_height - strip.adhesive.thickness - strip.thickness / 2 - axis
    ops.geomTransf("Linear", 1)
    ops.beamIntegration("Legendre", 1, 1, 2)

    points = [load.at for load in case.loads if load.kind == "point"]
    marks = np.unique([0, strip.start, *points, span / 2, strip.end, span])
    counts = np.maximum(1, np.round(np.diff(marks) / span * elements).astype(int))
    pieces = [np.linspace(*marks[i : i + 2], n, endpoint=False) for i, n in enumerate(counts)]
    x = np.append(np.concatenate(pieces), span)
    for i, at in enumerate(x):
        ops.node(i, at, 0.0)
        if i:
            ops.element("dispBeamColumn", i, i - 1, i, 1, 1)
    ops.fix(0, 1, 1, 0)
    ops.fix(len(x) - 1, 0, 1, 0)

    bonded = np.flatnonzero((x >= strip.start) & (x <= strip.end))
    lengths = np.convolve(np.diff(x[bonded]), [0.5, 0.5])
    glue = strip.adhesive
    for i, length in zip(bonded.tolist(), lengths, strict=True):
        face, own = 10000 + i, 20000 + i
        ops.node(face, x[i], level)
        ops.node(own, x[i], level)
        ops.element("elasticBeamColumn", 30000 + i, i, face, 1e6, 1.0, RIGID, 1)
        ops.fix(own, 0, 1, 1)
        area = strip.width * length
        stiffness = area * glue.shear_modulus / glue.thickness
        ops.uniaxialMaterial("Steel01", face, area * (glue.yield_stress or 1e9), stiffness, 1e-7)
        ops.element("zeroLength", face, face, own, "-mat", face, "-dir", 1)
        if i > bonded[0]:
            ops.element("Truss", own, own - 1, own, strip.width * strip.thickness, 3)

    ops.timeSeries("Linear", 1)
    ops.pattern("Plain", 1, 1)
    for load in case.loads:
        if load.kind == "point":
            ops.load(int(np.searchsorted(x, load.at)), 0.0, -load.value, 0.0)
        else:
            ops.eleLoad("-range", 1, len(x) - 1, "-type", "-beamUniform", -load.value)
    return int(np.searchsorted(x, span / 2)), [20000 + i for i in bonded[1:].tolist()]


def curve_to_debonding(ops, case, strain, step, elements=60, layers=60):
    """Deflections and load factors, in steps of deflection until the strip reaches `strain`."""
    middle, trusses = build(ops, case, elements, layers)
    ops.constraints("Plain")
    ops.numberer("RCM")
    ops.system("ProfileSPD")
    ops.test("NormDispIncr", 1e-3 * step, 20)
    ops.algorithm("KrylovNewton")
    ops.integrator("DisplacementControl", middle, 2, -step)
    ops.analysis("Static")
    (strip,) = case.strips
    limit = strain * strip.modulus * strip.width * strip.thickness
    rows = [np.zeros(3)]
    while rows[-1][2] < limit:
        size = step
        while ops.analyze(1) != 0:
            size /= 4
            assert size > 1e-3 * step
            ops.integrator("DisplacementControl", middle, 2, -size)
        if size < step:
            ops.integrator("DisplacementControl", middle, 2, -step)
        assert rows[-1][0] < case.beam.spans[0] / 10
        force = ops.basicForce(trusses[len(trusses) // 2])[0]
        rows.append(np.array([-ops.nodeDisp(middle, 2), ops.getLoadFactor(1), force]))
    share = (limit - rows[-2][2]) / (rows[-1][2] - rows[-2][2])
    rows[-1] = rows[-2] + share * (rows[-1] - rows[-2])
    return np.transpose(rows)[:2]


def fine_curve(case, strain):
    return curve_to_debonding(import_opensees(), case, strain, step=0.25)


def difference(found, expected):
    """Of two curves: the greatest in load over the failure load, or that in the last deflection."""
    deflections = np.linspace(0, min(found[0][-1], expected[0][-1]), 400)
    loads = np.interp(deflections, *found) - np.interp(deflections, *expected)
    return max(np.abs(loads).max() / expected[1][-1], abs(found[0][-1] / expected[0][-1] - 1))

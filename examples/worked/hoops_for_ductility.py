"""Choosing hoops for a target ductility.

A 450 mm column under 2,000 kN needs a curvature ductility of 12. How far apart may its 10 mm hoops
be?
"""

import numpy as np

import ductilis
from ductilis import confinement, section

TARGET = 12
PITCH = "section.regions.0.confinement.hoops.pitch"
DUCTILITY = "loads.0.curve.curvature_ductility"

core = section.Region(
    shape="rectangle",
    width=372,
    height=372,
    confinement=section.Confinement(
        model="mander",
        hoops=confinement.Hoops(bar_diameter=10, pitch=100, fy=450, legs=3),
        longitudinal=confinement.Longitudinal(bar_diameter=22, along_width=3, along_depth=3),
    ),
)
places = (-170, 0, 170)
bars = [section.Bar(x=x, y=y, diameter=22) for x in places for y in places if x or y]
column = section.SectionCase(
    section=section.Section(shape="rectangle", width=450, height=450, bars=bars, regions=[core]),
    concrete=section.Concrete(fc=38),
    steel=section.Steel(fy=550, hardening_ratio=1.2, ultimate_strain=0.075),
    loads=[section.Load(axial_force="2000 kN")],
)

pitches = np.arange(50, 301, 25)
table = ductilis.batch(column, {PITCH: pitches}, [DUCTILITY, "loads.0.curve.limit"])
for pitch, ductility, limit in zip(
    pitches, table[DUCTILITY], table["loads.0.curve.limit"], strict=True
):
    print(f"{pitch:4} mm: ductility {ductility:4.1f}, ended by {limit}")

widest = pitches[np.logical_and.accumulate(table[DUCTILITY] >= TARGET)].max()
print(f"Hoops at {widest} mm give a ductility of at least {TARGET}")

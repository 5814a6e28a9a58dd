"""A design section in structuralcodes, where tension is positive and the axes are y and z."""

import math

import shapely
from structuralcodes.geometry import SurfaceGeometry, add_reinforcement
from structuralcodes.materials.basic import GenericMaterial
from structuralcodes.materials.constitutive_laws import ElasticPlastic, ParabolaRectangle
from structuralcodes.sections import BeamSection

from support.section.section_reference import polygon_of


def calculator_of(data, integrator="marin"):
    """It takes moments about the origin, so the centroid is moved there."""
    section, concrete, steel = data["section"], data["concrete"], data["steel"]
    drawn = polygon_of(section)
    for hole in section.get("holes", []):
        drawn -= polygon_of(hole)
    middle = drawn.centroid.coords[0]
    parabola = ParabolaRectangle(concrete["fcd"], -concrete["eps_c2"], -concrete["eps_cu"])
    geometry = SurfaceGeometry(
        shapely.transform(drawn, lambda points: points - middle),
        GenericMaterial(2400, parabola),
        concrete=True,
    )
    law = ElasticPlastic(2e5, steel["fyd"], eps_su=steel["ultimate_strain"])
    for bar in section["bars"]:
        place = (bar["x"] - middle[0], bar["y"] - middle[1])
        diameter = 2 * math.sqrt(bar["area"] / math.pi)
        geometry = add_reinforcement(geometry, place, diameter, GenericMaterial(7850, law))
    return BeamSection(geometry, integrator=integrator).section_calculator

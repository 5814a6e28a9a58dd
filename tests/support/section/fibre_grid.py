"""Ultimate moments of a section with design strengths, by summing over a grid of fibres."""

import numpy as np
import shapely
from scipy.optimize import brentq

from support.section.section_reference import polygon_of


class FibreGrid:
    def __init__(self, keys, cells=120):
        outline = polygon_of(keys["section"])
        left, bottom, right, top = outline.bounds
        middles = (np.arange(cells) + 0.5) / cells
        x, y = np.meshgrid(left + (right - left) * middles, bottom + (top - bottom) * middles)
        inside = shapely.contains_xy(outline, x, y)
        centroid = np.array(outline.centroid.coords[0])
        bars = keys["section"]["bars"]
        self.points = (
            np.r_[np.c_[x[inside], y[inside]], [(b["x"], b["y"]) for b in bars]] - centroid
        )
        self.corners = np.array(outline.exterior.coords) - centroid
        self.cell = (right - left) * (top - bottom) / cells**2
        self.areas = np.array([bar["area"] for bar in bars])
        self.fcd, self.fyd = keys["concrete"]["fcd"], keys["steel"]["fyd"]

    def ultimate(self, force, angle):
        """The moments about x and y, with the neutral axis turned by `angle` degrees."""
        toward = np.array([np.sin(np.radians(angle)), np.cos(np.radians(angle))])
        face, height = (self.corners @ toward).max(), np.ptp(self.corners @ toward)
        depths, count = face - self.points @ toward, len(self.areas)

        def forces(axis):
            curvature = 0.0035 / axis if axis < height else 0.002 / (axis - 3 / 7 * height)
            strain = curvature * (axis - depths)
            concrete = self.fcd * (1 - (1 - np.clip(strain[:-count] / 0.002, 0, 1)) ** 2)
            steel = np.clip(2e5 * strain[-count:], -self.fyd, self.fyd)
            return np.r_[concrete * self.cell, steel * self.areas]

        axis = brentq(lambda axis: forces(axis).sum() - force, 1e-3, 1e3 * height, rtol=1e-7)
        return (forces(axis) @ self.points)[::-1]

    def capacity(self, force, direction):
        """Along `direction`, for a force that the section carries with no moment."""
        ray = np.exp(1j * np.radians(direction))

        def moment(angle):
            return complex(*self.ultimate(force, angle)) / ray

        angle = brentq(lambda a: moment(a).imag, direction - 85, direction + 85, xtol=1e-4)
        return moment(angle).real

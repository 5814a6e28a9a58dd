"""A section by numerical quadrature in NumPy, from the formulas of docs/analyses/section.md.

It shares nothing with the solver but the curve of a confined column. Laws are evaluated as they
are written, with no polynomial fit.
"""

from dataclasses import dataclass

import numpy as np
import shapely
from scipy.optimize import brentq

import ductilis

_places, _weights = np.polynomial.legendre.leggauss(14)
# Crowded toward both ends of a panel, where a circle's width has a root.
PLACES = np.sin(np.pi / 2 * _places)
WEIGHTS = _weights * np.pi / 2 * np.cos(np.pi / 2 * _places)


@dataclass
class Law:
    stress: object
    kinks: list
    crushing: float | None  # None if it spalls.
    uniform: float | None = None
    cause: str = "concrete"
    cracking: float | None = None


def _unconfined(keys):
    """The stress in compression, initial modulus, peak and crushing strains, tensile strength."""
    f = keys.get("fc") or keys["fcd"]
    usual = 22000 * (f / 10) ** 0.3
    kind = keys.get("law", "mean" if "fc" in keys else "parabola")
    if kind == "parabola":
        peak, n = keys["eps_c2"], keys.get("exponent", 2)
        curve = lambda e: f * (1 - (1 - np.minimum(e / peak, 1)) ** n)  # noqa: E731
        return curve, n * f / peak, peak, keys["eps_cu"], 0
    modulus = keys.get("modulus", usual)
    if kind == "elastic":
        end = keys.get("eps_cu", f / modulus)
        return lambda e: modulus * e, modulus, end, end, np.inf
    peak = keys.get("peak_strain", min(0.7 * f**0.31, 2.8) / 1000 * usual / modulus)
    k = 1.05 * modulus * peak / f
    end = keys.get("eps_cu", 0.0035 if f < 58 else (2.8 + 27 * ((98 - f) / 100) ** 4) / 1000)
    fct = 0.3 * (f - 8) ** (2 / 3) if f <= 58 else 2.12 * np.log(1 + f / 10)
    curve = lambda e: f * (k - e / peak) * e / (peak + (k - 2) * e)  # noqa: E731
    return curve, 1.05 * modulus, peak, end, fct


def _confined(keys, region):
    table = dict(region["confinement"])
    end = table.pop("eps_cu", None)
    column = {"analysis": "confined-column", "model": "mander"} | table
    column["concrete"] = {k: keys[k] for k in ("fc", "modulus", "peak_strain") if k in keys}
    if region["shape"] == "circle":
        column["core"] = {"radius": region["diameter"] / 2}
    elif region["shape"] == "rectangle":
        column["core"] = {"width": region["width"], "depth": region["height"]}
    result = ductilis.load(column | {"max_strain": max(0.06, end or 0)}).solve()
    end = end or result.ultimate_strain or result.strain_85
    last = min(end, 1)  # A column gives no stress beyond that.
    strains = np.union1d(last * np.linspace(0, 1, 4000) ** 2, [min(result.peak_strain, last)])
    stresses = result.curve(strains).stress
    turns = np.abs(np.diff(np.diff(stresses) / np.diff(strains)))
    corners = np.flatnonzero((turns > np.roll(turns, 1)) & (turns > np.roll(turns, -1)))
    corners = sorted(corners, key=lambda i: -turns[i])[:5]
    kinks = [*(end * np.linspace(0, 1, 9) ** 2), result.peak_strain, *strains[1:][corners]]
    around = [np.linspace(strains[i], strains[i + 2], 100) for i in corners]
    strains = np.union1d(strains, np.ravel(around))  # A chord would cut each corner.
    stresses = result.curve(strains).stress
    return lambda e: np.interp(e, strains, stresses), kinks, end


def law_of(keys, region, is_cover):
    curve, modulus, peak, end, fct = _unconfined(keys)
    law = Law(None, [0, peak / 2, 0.9 * peak, peak, end], end, keys.get("eps_c2"))
    gone = keys.get("spalling_strain", max(0.006, 1.5 * end) if is_cover else None)
    if "confinement" in region:
        curve, kinks, end = _confined(keys, region)
        law, gone = Law(None, kinks, end, cause="core"), None
    if gone:
        law = Law(None, [*law.kinks, gone], None)
    fct = keys.get("tensile_strength", fct)
    tension = [-1e9, 0], [-1e9 * modulus if fct else 0, 0]
    if 0 < fct < np.inf:
        law.cracking = fct / modulus
        released = max(keys.get("softening_strain", 0), 1.001 * law.cracking)
        tension = [-released, -law.cracking, 0], [0, -fct, 0]
        law.kinks += [-released, -law.cracking]

    def stress(e):
        left = np.interp(e, [end, gone], [1, 0]) if gone else 1
        return np.where(e > 0, left * curve(np.clip(e, 0, end)), np.interp(e, *tension))

    law.stress = stress
    return law


def steel_stress(keys, strain):
    fy, modulus = keys.get("fy") or keys["fyd"], keys.get("modulus", 2e5)
    start = max(keys.get("hardening_strain", 0), fy / modulus)
    strains = [0, fy / modulus, start, keys.get("ultimate_strain", 1)]
    stresses = [0, fy, fy, fy * keys.get("hardening_ratio", 1)]
    return np.sign(strain) * np.interp(np.abs(strain), strains, stresses)


def polygon_of(keys):
    """A circle is only drawn, to find what lies in what."""
    x, y, shape = keys.get("x", 0), keys.get("y", 0), keys["shape"]
    if shape == "circle":
        return shapely.Point(x, y).buffer(keys["diameter"] / 2, quad_segs=90)
    if shape == "polygon":
        return shapely.Polygon(np.add(keys["vertices"], (x, y)))
    top = keys["height"] / 2
    slab = lambda b, low, high: shapely.box(x - b / 2, y + low, x + b / 2, y + high)  # noqa: E731
    slabs = [slab(keys.get("web_width", keys["width"]), -top, top)]
    if shape != "rectangle":
        slabs.append(slab(keys["width"], top - keys["flange_thickness"], top))
    if shape == "I":
        foot = keys.get("bottom_flange_thickness", keys["flange_thickness"])
        slabs.append(slab(keys.get("bottom_flange_width", keys["width"]), -top, foot - top))
    return shapely.union_all(slabs)


class Reference:
    """Bending that compresses the top, turned by `angle` degrees toward the right."""

    def __init__(self, data, angle=0):
        section = data["section"]
        regions, holes = section.get("regions", []), section.get("holes", [])
        self.parts = [section, *regions, *holes]
        self.drawn = [polygon_of(part) for part in self.parts]
        areas = np.array([
            np.pi * part["diameter"] ** 2 / 4 if part["shape"] == "circle" else drawn.area
            for part, drawn in zip(self.parts, self.drawn, strict=True)
        ])  # fmt: skip
        signed = areas * ([1] + [0] * len(regions) + [-1] * len(holes))
        self.area = signed.sum()
        self.centroid = signed @ [drawn.centroid.coords[0] for drawn in self.drawn] / self.area
        c, s = np.cos(np.radians(angle)), np.sin(np.radians(angle))
        self.turn = np.array([[c, s], [-s, c]])
        self.rings = [self.local(shapely.orient_polygons(d).exterior.coords) for d in self.drawn]
        self.top, self.depth = self.rings[0][:, 1].max(), np.ptp(self.rings[0][:, 1])

        is_cover = any("confinement" in region for region in regions)
        self.laws = [
            law_of(part.get("concrete", data["concrete"]), part, is_cover)
            for part in (section, *regions)
        ]
        self.parents = [None] + [
            self.home(drawn.representative_point(), drawn.area) for drawn in self.drawn[1:]
        ]
        self.fibres, self.limits, self.yields = [], [], []
        for bar in section["bars"]:
            self.add_bar(bar, data["steel"], section.get("bars_displace_concrete"))
        for strip in section.get("strips", []):
            self.add_strip(strip)
        for i, law in enumerate(self.laws):
            self.add_crushing(i, law)

    def local(self, points):
        """Across and along the way in which strain grows, from the centroid."""
        return (np.asarray(points, dtype=float) - self.centroid) @ self.turn

    def home(self, point, larger_than=0):
        around = [i for i, d in enumerate(self.drawn) if d.area > larger_than and d.covers(point)]
        return min(reversed(around), key=lambda i: self.drawn[i].area, default=0)

    def add_bar(self, bar, steel, displaces):
        keys = steel | bar
        if "fy" in bar or "fyd" in bar:
            keys["fy"] = bar.get("fy") or bar["fyd"]
        around = self.laws[self.home(shapely.Point(bar["x"], bar["y"]))]
        w, u = self.local((bar["x"], bar["y"]))
        stress = lambda e: steel_stress(keys, e) - (around.stress(e) if displaces else 0)  # noqa: E731
        self.fibres.append((w, u, bar.get("area") or np.pi * bar["diameter"] ** 2 / 4, stress))
        self.yields.append((u, -(keys.get("fy") or keys["fyd"]) / keys.get("modulus", 2e5)))
        if "ultimate_strain" in keys:
            self.limits.append(("steel", u, -keys["ultimate_strain"]))

    def add_strip(self, strip):
        """On the top or the bottom."""
        _, low, _, high = self.drawn[0].bounds
        half = strip["thickness"] / 2
        y = high + half if strip.get("face") == "top" else low - half
        slack = strip.get("initial_strain", 0) - strip.get("prestrain", 0)
        end = min(strip["strength"] / strip["modulus"], strip.get("debonding_strain", 1))
        stress = lambda e: strip["modulus"] * np.minimum(e + slack, 0)  # noqa: E731
        at = lambda share: self.local((self.centroid[0] + share * strip["width"] / 2, y))  # noqa: E731
        for place, weight in zip(*np.polynomial.legendre.leggauss(3), strict=True):
            self.fibres.append((*at(place), weight * strip["width"] * half, stress))
        self.limits += [("strip", at(edge)[1], -end - slack) for edge in (-1, 1)]

    def add_crushing(self, i, law):
        inside = [d for d, parent in zip(self.drawn, self.parents, strict=True) if parent == i]
        own = self.drawn[i] - shapely.union_all(inside) if inside else self.drawn[i]
        if law.crushing and not own.is_empty:
            top = self.local(shapely.get_coordinates(own))[:, 1].max()
            self.limits.append((law.cause, top, law.crushing))
            if law.uniform:
                pivot = top - (1 - law.uniform / law.crushing) * self.depth
                self.limits.append((law.cause, pivot, law.uniform))

    def cut(self, i, u):
        """The length of part i along the level u, and its first moment across."""
        part = self.parts[i]
        if part["shape"] == "circle":
            w, middle = self.local((part.get("x", 0), part.get("y", 0)))
            chord = 2 * np.sqrt(np.maximum(part["diameter"] ** 2 / 4 - (u - middle) ** 2, 0))
            return chord, chord * w
        length = moment = 0
        for (w0, u0), (w1, u1) in zip(self.rings[i][:-1], self.rings[i][1:], strict=True):
            if abs(u1 - u0) > 1e-9:
                w = (w0 + (w1 - w0) / (u1 - u0) * (u - u0)) * ((u > u0) != (u > u1))
                length, moment = length + np.sign(u1 - u0) * w, moment + np.sign(u1 - u0) * w**2 / 2
        return length, moment

    def levels(self, i):
        part = self.parts[i]
        if part["shape"] != "circle":
            return np.unique(self.rings[i][:, 1])
        middle = self.local((part.get("x", 0), part.get("y", 0)))[1]
        return middle + part["diameter"] / 2 * np.array([-1, -0.99, -0.9, 0, 0.9, 0.99, 1])

    def forces(self, strain, curvature):
        """The axial force, and the moments about the neutral axis and across it, for each state."""
        strain, curvature = (x[..., None] for x in np.broadcast_arrays(strain, curvature))
        sums = np.zeros((3, *strain.shape[:-1]))
        for i, parent in enumerate(self.parents):
            own = [(1, self.laws[i])] if i < len(self.laws) else []
            for sign, law in own + ([] if parent is None else [(-1, self.laws[parent])]):
                levels = self.levels(i)
                kinks = (law.kinks - strain) / np.maximum(curvature, 1e-30)
                ends = np.concatenate([kinks.clip(levels[0], levels[-1]), levels + 0 * strain], -1)
                ends = np.sort(ends)[..., None]
                half = np.diff(ends, axis=-2) / 2
                u = ends[..., :-1, :] + half * (1 + PLACES)
                stress = law.stress(strain[..., None] + curvature[..., None] * u) * half * WEIGHTS
                length, across = self.cut(i, u)
                sums += sign * (stress * np.array([length, length * u, across])).sum((-1, -2))
        for w, u, area, stress in self.fibres:
            sums += np.multiply.outer([1, u, w], area * stress((strain + curvature * u)[..., 0]))
        return sums

    def shares(self, strain, curvature):
        """How far each kind of limit is used up: 1 where it is reached."""
        found = {}
        for cause, u, limit in self.limits:
            found[cause] = np.maximum(found.get(cause, -np.inf), (strain + curvature * u) / limit)
        return found

    def balance(self, force, curvature, near):
        """The first strain at the centroid, on the way from `near`, that carries the force."""
        lack = lambda strain: self.forces(strain, curvature)[0] - force  # noqa: E731
        side = -np.sign(lack(near))
        strains = near + side * np.append(0, np.geomspace(1e-6, 0.1, 36))
        past = np.flatnonzero(side * lack(strains) >= 0)[0]
        return brentq(lack, strains[past - 1], strains[past], xtol=1e-13) if past else near

    def follow(self, force, curvatures):
        """Strains and moments, each state found from the last."""
        strains = [0.0]
        for curvature in curvatures:
            strains.append(self.balance(force, curvature, strains[-1]))
        return np.array(strains[1:]), self.forces(strains[1:], curvatures)[1]

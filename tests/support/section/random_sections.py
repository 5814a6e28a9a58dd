"""Seeded sections of every family, and what must hold at any force on them.

Run as a script with tests/ on PYTHONPATH, it is the long stress test. It takes the first and the
last seed, and prints a line for each fault.
"""

import sys
import warnings

import numpy as np
import shapely

import ductilis
from support.section.section_reference import Reference, polygon_of

ANY_CORE = ["mander", "kent-park", "modified-kent-park", "cusson-paultre", "legeron-paultre"]
ANY_CORE += ["razvi-saatcioglu", "en1992"]
ROUND_CORE = ["plasticity", "drucker-prager", "eid-dancygier", "fafitis-shah", "lam-teng"]
MODELS = [*ANY_CORE, *ROUND_CORE, "sheikh-uzumeri"]
FAMILIES = ["design", "mean", "confined"]
POINTS = 12


def outline(random, shapes):
    shape = str(random.choice(shapes))
    width, height = random.uniform(250, 900, 2).tolist()
    if shape == "circle":
        return {"shape": shape, "diameter": height}
    if shape == "polygon":
        count = random.integers(4, 9)
        turns = (np.arange(count) + random.uniform(-0.3, 0.3, count)) * 2 * np.pi / count
        corners = random.uniform(0.3, 0.6, count) * [width * np.cos(turns), height * np.sin(turns)]
        return {"shape": shape, "vertices": corners.T[:: random.choice([1, -1])].tolist()}
    keys = {"shape": shape, "width": width, "height": height}
    if shape != "rectangle":
        keys["web_width"] = width * random.uniform(0.2, 0.7)
        keys["flange_thickness"] = height * random.uniform(0.1, 0.3)
    return keys


def bars_in(random, keys, symmetric):
    drawn = polygon_of(keys)
    ring = shapely.get_geometry(drawn.buffer(-20, quad_segs=2), 0).exterior
    places = random.random(random.integers(1, 7))
    points = shapely.get_coordinates(ring.interpolate(places, normalized=True))
    areas = random.uniform(0.2, 1, len(points))
    if symmetric:
        points, areas = np.vstack([points, points * (1, -1)]), np.tile(areas, 2)
    areas *= np.exp(random.uniform(np.log(0.001), np.log(0.06))) * drawn.area / areas.sum()
    return [{"x": x, "y": y, "area": a} for x, y, a in np.c_[points, areas].tolist()]


def confine(random, model):
    shapes = ["circle"] if model in ROUND_CORE else ["circle", "rectangle"]
    keys = outline(random, ["rectangle"] if model == "sheikh-uzumeri" else shapes)
    if model == "sheikh-uzumeri":
        keys["width"] = keys["height"]
    cover = 0 if model == "lam-teng" else random.uniform(15, 60)
    core = {key: size if key == "shape" else size - 2 * cover for key, size in keys.items()}
    table = {"model": model}
    if model == "lam-teng":
        thickness = random.uniform(0.2, 3)
        table["jacket"] = {"thickness": thickness, "modulus": 230e3, "rupture_strain": 0.009}
    else:
        sizes = random.uniform((6, 40, 300), (14, 130, 600)).tolist()
        table["hoops"] = dict(zip(("bar_diameter", "pitch", "fy"), sizes, strict=True))
        held = {"count": 8} if "diameter" in core else {"along_width": 4, "along_depth": 4}
        table["longitudinal"] = {"bar_diameter": 16} | held
        if model in ("plasticity", "drucker-prager"):
            table["hoops"]["rupture_strain"] = random.uniform(0.01, 0.05)
        if model == "drucker-prager":
            table["eps_cu"] = 0.006
    return keys | {"regions": [core | {"confinement": table}]}


def random_section(seed, symmetric=False):
    random = np.random.default_rng(seed)
    chance = lambda share: random.random() < share  # noqa: E731
    family = FAMILIES[seed % 3]
    if family == "confined":
        section = confine(random, MODELS[seed // 3 % len(MODELS)])
    else:
        section = outline(random, ["rectangle", "circle", "I", "T", "polygon"][: 5 - 2 * symmetric])
    mirrored = symmetric or (chance(0.3) and section["shape"] not in ("T", "polygon"))
    section["bars"] = bars_in(random, section, mirrored)
    section["bars_displace_concrete"] = chance(0.5)
    section["residual_ratio"] = float(random.choice([0.8, 0.8, 0.8, 0, 0.5, 0.95, 1]))
    if family != "confined" and section["shape"] in ("rectangle", "circle") and chance(0.3):
        inner = {"shape": "circle", "diameter": random.uniform(50, 200)}
        if chance(0.5):
            section["holes"] = [inner]
        else:
            section["regions"] = [inner | {"concrete": {"fc": random.uniform(20, 90)}}]
    if not symmetric and chance(0.15):
        strip = {"width": 80, "thickness": random.uniform(0.2, 3), "modulus": 165e3}
        strip |= {
            "strength": random.uniform(1000, 2800),
            "face": "top" if chance(0.2) else "bottom",
        }
        section["strips"] = [strip | {"prestrain" if chance(0.3) else "initial_strain": 0.002}]

    if family == "design":
        concrete = {"fcd": random.uniform(10, 50), "eps_c2": random.uniform(0.0018, 0.0026)}
        concrete["eps_cu"] = random.uniform(0.0026, 0.0035)
        concrete["exponent"] = 2 if chance(0.7) else random.uniform(1.4, 2)
    else:
        concrete = {"fc": random.uniform(20, 90)}
        if chance(0.5):
            softening = {"softening_strain": random.uniform(2e-4, 3e-3)}
            concrete |= softening if chance(0.5) else {"tensile_strength": 0}
    steel = {"fyd" if family == "design" else "fy": random.uniform(250, 650)}
    if chance(0.6):
        steel["ultimate_strain"] = random.uniform(0.01, 0.1)
        steel["hardening_ratio"] = 1 if chance(0.5) else random.uniform(1.02, 1.35)
    return {"section": section, "concrete": concrete, "steel": steel}


def forces_on(result, seed, count):
    """From just above the tension capacity to just below the squash load."""
    random = np.random.default_rng(seed)
    edge = 10 ** random.uniform(-7, -1, 4)
    shares = [*edge[:2], *(1 - edge[2:]), *random.random(count - 7)]
    least, most = result.tension_capacity, result.squash_load
    return np.r_[least + (most - least) * np.array(shares), 0, least * random.random(2)]


def section_faults(seed, count=20):
    """Each as its kind and the force."""
    data = random_section(seed)
    counts = {"curve_points": POINTS, "diagram_points": 0, "contour_points": 0}
    case = ductilis.load({"analysis": "section", "loads": [{"axial_force": 0}]} | counts | data)
    bare = ductilis.load(case.to_dict() | {"loads": []}).solve()
    forces = forces_on(bare, seed, count)
    names = [
        f"{part}.{i}" for part in ("curvature", "axial_strain", "moment") for i in range(POINTS)
    ]
    names += ["peak.moment", "peak.curvature", "peak.axial_strain", "limit"]
    paths = [f"loads.0.curve.{name}" for name in names]
    table = ductilis.batch(case, {"loads.0.axial_force": forces}, paths, threads=1)
    if not table["ok"].all():
        return [(table.message(i), forces[i]) for i in np.flatnonzero(~table["ok"])]
    *numbers, peak, peak_curvature, peak_strain, limit = (table[path] for path in paths)
    curvature, strain, moment = np.reshape(numbers, (3, POINTS, -1))

    reference = Reference(data)
    looked_at = [1 + seed % (POINTS - 2), -1]
    axial, bending, _ = reference.forces(
        np.vstack([strain[looked_at], peak_strain]),
        np.vstack([curvature[looked_at], peak_curvature]),
    )
    small = 2e-5 * bare.squash_load
    slight = small * reference.depth
    shares = reference.shares(strain, curvature)
    most = np.max(list(shares.values()), axis=0)
    reached = np.array([shares[w][-1, i] if w in shares else 1 for i, w in enumerate(limit)])
    # A little later, no strain short of crushing carries the force; or in tension, of breaking.
    lost = np.zeros(count, bool)
    for i in np.flatnonzero(limit == "axial"):
        later = 1.001 * curvature[-1, i] + 1e-8 / reference.depth
        near = strain[-1, i] + np.r_[np.linspace(-1e-4, 3e-4, 9), np.geomspace(4e-4, 0.1, 30)]
        cracks_apart = forces[i] < 0 and strain[-1, i] + later * reference.top < 1e-3
        if cracks_apart:
            breaking = [end - later * u for _, u, end in reference.limits if end < 0]
            near = np.array([max(breaking, default=-1)])
        within = np.max(list(reference.shares(near, later).values()), axis=0) <= 1 + 1e-9
        spare = (reference.forces(near, later)[0] - forces[i]) * (-1 if cracks_apart else 1)
        lost[i] = (spare[within] < small).all()
    holds = {
        "finite": np.isfinite([*numbers, peak]).all(0),
        "in balance": (abs(axial - forces) < small).all(0),
        "moments": (abs(bending - np.vstack([moment[looked_at], peak])) < slight).all(0),
        "within limits": (most < 1 + 1e-5).all(0),
        "at its limit": abs(reached - 1) < 2e-5,
        "peak is highest": (moment <= peak + 1e-6 * abs(peak) + 1e-3 * slight).all(0),
        "force is lost": lost | (limit != "axial"),
    }
    return [(kind, forces[i]) for kind, ok in holds.items() for i in np.flatnonzero(~ok)]


def column_faults(seed, count=20):
    random = np.random.default_rng(seed)
    general = seed % 3 != 0 or seed % 2 == 0
    data = random_section(seed, symmetric=general)
    squash = ductilis.load({"analysis": "section", "diagram_points": 0} | data).solve().squash_load
    member = {"clear_length": 3000, "braced": seed % 5 < 2, "effective_length_factor": 1}
    data |= {"column": member | {"creep_coefficient": 0}, "load": {"axial_force": 1}}
    case = ductilis.load(
        data | {"analysis": "column", "method": "general" if general else "approximate"}
    )
    forces = squash * np.r_[1e-6, 1 - 1e-6, 1.1, random.random(count - 3)]
    depth = np.ptp(polygon_of(data["section"]).bounds[1::2])
    inputs = {
        "load.axial_force": forces,
        "load.moment_top": forces * depth * random.uniform(0, 0.3, count),
        "column.clear_length": depth * random.uniform(1, 45 if general else 14, count),
        "column.creep_coefficient": random.choice([0, 1, 2.5], count) * general,
    }
    capacity = "first_order_moment_capacity" if general else "moment_capacity"
    paths = [capacity, "section_moment_capacity", "required_steel_area", "adequate", "applicable"]
    table = ductilis.batch(case, inputs, paths, threads=1)
    if not table["ok"].all():
        return [(table.message(i), forces[i]) for i in np.flatnonzero(~table["ok"])]
    found, of_section, required, adequate, applicable = (table[path] for path in paths)
    steel = sum(bar["area"] for bar in data["section"]["bars"])
    holds = {
        "finite": (found >= 0) | (applicable == 0),
        "below the section's": ~(found > np.maximum(of_section, 0) * (1 + 1e-9)),
        "needs no more than is adequate": (adequate != 1) | (required <= steel * (1 + 1e-6)),
    }
    return [(kind, forces[i]) for kind, ok in holds.items() for i in np.flatnonzero(~ok)]


if __name__ == "__main__":
    warnings.simplefilter("ignore", ductilis.ResultWarning)
    for seed in range(int(sys.argv[1]), int(sys.argv[2])):
        for faults in (section_faults, column_faults)[: 1 + (seed % 2 == 0 or seed % 5 == 0)]:
            try:
                found = faults(seed, 100 if faults is section_faults else 20)
            except ductilis.InputError as error:
                found = [(f"refused: {error}", 0)]
            for kind, force in found:
                print(f"{faults.__name__}\t{seed}\t{force:.17g}\t{kind}", flush=True)

"""The bundled cases, and variants that reach each model, law, method and shape."""

import typing

from ductilis._io._examples import example_files
from ductilis.confinement._generated import Model
from support.bundled import keys_of, with_changes

MODELS = typing.get_args(Model)
CIRCLE_ONLY = (
    "plasticity",
    "drucker-prager",
    "eid-dancygier",
    "richart",
    "fafitis-shah",
    "lam-teng",
)
HOOPS = {"bar_diameter": 10, "pitch": 70, "fy": 420}
JACKET = {"thickness": 1.5, "modulus": 230000, "rupture_strain": 0.009}
ROUND_BARS = {"bar_diameter": 20, "count": 8}
SQUARE_BARS = {"bar_diameter": 20, "along_width": 3, "along_depth": 3}
PERIODS = [{"duration": 10, "temperature": 30}, {"duration": 5, "temperature": 10}]


def variant(name, changes):
    return with_changes(keys_of(name), changes)


def confinements():
    """The tables round a core, by each model and for each shape that it takes."""
    for model in MODELS:
        if model != "sheikh-uzumeri":
            steel = {"jacket": JACKET} if model == "lam-teng" else {"hoops": HOOPS}
            yield f"{model}, circle", {"model": model, **steel}
        if model not in CIRCLE_ONLY:
            tied = {"hoops": HOOPS | {"legs": 3}, "longitudinal": SQUARE_BARS}
            yield f"{model}, square", {"model": model, **tied}
    yield "en1992, pressure, circle", {"model": "en1992", "lateral_pressure": 2}
    yield "en1992, both, circle", {"model": "en1992", "lateral_pressure": 2, "hoops": HOOPS}
    for model in ("plasticity", "mander", "razvi-saatcioglu"):
        yield f"{model}, bars, circle", {"model": model, "hoops": HOOPS, "longitudinal": ROUND_BARS}


def confined_columns():
    for name, tables in confinements():
        core = {"radius": 170} if name.endswith("circle") else {"width": 340, "depth": 340}
        keys = {"analysis": "confined-column", "concrete": {"fc": 35}, "core": core, **tables}
        if tables["model"] != "richart":
            keys["strains"] = [0.001, 0.004, 0.02]
        yield name, keys
        if name.endswith("circle") and "hoops" in tables:
            yield f"{name}, cover", keys | {"cover": {"thickness": 30}, "longitudinal": ROUND_BARS}
    hardening = {"hoops.hardening": [[0.004, 400], [0.02, 500]], "hoops.rupture_strain": 0.03}
    yield "hardening", variant("confined-column-mander-1", hardening)
    design = {"design": {"peak_stress": 45}, "hoops.pitch": None}
    yield "design of the pitch", variant("confined-formula-mander-spiral", design)
    design = {
        "design": {"vary": "hoops.bar_diameter", "strain_85": 0.01},
        "hoops.bar_diameter": None,
    }
    yield "design of the bar", variant("confined-formula-eid-dancygier", design)
    design = {"vary": "jacket.thickness", "ultimate_strain": 0.02}
    changes = {"model": "lam-teng", "design": design, "jacket.thickness": None}
    yield "design of the jacket", variant("confined-column-jacket", changes)


def cross_sections():
    """The three tables of a section, symmetric about both axes but for the T."""
    bars = [{"x": x, "y": y, "area": 400} for y in (-130, 130) for x in (-60, 60)]
    square = {"shape": "rectangle", "width": 400, "height": 400, "bars": bars}
    flanged = square | {"web_width": 200, "flange_thickness": 100}
    corners = [[-200, -200], [200, -200], [200, 200], [-200, 200]]
    design = {"concrete": {"fcd": 20, "eps_c2": 0.002, "eps_cu": 0.0035}, "steel": {"fyd": 435}}
    hardening = {"fy": 500, "hardening_ratio": 1.15, "ultimate_strain": 0.05}
    mean = {"concrete": {"fc": 35}, "steel": hardening}
    yield "design", design | {"section": square}
    yield "mean", mean | {"section": square}
    yield "elastic", mean | {"section": square, "concrete": {"fc": 35, "law": "elastic"}}
    yield "circle", design | {"section": {"shape": "circle", "diameter": 450, "bars": bars}}
    yield "polygon", design | {"section": {"shape": "polygon", "vertices": corners, "bars": bars}}
    yield "T", design | {"section": flanged | {"shape": "T"}}
    yield "I", design | {"section": flanged | {"shape": "I"}}
    own = [bar | hardening | {"modulus": 195000, "hardening_strain": 0.004} for bar in bars]
    yield "bars of their own steel", mean | {"section": square | {"bars": own}, "steel": {}}
    holes = [{"shape": "circle", "diameter": 30, "y": y} for y in (-180, 180)]
    yield "holes", design | {"section": square | {"holes": holes}}
    # Where bars displace concrete, it matters which concrete they lie in.
    region = {"shape": "rectangle", "width": 125, "height": 400, "x": 1, "concrete": {"fc": 50}}
    mixed = {"regions": [region], "bars_displace_concrete": True}
    yield "two concretes", mean | {"section": square | mixed}
    strip = {"width": 100, "thickness": 1.2, "modulus": 165000, "strength": 2800}
    strips = [strip | {"face": face, "debonding_strain": 0.006} for face in ("bottom", "top")]
    yield "strips", mean | {"section": square | {"strips": strips}}
    for model in (None, "blend", "said-wu", "gb-50608", "aci-440", "hong-kong", "none"):
        strips = [strip | {"crack_model": model}]
        yield f"strip, {model}", mean | {"section": square | {"strips": strips}}
    yield "no bars", design | {"section": square | {"bars": []}, "steel": {}}
    corners = [[-200, -200], [200, -200], [200, 0], [0, 200], [-200, 200]]
    yield "skew", design | {"section": {"shape": "polygon", "vertices": corners, "bars": bars}}
    for name, tables in confinements():
        if tables["model"] == "richart":
            continue
        is_round = name.endswith("circle")
        core = {"diameter": 340} if is_round else {"width": 340, "height": 340}
        core |= {"shape": "circle" if is_round else "rectangle"}
        if tables["model"] in ("plasticity", "drucker-prager"):
            tables |= {"eps_cu": 0.015}
        regions = [core | {"confinement": tables, "concrete": {"fc": 35}}]
        yield f"core, {name}", mean | {"section": square | {"regions": regions}}
    breaking = {"model": "plasticity", "hoops": HOOPS | {"rupture_strain": 0.01}}
    regions = [{"shape": "circle", "diameter": 340, "confinement": breaking}]
    yield "core, plasticity, hoops that break", mean | {"section": square | {"regions": regions}}
    wrapped = {"shape": "circle", "diameter": 450}
    regions = [wrapped | {"confinement": {"model": "lam-teng", "jacket": JACKET}}]
    yield "wrapped", mean | {"section": wrapped | {"bars": bars, "regions": regions}}


SECTIONS = dict(cross_sections())
SMALL = {"curve_points": 5, "diagram_points": 3, "contour_points": 3}


def sections():
    loads = [{"axial_force": 3e5, "moment": 5e7}]
    for name, tables in SECTIONS.items():
        yield name, {"analysis": "section", **tables, **SMALL, "loads": loads}
    loads = [{"axial_force": 3e5, "moment_x": 5e7, "moment_y": 2e7}]
    yield "two moments", {"analysis": "section", **SECTIONS["design"], **SMALL, "loads": loads}
    yield "no loads", {"analysis": "section", **SECTIONS["design"], "diagram_points": 3}


def columns():
    creep = {"fck": 30, "relative_humidity": 50, "loading_age": 28, "temperature_history": PERIODS}
    for method in ("approximate", "general"):
        base = {"analysis": "column", "method": method, **SECTIONS["design"]}
        base["load"] = {"axial_force": 8e5, "moment_top": 3e7, "moment_bottom": 2e7}
        ends = {"restraint_top": 1.5, "restraint_bottom": "pinned"}
        for braced in (True, False):
            for name, length in ("ends", ends), ("factor", {"effective_length_factor": 1.2}):
                column = {"clear_length": 4000, "braced": braced, **length}
                yield f"{method}, braced {braced}, {name}", base | {"column": column}
        axis = {"clear_length": 3000, "braced": False, "restraint_top": 2, "restraint_bottom": 1}
        for name, own in ("ends", axis), ("factor", {"effective_length_factor": 0.9}):
            column = {"clear_length": 4000, "braced": True, "effective_length_factor": 1.2}
            yield f"{method}, other axis, {name}", base | {"column": column | {"other_axis": own}}
        held = with_changes(base, {"section.held_sideways": True})
        yield f"{method}, held", held | {"column": column}
        base["column"] = {"clear_length": 4500, "braced": True, "effective_length_factor": 1}
        yield f"{method}, I", base | SECTIONS["I"]
    yield "creep", base | {"creep": creep}
    yield "core, mander, square", base | SECTIONS["core, mander, square"]


def members():
    hinge = {"analysis": "plastic-hinge", "hinge": {"zero_moment_distance": 1200}}
    for name in ("design", "mean", "two concretes", "core, mander, square"):
        yield name, hinge | {"cross_section": SECTIONS[name]}
    beam = {"analysis": "continuous-beam", "loads": [{"kind": "uniform", "value": 20}]}
    for spans in ([6000], [6000, 5000]):
        for name in ("design", "mean", "two concretes"):
            drawn = {"beam": {"spans": spans}, "cross_sections": [SECTIONS[name]]}
            yield f"{len(spans)} spans, {name}", beam | drawn
    given = {"spans": [6000], "bending_stiffness": 4e13, "sagging_plastic_moment": 2e8}
    yield "one span", beam | {"beam": given}
    given = given | {"hogging_plastic_moment": 1e8}
    lifted = beam | {"loads": [{"kind": "uniform", "value": -20}]}
    yield "one span, lifted", lifted | {"beam": given}
    two = given | {"spans": [6000, 2000]}
    yield "two spans, lifted", lifted | {"beam": two | {"span_hogging_plastic_moment": 9e7}}
    yield "overhang", beam | {"beam": two | {"ends": ["pinned", "free"]}}


def bonded_beams():
    base = "bonded-beam-linear-square"
    yield "shooting", variant(base, {"method": "shooting"})
    yield "hinge", variant(base, {"hinges": [{"at": 1400, "moment": 4e7}]})
    yield "top", variant(base, {"strips.0.face": "top", "beam.to_top": 200, "beam.to_bottom": None})
    segment = {"start": 1000, "end": 1800, "bending_stiffness": 2e12}
    yield "segment", variant(base, {"beam.segments": [segment]})
    plain = {"strips.0.modulus": None}
    stiffnesses = {"strips.0.axial_stiffness": 2e7, "strips.0.bending_stiffness": 3e6}
    yield "stiffnesses", variant(base, plain | stiffnesses)
    ply = {"thickness": 0.6, "modulus": 160000}
    across = {"transverse_modulus": 9000, "shear_modulus": 5000, "poisson_ratio": 0.3}
    for name, one in ("plies", ply), ("angled plies", ply | across | {"angle": 20}):
        yield (
            name,
            variant(base, plain | {"strips.0.thickness": None, "strips.0.plies": [one, one]}),
        )
    for kind, value in ("uniform-axial", 5), ("uniform-moment", 900):
        yield kind, variant(base, {"loads": [{"kind": kind, "value": value, "end": 2000}]})
    for kind, value in ("point", 3e4), ("point-axial", 3e4), ("point-moment", 1e7):
        yield kind, variant(base, {"loads": [{"kind": kind, "value": value, "at": 1000}]})
    heat = {"kind": "temperature", "value": 20}
    for name, load in ("heat", heat), ("heated strip", heat | {"strip": 0}):
        yield name, variant(base, {"loads": [load], "strips.0.thermal_expansion": 1e-6})


def strengthened_beams():
    base = variant("strengthened-beam-epoxy", {"elements": 4})
    yield (
        "no checks",
        with_changes(base, {"strips.0.anchored": False})
        | {"debonding": {"crack": "none", "end": "none"}},
    )
    yield "no strips", base | {"strips": []}
    yield "two concretes", base | SECTIONS["two concretes"]


def others():
    passive = {"load": {"axial_stress": 20}, "hoops.fy": 400}
    yield "one passive hoop", variant("hoop-field-single", passive)
    yield (
        "own pressures",
        variant("hoop-field-ten-hoops", passive | {"hoops.pressures": "individual"}),
    )
    sized = {"section.exposed_perimeter": None, "section.notional_size": 200}
    yield "notional size", variant("long-term-column-single-load", sized)


def bundled():
    for name in example_files():
        keys = keys_of(name)
        # Coarser results are quicker, and depend on the same keys.
        coarse = {"section": SMALL, "strengthened-beam": {"elements": 4}}
        yield name, keys | coarse.get(keys["analysis"], {})


CASES = {
    f"{keys['analysis']}: {name}": keys
    for cases in (
        bundled,
        confined_columns,
        sections,
        columns,
        members,
        bonded_beams,
        strengthened_beams,
        others,
    )
    for name, keys in cases()
}

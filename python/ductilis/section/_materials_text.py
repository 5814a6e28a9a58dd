"""What a report says of a section's materials."""

import msgspec

from ductilis import _core
from ductilis._drawing.method import OTHERWISE, Defaults, DefaultValue
from ductilis.section._generated import Concrete, Section

EUROCODE = "EN 1992-1-1:2004, Design of concrete structures, 3.1.5, 3.1.7, 6.1 and Table 3.1."
_TABLE = "EN 1992, Table 3.1"
_LAWS = {
    "parabola": "the parabola and rectangle of EN 1992-1-1:2004, 3.1.7",
    "mean": "the nonlinear curve of EN 1992-1-1:2004, 3.1.5",
    "elastic": "a straight line",
}


def describe_materials(section: Section, concrete: Concrete) -> str:
    sentences = [
        "Plane sections stay plane, and the stresses are integrated exactly over the outline.",
        f"The concrete follows {_LAWS[_law(concrete)]}.",
        "Bars are points, elastic and then plastic or hardening.",
        "No strength is multiplied by any factor.",
    ]
    models = (region.confinement.model for region in section.regions if region.confinement)
    if named := ", ".join(dict.fromkeys(models)):
        sentences.append(
            f"A confined region follows the curve of a concentric column ({named}), and the "
            "concrete outside it spalls. Inside, a modulus or peak strain that is left out is the "
            "model's own. The manual says how sure each such model is."
        )
    if section.strips:
        sentences.append("A strip is fully bonded, elastic in tension and slack in compression.")
    return " ".join(sentences)


def material_defaults(section: Section, concrete: Concrete) -> Defaults:
    defaults: Defaults = {"steel.ultimate_strain": OTHERWISE, "steel.hardening_ratio": OTHERWISE}
    is_cover = any(region.confinement for region in section.regions)
    tables = {"concrete": _concrete_defaults(concrete, is_cover)}
    for index, region in enumerate(section.regions):
        path = f"section.regions.{index}"
        if region.concrete:
            tables[f"{path}.concrete"] = (
                _core_defaults(region.concrete)
                if region.confinement
                else _concrete_defaults(region.concrete, is_cover)
            )
        if region.confinement and region.confinement.eps_cu is None:
            given = map(msgspec.to_builtins, (region.concrete or concrete, region))
            strain = _core.core_crushing_strain(*given)
            tables[f"{path}.confinement"] = {
                "eps_cu": DefaultValue(strain, "ultimate, or at 85% of the peak")
            }
        if region.confinement and region.shape == "rectangle":
            defaults[f"{path}.confinement.hoops.legs"] = OTHERWISE
    for path, rules in tables.items():
        defaults |= {f"{path}.{key}": rule for key, rule in rules.items()}
    return defaults


def _law(concrete: Concrete) -> str:
    return concrete.law or ("mean" if concrete.fcd is None else "parabola")


def _concrete_defaults(concrete: Concrete, is_cover: bool) -> Defaults:
    law, keys = _law(concrete), msgspec.to_builtins(concrete)
    used = _core.section_concrete(keys | {"spalling_strain": None}, False)
    rules: Defaults = {"law": law}
    if law == "parabola":
        rules |= {"exponent": OTHERWISE, "tensile_strength": "0"}
    elif law == "elastic":
        rules |= {
            "eps_cu": DefaultValue(used["last_strain"], "fc/E"),
            "tensile_strength": "no limit",
        }
    else:
        shape = "to keep k of Table 3.1" if concrete.modulus else _TABLE
        rules["peak_strain"] = DefaultValue(used["peak_strain"], shape)
        rules["tensile_strength"] = DefaultValue(used["tensile_strength"], _TABLE)
        is_own_curve = concrete.modulus or concrete.peak_strain
        end = "Table 3.1, kept within the curve" if is_own_curve else _TABLE
        rules["eps_cu"] = DefaultValue(used["last_strain"], end)
    if law != "parabola" and concrete.modulus is None:
        # The mean curve starts steeper than the table's modulus, which the elastic law has.
        straight = msgspec.to_builtins(Concrete(fc=concrete.fc, law="elastic"))
        modulus = _core.section_concrete(straight, False)["initial_modulus"]
        rules["modulus"] = DefaultValue(modulus, _TABLE)
    if is_cover:
        gone = _core.section_concrete(keys, True)["last_strain"]
        rules["spalling_strain"] = DefaultValue(gone, "max(0.006, 1.5 eps cu)")
    return rules


def _core_defaults(concrete: Concrete) -> Defaults:
    """A confined concrete's own law gives only its side in tension."""
    rules = _concrete_defaults(concrete, is_cover=False)
    kept: Defaults = {key: rules[key] for key in ("law", "tensile_strength")}
    return kept | dict.fromkeys(("modulus", "peak_strain"), "the confinement model's")

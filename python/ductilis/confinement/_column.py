"""The confined column and its result."""

import os
import warnings
from collections.abc import Sequence
from functools import cached_property
from typing import Any, Literal, get_args

import numpy as np
from msgspec import Struct
from numpy.typing import NDArray

from ductilis import _core
from ductilis._base import _numbers
from ductilis._base._errors import InputError, ResultWarning, SolveError
from ductilis._cases import _analysis
from ductilis._cases._schema import Force, Length, Stress, build
from ductilis.confinement import _export
from ductilis.confinement._column_parts import (
    Concrete,
    Core,
    Cover,
    Design,
    Hoops,
    Jacket,
    Longitudinal,
)

Array = NDArray[np.float64]
Model = Literal[
    "plasticity",
    "drucker-prager",
    "eid-dancygier",
    "richart",
    "kent-park",
    "modified-kent-park",
    "fafitis-shah",
    "sheikh-uzumeri",
    "mander",
    "cusson-paultre",
    "legeron-paultre",
    "razvi-saatcioglu",
    "en1992",
    "lam-teng",
]


class ConfinedColumn(_analysis.Case, frozen=True, kw_only=True, tag="confined-column"):
    """A short column in concentric compression.

    `strains` are visited in order, and a decrease unloads. `tolerance` is the relative error
    allowed in a step of the plasticity model.
    """

    _solver = _core.confined_column

    model: Model = "plasticity"
    strains: Sequence[float] = ()
    max_strain: float = 0.06
    tolerance: float = 1e-5
    lateral_pressure: Stress | None = None
    length: Length | None = None
    concrete: Concrete
    core: Core | None = None
    hoops: Hoops | None = None
    jacket: Jacket | None = None
    longitudinal: Longitudinal | None = None
    cover: Cover | None = None
    design: Design | None = None

    def solve(self) -> "ConfinedColumnResult":
        """Raises `InputError` if a design's target is out of reach."""
        return self._solve_as(ConfinedColumnResult)

    def compare(self) -> "Comparison":
        """Solves the column by every model that applies. Warnings stay in the results."""
        comparison = Comparison({}, {})
        for model in get_args(Model):
            keys = self.to_dict() | {"model": model}
            if model == "richart":
                del keys["strains"]
            try:
                with warnings.catch_warnings(action="ignore", category=ResultWarning):
                    comparison.results[model] = build([ConfinedColumn], keys).solve()
            except (InputError, SolveError) as error:
                comparison.refusals[model] = str(error)
        return comparison


class ColumnPoint(Struct, frozen=True):
    """None for what the model or the case does not define, and after the curve's end."""

    strain: float
    stress: Stress | None
    lateral_pressure: Stress | None
    hoop_strain: float | None
    hoop_stress: Stress | None
    volume_strain: float | None
    load: Force | None
    shortening: Length | None


class Curve(Struct, frozen=True, eq=False):
    """The monotonic curve. None for what the model or the case does not define."""

    strain: Array
    stress: Array
    lateral_pressure: Array | None
    hoop_strain: Array | None
    hoop_stress: Array | None
    volume_strain: Array | None
    load: Array | None
    shortening: Array | None


class HoopYield(Struct, frozen=True):
    """The axial strain and stress at which the hoops yield."""

    strain: float
    stress: Stress


class ConfinedColumnResult(_analysis.Result, frozen=True, kw_only=True, dict=True):
    """Stresses are those of the core's concrete. None for what the model does not give."""

    case: ConfinedColumn
    peak_stress: Stress
    peak_strain: float
    strain_85: float | None
    ultimate_strain: float | None
    end_strain: float
    ruptured: bool
    lateral_pressure_at_peak: Stress | None
    hoop_stress: Stress | None
    hoop_yield: HoopYield | None
    sleeve_thickness: Length | None
    volumetric_ratio: float | None
    effectiveness: float | None
    within_range: bool
    peak_load: Force | None
    strain_at_peak_load: float | None
    design_value: Length | None
    points: tuple[ColumnPoint, ...]

    def curve(self, strain: Any = None) -> Curve:
        """The monotonic curve at `strain`, a number or an array.

        By default it runs to `end_strain` in about 300 points, which include the named strains.
        """
        strains = self._strains() if strain is None else _numbers.coordinates("strain", "", strain)
        return Curve(**self._solution.curve(strains))

    def to_table(
        self,
        path: str | os.PathLike[str] | None = None,
        *,
        tolerance: float = 1e-3,
        stress_unit: str = "MPa",
    ) -> dict[str, Array]:
        """Columns `strain`, `stress` and `inelastic_strain`, also written as CSV to any `path`.

        Straight lines between the rows stay within `tolerance` times the peak stress. The inelastic
        strain is what the first line's slope leaves over.
        """
        if self.case.lateral_pressure and self.case.model in ("plasticity", "drucker-prager"):
            raise InputError(
                "lateral_pressure",
                "starts the curve with a stiffer, hydrostatic stage, which an exported material "
                "would unload along; read `curve()` instead",
            )
        tolerance = _export.checked_tolerance(tolerance)
        error = tolerance * self.peak_stress
        factor = _export.stress_factor(stress_unit)
        # So short a first line has the initial modulus.
        first = 0.01 * tolerance * self.peak_strain
        named = np.array([0, first, self.peak_strain, self.strain_85 or 0, self.end_strain])
        kept = named[named <= self.end_strain]
        strain = _export.corners(lambda at: self.curve(at).stress, self._strains(), kept, error)
        stress = factor * self.curve(strain).stress
        inelastic = np.maximum.accumulate(strain - stress * (strain[1] / stress[1]))
        inelastic[inelastic < 1e-9 * strain] = 0
        table = {"strain": strain, "stress": stress, "inelastic_strain": inelastic}
        if path is not None:
            _export.write_csv(path, table)
        return table

    def to_opensees(
        self, tag: int = 1, *, tolerance: float = 1e-3, stress_unit: str = "MPa"
    ) -> _export.OpenSeesMaterial:
        """The lines of `to_table` as an ASDConcrete1D, which unloads elastically and cracks.

        Use it as `ops.uniaxialMaterial(*material)`, or print `material.tcl()`.
        """
        table = self.to_table(tolerance=tolerance, stress_unit=stress_unit)
        breaks = self.ultimate_strain is not None
        return _export.opensees_material(tag, table["strain"], table["stress"], breaks)

    def _strains(self) -> Array:
        hoop_yield = self.hoop_yield.strain if self.hoop_yield else None
        named = (self.peak_strain, self.strain_85, self.strain_at_peak_load, hoop_yield)
        # Closer together early on, where the curve turns fastest.
        spread = self.end_strain * np.linspace(0, 1, 300) ** 2
        return np.union1d(spread, [strain for strain in named if strain and strain < spread[-1]])

    @cached_property
    def _solution(self) -> "_core.ConfinedColumn.Solution":
        return _core.confined_column.Solution(self.case._solver_input())


class Comparison(Struct, frozen=True):
    """The result of each model that applies to a column, and why each other does not."""

    results: dict[str, ConfinedColumnResult]
    refusals: dict[str, str]

    def _repr_html_(self) -> str:
        from ductilis.confinement._column_report import comparison_html

        return comparison_html(self)

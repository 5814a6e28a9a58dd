"""The confined column and its result."""

import os
import warnings
from functools import cached_property
from typing import Any, get_args

import numpy as np
from msgspec import Struct

from ductilis import _core
from ductilis._base import _numbers
from ductilis._base._errors import InputError, ResultWarning, SolveError
from ductilis._cases._quantities import Array
from ductilis._cases._schema import build
from ductilis.confinement import _export, _generated
from ductilis.confinement._generated import Curve, Model


class ConfinedColumn(_generated.ConfinedColumn, frozen=True, kw_only=True):
    """A short column in concentric compression.

    `strains` are visited in order, and a decrease unloads. `tolerance` is the relative error
    allowed in a step of the plasticity model.
    """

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


class ConfinedColumnResult(_generated.ConfinedColumnResult, frozen=True, kw_only=True, dict=True):
    """Stresses are those of the core's concrete. None for what the model does not give."""

    case: ConfinedColumn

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
        strain = _export.vertices(lambda at: self.curve(at).stress, self._strains(), kept, error)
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
    def _solution(self) -> _core.ConfinedColumnSolution:
        return _core.ConfinedColumnSolution(self.case._solver_input())


class Comparison(Struct, frozen=True):
    """The result of each model that applies to a column, and why each other does not."""

    results: dict[str, ConfinedColumnResult]
    refusals: dict[str, str]

    def _repr_html_(self) -> str:
        from ductilis.confinement._confined_column_text import comparison_html

        return comparison_html(self)

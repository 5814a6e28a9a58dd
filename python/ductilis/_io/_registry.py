"""The analyses that case files and the command line know."""

from collections.abc import Callable, Iterator
from typing import Any

from ductilis import bonded, confinement, creep, member, section, strengthened
from ductilis._cases._analysis import Case, Result
from ductilis._cases._checks import scope_lines
from ductilis.bonded import _text as bonded_text
from ductilis.confinement import _text as confinement_text
from ductilis.creep import _text as creep_text
from ductilis.member import _text as member_text
from ductilis.section import _text as section_text
from ductilis.strengthened import _text as strengthened_text

# Each case class, the function that writes the readable summary of its result, and the module that
# is imported on first use for its figure and report; see docs/guide/plots-and-reports.md.
_REGISTERED: list[tuple[type[Case], Callable[[Any], Iterator[str]], str]] = [
    (bonded.BondedBeam, bonded_text.summarise, "bonded._report"),
    (strengthened.StrengthenedBeam, strengthened_text.summarise, "strengthened._report"),
    (confinement.HoopField, confinement_text.summarise_field, "confinement._field_report"),
    (confinement.ConfinedColumn, confinement_text.summarise_column, "confinement._column_report"),
    (section.SectionCase, section_text.summarise_section, "section._section_report"),
    (section.Column, section_text.summarise_column, "section._column_report"),
    (creep.Creep, creep_text.summarise_creep, "creep._creep_report"),
    (creep.LongTermColumn, creep_text.summarise_column, "creep._column_report"),
    (member.ContinuousBeam, member_text.summarise_beam, "member._beam_report"),
    (member.PlasticHinge, member_text.summarise_hinge, "member._hinge_report"),
]


def _with_scope(summarise: Callable[[Any], Iterator[str]]) -> Callable[[Result], Iterator[str]]:
    def lines(result: Result) -> Iterator[str]:
        yield from summarise(result)
        yield from scope_lines(result.scope())

    return lines


ANALYSES = {case: _with_scope(summarise) for case, summarise, _ in _REGISTERED}
REPORT_MODULES = {case: f"ductilis.{module}" for case, _, module in _REGISTERED}

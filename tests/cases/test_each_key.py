"""A key that is accepted is used, or warned of. Every key of every analysis and point is tried."""

import collections
import functools
import re

import pytest
from msgspec import inspect as types

import ductilis
from ductilis._io._examples import example_files
from ductilis._io._registry import ANALYSES
from support.inputs import point_changes
from support.inputs.key_cases import CASES
from support.inputs.key_changes import (
    Effect,
    effect,
    fields_in,
    given_values,
    is_required,
    keys_in,
    other_values,
    solve,
)

# Keys that are read, and do not always govern: a path's end, and the names of the cases in which it
# may change nothing. In one of those same cases it must change the result.
LIMITS = [
    # Only the hardest target sizes a design, which then makes up for other keys.
    (r"design\.\w+", "confined-column: design of"),
    ("hoops.spiral", "UniaxialPoint: .*(design of the pitch|mander-spiral)"),
    # A core's own eps_cu may come before its hoops break, and a column's peak before either.
    ("hoops.rupture_strain", "section: core, (plasticity|drucker-prager)"),
    ("(hoops.modulus|longitudinal.fy)", "core, mander"),
    # A bar may not yield, harden or break before the section fails.
    (
        r"(bars\.\d+|steel)\.(fyd?|hardening_ratio|hardening_strain|ultimate_strain)",
        "^(?!.*(no bars|own steel))",
    ),
    # One concrete may crush before another spalls, and before the moment has fallen.
    ("concrete.spalling_strain", "two concretes|section: mean"),
    ("residual_ratio", "^(section|column|plastic-hinge|continuous-beam):"),
    # Cracked concrete has no stress to displace, and a symmetric section bends alike both ways.
    ("(bars_displace_concrete|hinge.sense)", "^plastic-hinge:"),
    # In bending about x, a region's own x decides only which bars lie in it.
    (r"regions\.\d+\.x", "^(column|plastic-hinge|continuous-beam):"),
    # No moment matters beside an axial force that the section cannot carry.
    (r"loads\.\d+\.(direction|moment|moment_x|moment_y)", "section: section-rectangle"),
    # A symmetric section need not bend sideways.
    ("held_sideways", "^(section|plastic-hinge|continuous-beam|strengthened-beam):"),
    # Where a strip names no limit, its length shows only in the warning that says so.
    ("bond_length", "^SectionPoint: section: strip, (None|blend)"),
    # These count only if the column is slender, or its length factor is above 0.85.
    ("column.(always_add_imperfection|slender_factor)", "column: (approximate|column-frame)"),
    ("other_axis.braced", "column: approximate, other axis"),
    ("column.multistorey", "column: (column-frame-y|.*braced True, ends)"),
    # The redistribution limit is the lesser of the steel's and the concrete's.
    ("ductility.hardening_ratio", "^continuous-beam:"),
    ("concrete.fck", "^plastic-hinge:"),
    # Creep is linear under a low stress.
    ("loading.fck_at_loading", "^creep: .*(pisanty|nonlinear)"),
    # A hinge that turns steadily needs no short load steps.
    ("tolerance", "^bonded-beam: (hinge|bonded-beam-two-spans)"),
]


@functools.cache
def records():
    return {name: ductilis.load(keys) for name, keys in CASES.items()}


def keys_to_try(name):
    """The sections that differ only in their cores' models share their other keys."""
    tried = list(keys_in(records()[name]))
    is_alike = name.startswith("section: core, ") and name != "section: core, mander, square"
    return [key for key in tried if not is_alike or key.path.startswith("section.regions")]


def trials():
    """A name that starts with the subject, a function of keys, the keys, and those to change."""
    for name, record in records().items():
        yield name, solve, record.to_dict(), keys_to_try(name)
    for name, run, case in point_changes.cases():
        record = records()[case]
        tried = [
            key for key in keys_to_try(case) if not key.path.startswith(point_changes.REQUESTS)
        ]
        yield name, run, record.to_dict(), tried
    for name, run, table, keys, record in point_changes.tables():
        yield name, run, {table: keys}, list(keys_in(record, f"{table}."))


@functools.cache
def findings():
    """For each subject: a case's name, a key, its effect, and whether a silent key is required."""
    elsewhere = given_values(records().values())
    found = collections.defaultdict(list)
    for name, run, keys, tried in trials():
        before = run(keys)
        for key in tried:
            result = effect(run, keys, before, key, other_values(key, elsewhere))
            required = result is Effect.SILENT and is_required(run, keys, key)
            found[name.partition(":")[0]].append((name, key, result, required))
    return found


def unexplained(found):
    governing = [(name, key) for name, key, result, _ in found if result is Effect.CHANGES]
    fields = {key.field for _, key in governing}
    shown = [
        (path, cases)
        for path, cases in LIMITS
        if any(
            re.search(f"{path}$", key.path) and re.search(cases, name) for name, key in governing
        )
    ]
    for name, key, result, required in found:
        if result is Effect.SILENT:
            # A required key cannot be left out, so it need only govern in some case.
            if required and key.field in fields:
                continue
            if any(re.search(f"{p}$", key.path) and re.search(cases, name) for p, cases in shown):
                continue
        if result in (Effect.SILENT, Effect.FALSE_ALARM):
            yield f"{name}: {key.path}: {result.value}"


def test_each_key_changes_the_result_or_is_refused_or_is_warned_of():
    assert len(findings()) == len(ANALYSES) + 4
    found = [finding for subject in findings().values() for finding in subject]
    assert not (faults := list(unexplained(found))), "\n".join(faults)

    reached = {key.field for _, key, _, _ in found}
    reached |= {field for field, values in given_values(records().values()).items() if values}
    schema = {field for case in ANALYSES.values() for field in fields_in(types.type_info(case))}
    assert schema - reached == set()


@pytest.mark.parametrize("name", example_files())
def test_bundled_cases_use_all_their_keys(name):
    assert solve(ductilis.load(example_files()[name]).to_dict()).unused == []

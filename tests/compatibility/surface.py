"""The public surface, as facts about subjects. Run this file to record additions."""

import json
import re
import sys
from collections import defaultdict
from pathlib import Path

import header_surface
import python_surface
import typer

from ductilis import _cli
from ductilis._cases._batch import FAILURES
from ductilis._io._examples import example_files
from ductilis.studies import _correlation, _failure, _plan, _variables

RECORD = Path(__file__).with_name("surface.json")
SOLVERS = Path(__file__).parents[2] / "cpp"
# Facts that ask something of a program. They may go, but a recorded subject may not gain one.
BURDENS = ("needs ", "may be None")


def current():
    facts = defaultdict(list)
    for source in (
        python_surface.facts,
        header_surface.facts,
        command_facts,
        study_facts,
        word_facts,
    ):
        for subject, fact in source():
            if fact not in facts[subject]:
                facts[subject].append(fact)
    return dict(facts)


def recorded():
    return json.loads(RECORD.read_text(encoding="utf-8"))


def breaks(old, new):
    """What a program written against `old` could trip over in `new`."""
    for subject, facts in old.items():
        if subject not in new:
            yield f"{subject} is gone"
            continue
        for fact in facts:
            if fact not in new[subject] and not fact.startswith(BURDENS):
                yield f"{subject} no longer {fact}"
        for fact in new[subject]:
            if fact not in facts and fact.startswith(BURDENS):
                yield f"{subject} now {fact}"


def command_facts():
    group = typer.main.get_command(_cli.app)
    for name, command in {"": group, **group.commands}.items():
        subject = f"command ductilis {name}".strip()
        arguments = [each for each in command.params if each.param_type_name == "argument"]
        for each in command.params:
            names = [f"argument {arguments.index(each) + 1}"] if each in arguments else each.opts
            value = "" if getattr(each, "is_flag", False) else " with a value"
            yield from ((subject, f"takes {name}{value}") for name in names)
            if each.required:
                yield subject, f"needs {names[0]}"
            elif each.default is not None:
                yield subject, f"has {names[0]} = {each.default!r} by default"


def study_facts():
    """The top-level keys are the arguments of `Study`."""
    tables = {
        "sampling": _plan._SAMPLINGS,
        "method": _failure.METHODS,
        "failure": _failure._KEYS,
        "correlation": _correlation._KEYS,
        "correlation.kind": _correlation._KINDS,
        "vary, a range": _variables._GRID_KEYS,
        "vary, any distribution": _variables._COMMON,
        "vary.distribution": _variables._FAMILIES,
        **{f"vary, {family}": keys for family, keys in _variables._OWN_KEYS.items()},
    }
    for table, spellings in tables.items():
        for name, others in spellings.items():
            yield f"study {table}", f"takes {name}"
            yield from ((f"study {table}", f"reads {other} as {name}") for other in others.split())


def word_facts():
    yield from (("failure reasons", f"has {reason}") for reason in FAILURES)
    yield from (("bundled cases", f"has {name}") for name in example_files())
    # A code is the first text in a call that warns.
    call = r'warnings_?(?:\.|->)push_back\(\s*\{|\bwarn\w*\((?:[^;"{]*,)?\s*|kCode = '
    warning = re.compile(rf'(?:{call})"([a-z-]+)"[,;]')
    for file in sorted(SOLVERS.rglob("*.?pp")):
        for code in warning.findall(file.read_text(encoding="utf-8")):
            yield "warning codes", f"has {code}"


def record():
    facts = current()
    if broken := list(breaks(recorded() if RECORD.exists() else {}, facts)):
        sys.exit("\n".join(["Not recorded, since these break the promise:", *broken]))
    lines = (f"{json.dumps(subject)}: {json.dumps(facts[subject])}" for subject in sorted(facts))
    RECORD.write_text("{\n" + ",\n".join(lines) + "\n}\n", encoding="utf-8")


if __name__ == "__main__":
    record()

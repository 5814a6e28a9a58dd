"""Spoils the bundled cases one key at a time, and judges what comes of it.

As a program it tries every single mutation of the cases whose names start with its arguments:

    PYTHONPATH=tests .venv/bin/python tests/support/inputs/mutations.py [bonded-beam ...]
"""

import json
import math
import multiprocessing
import re
import signal
import sys
import warnings
from collections import Counter

import msgspec
from msgspec import inspect as types

import ductilis
from ductilis._cases._schema import Record, fields_of
from ductilis._io._examples import example_files
from ductilis._io._registry import ANALYSES, summarise
from support.bundled import keys_of, with_changes

# Processor time, so that a busy machine does not look like a hang.
HANG_SECONDS = 10
MISSING = None
WRONG_TYPES = ["text", "3 kg", True, [], [[1]], {}, 1.5]
# The range checks let 1e-30 to 1e30 through, so the values just inside matter most.
NUMBERS = [0, -1, 1, math.nan, math.inf, 5e-324, 1e-29, 1e-9, 1e9, 1e29, -1e29, 1e308, 10**400]
FACTORS = [-1, 1e-3, 1e3]
COUNTS = [0, -1, 1, 2, 10**9, 2**63 - 1, -(2**63) + 1, 2**64]
SOUND = ("solved", "refused", "unsolved")
_NOT_FINITE = re.compile(r"\b(nan|inf)\b")


def single_mutations(name):
    """The keys of a case with all its defaults, and every (path, value) that spoils them."""
    case = ductilis.load(keys_of(name))
    keys = case.to_dict()
    analyses = list(ANALYSES)
    return keys, [*_of_table(case, ""), *(("analysis", tag) for tag in analyses)]


def is_plain_number(value):
    return type(value) in (int, float) and abs(value) < 1e30


def _of_table(table, prefix):
    if tag := table.__struct_config__.tag_field:
        yield from ((prefix + tag, value) for value in [MISSING, *WRONG_TYPES])
    for key, field in fields_of(type(table)).items():
        yield from _of_value(getattr(table, key), field.type, prefix + key)


def _of_value(value, annotation, path):
    values = [*WRONG_TYPES] if value is None else [MISSING, *WRONG_TYPES]
    for form in _forms(annotation):
        match form:
            case types.FloatType():
                values += NUMBERS
                if isinstance(value, float) and value:
                    values += [factor * value for factor in FACTORS]
            case types.IntType():
                values += COUNTS
            case types.BoolType():
                values.append(False)
            case types.LiteralType():
                values += [word for word in form.values if word != value]
            case types.StructType(tag_field=str()) if isinstance(value, Record):
                yield f"{path}.{form.tag_field}", form.tag
            case types.CollectionType() if value and isinstance(value, tuple):
                items = json.loads(msgspec.json.encode(value))
                values += [items * 2, items[::-1]]
                for index, item in enumerate(value):
                    yield from _of_value(item, form.item_type, f"{path}.{index}")
            case types.CollectionType():
                values += [[number] for number in NUMBERS]
            case types.TupleType() if value:
                for index, item in enumerate(value):
                    yield from _of_value(item, form.item_types[index], f"{path}.{index}")
    yield from ((path, spoilt) for spoilt in values)
    if isinstance(value, Record):
        yield from _of_table(value, f"{path}.")


def _forms(annotation):
    match annotation:
        case types.Metadata():
            return _forms(annotation.type)
        case types.UnionType():
            return [form for member in annotation.types for form in _forms(member)]
    return [annotation]


def outcome(keys):
    """One of `SOUND`, or else what is wrong."""
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("error")
            warnings.simplefilter("ignore", ductilis.ResultWarning)
            case = ductilis.load(keys)
            result = case.solve()
            json.dumps(result.to_dict(), allow_nan=False)
            lines = [*summarise(result), *(note.message for note in result.warnings)]
    except ductilis.InputError as error:
        # The value at fault may itself be NaN; the reason must not be.
        reason = re.sub(r"^\S* = \S+", "", str(error))
        return "refused" if error.key and _is_clear(reason) else f"unclear error: {error}"
    except ductilis.SolveError as error:
        return "unsolved" if _is_clear(str(error)) else f"unclear error: {error}"
    except Exception as error:
        return f"traceback: {error!r}"
    return next((f"not finite: {line}" for line in lines if _NOT_FINITE.search(line)), "solved")


def _is_clear(message):
    return 0 < len(message) < 500 and "\n" not in message and not _NOT_FINITE.search(message)


def outcomes(jobs, seconds=HANG_SECONDS):
    """The outcome of each (keys, changes), from another process, which may crash or hang."""
    context = multiprocessing.get_context("spawn")
    done = 0
    while done < len(jobs):
        receiver, sender = context.Pipe(duplex=False)
        worker = context.Process(target=_work, args=(jobs[done:], seconds, sender), daemon=True)
        worker.start()
        sender.close()
        with receiver:
            while done < len(jobs):
                done += 1
                try:
                    yield receiver.recv()
                except EOFError:
                    worker.join()
                    hung = worker.exitcode == -signal.SIGPROF
                    yield "hang" if hung else f"crash with status {worker.exitcode}"
                    break
        worker.join()


def _work(jobs, seconds, sender):
    for keys, changes in jobs:
        signal.setitimer(signal.ITIMER_PROF, seconds)
        sender.send(outcome(with_changes(keys, changes)))
    signal.setitimer(signal.ITIMER_PROF, 0)


def main(prefixes):
    names, jobs = [], []
    for name in example_files():
        if name.startswith(tuple(prefixes) or ""):
            keys, mutations = single_mutations(name)
            names += [name] * len(mutations)
            jobs += [(keys, {path: value}) for path, value in mutations]
    tally = Counter()
    for name, (_, changes), found in zip(names, jobs, outcomes(jobs), strict=True):
        tally[found if found in SOUND else "faults"] += 1
        if found not in SOUND:
            print(name, changes, found, flush=True)
    print(len(jobs), "mutations:", dict(tally))
    return 1 if tally["faults"] else 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))

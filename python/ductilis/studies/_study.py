"""A study, from Python or from a file."""

import inspect
import os
import warnings
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from ductilis._base._errors import (
    InputError,
    InputWarning,
    ResultWarning,
    key_text,
    keyed,
    suggestion,
    wrong_value,
)
from ductilis._base._formats import check_format
from ductilis._base._keys import whole
from ductilis._cases._analysis import Case
from ductilis._io import _load
from ductilis.studies._plan import make_plan
from ductilis.studies._result import StudyResult
from ductilis.studies._run import run

CaseSource = Case | str | os.PathLike[str] | Mapping[str, Any]


class Study:
    """One case, solved for many values of its inputs. The arguments are a study file's keys.

    `vary` maps each input's path to a dict as in the file, a list of values, or any distribution
    of `scipy.stats`. Raises `InputError` unless the study is valid.
    """

    def __init__(
        self,
        case: CaseSource,
        vary: Mapping[str, Any],
        outputs: str | Sequence[str] = (),
        *,
        samples: int | None = None,
        sampling: str = "sobol",
        seed: int = 0,
        failure: Mapping[str, Any] | None = None,
        method: str | None = None,
        correlation: Any = None,
        sensitivity: bool = False,
        title: str = "",
    ) -> None:
        keys = {
            "vary": vary,
            "outputs": outputs,
            "samples": samples,
            "sampling": sampling,
            "seed": seed,
            "failure": failure,
            "method": method,
            "correlation": correlation,
            "sensitivity": sensitivity,
            "title": title,
        }
        self._plan = make_plan(_case(case), keys)
        for message in self._plan.warnings:
            warnings.warn(message, InputWarning, stacklevel=2)

    def __repr__(self) -> str:
        return f"<Study of {self._plan.samples:,} rows over {', '.join(self._plan.inputs)}>"

    def _repr_html_(self) -> str:
        from ductilis.studies import _report

        return _report.study_html(self._plan.definition())

    def run(
        self,
        to: str | os.PathLike[str],
        *,
        threads: int | None = None,
        client: Any = None,
        chunk: int | None = None,
        progress: bool = False,
    ) -> StudyResult:
        """Solves the rows that the folder `to` still lacks, and writes the summary.

        `client` is a `dask.distributed.Client` or a scheduler's address; `threads` is then for
        each task, and 1 by default. `chunk` fixes the rows in a task, which otherwise last about
        a second. None of these changes a result.
        """
        threads = None if threads is None else whole("threads", threads, 1)
        chunk = None if chunk is None else whole("chunk", chunk, 1)
        run(self._plan, Path(to), threads, client, chunk, progress)
        result = StudyResult(to)
        for message in result.summary["warnings"]:
            warnings.warn(message, ResultWarning, stacklevel=2)
        return result


def load(source: str | os.PathLike[str] | Mapping[str, Any]) -> Study:
    """The study in a TOML file, or in a dict of the same shape."""
    keys = dict(source) if isinstance(source, Mapping) else _load.read_keys(Path(source))
    if "analysis" in keys:
        raise InputError("", "this is a case; a study names its case, as in case = 'beam.toml'")
    check_format(keys)
    keys.pop("format", None)
    known = inspect.signature(Study).parameters
    for key in keys:
        if key not in known:
            raise InputError(key_text(key), f"is not a known key; {suggestion(key, known)}")
    for table in ("vary", "failure"):
        for key in ("case", "samples", "sampling", "seed", "outputs", "sensitivity"):
            if isinstance(keys.get(table), Mapping) and key in keys[table]:
                raise InputError(f"{table}.{key}", "must stand above the file's first [table]")
    for key in ("case", "vary"):
        if key not in keys:
            raise InputError(key, "is missing")
    if isinstance(keys["case"], str) and not isinstance(source, Mapping):
        keys["case"] = Path(source).parent / keys["case"].replace("\\", "/")
    return Study(**keys)


def _case(source: CaseSource) -> Case:
    if isinstance(source, Case):
        return source
    if not isinstance(source, str | os.PathLike | Mapping):
        raise wrong_value(source, "must be the name of a case file, or a case", "case")
    with keyed("case"):
        case: Case = _load.load(source)
    return case

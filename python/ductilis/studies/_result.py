"""A finished study."""

import os
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

import pyarrow as pa

from ductilis._base._errors import InputError, suggestion
from ductilis.studies._folder import SUMMARY, read_json
from ductilis.studies._series import ROWS
from ductilis.studies._store import Store

if TYPE_CHECKING:
    from matplotlib.figure import Figure


class StudyResult:
    """The folder of a finished study. `summary` is the content of its summary.json."""

    def __init__(self, folder: str | os.PathLike[str]) -> None:
        self.folder = Path(folder)
        summary = read_json(self.folder / SUMMARY)
        if summary is None:
            raise InputError("", f"{self.folder} holds no finished study")
        self.summary: dict[str, Any] = summary

    def __repr__(self) -> str:
        return f"<StudyResult of {self.summary['samples']:,} rows in {self.folder}>"

    def _repr_html_(self) -> str:
        from ductilis.studies import _report

        return _report.results_html(self.summary)

    def plot(self) -> "Figure":
        """Histograms, convergence and sensitivities: six panels at most, the most telling first."""
        from ductilis.studies import _report

        return _report.plot(self)

    def report(self, path: str | os.PathLike[str]) -> None:
        """Writes a calculation report as one HTML file, or raises and leaves `path` as it was."""
        from ductilis.studies import _report

        _report.report(self, path)

    def rows(self, columns: str | Sequence[str] | None = None) -> Any:
        """The rows in order, as a `pyarrow.Table`. Name the `columns` to save memory."""
        if not self.summary["samples"]:
            return pa.table({})
        store = Store(self.folder / ROWS, self.summary["samples"])
        if store.missing_blocks():
            raise InputError(
                "", f"{self.folder} has lost rows; run the study again to restore them"
            )
        known = store.column_names()
        names = known if columns is None else [columns] if isinstance(columns, str) else columns
        for name in names:
            if name not in known:
                raise InputError(name, f"is not a column; {suggestion(name, known)}")
        return pa.concat_tables(store.blocks(names))

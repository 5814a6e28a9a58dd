"""Large runs on top of `batch`: tables from spreadsheets, and Monte-Carlo or parametric studies."""

from ductilis._tables._solve import solve_table
from ductilis.studies._result import StudyResult
from ductilis.studies._study import Study, load

__all__ = ["Study", "StudyResult", "load", "solve_table"]

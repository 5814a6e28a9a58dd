"""What the cases and results of all analyses have in common."""

import functools
import os
import warnings
from collections.abc import Iterable, Mapping, Sequence
from typing import TYPE_CHECKING, Any, ClassVar, Literal, Protocol, TypeVar, get_type_hints

import msgspec

from ductilis import _core
from ductilis._base._errors import ResultWarning
from ductilis._base._formats import FORMAT
from ductilis._base._grids import Grid
from ductilis._cases import _arrays
from ductilis._cases._checks import Requirements, Scope, clauses
from ductilis._cases._generated import Notice
from ductilis._cases._schema import Record

if TYPE_CHECKING:
    from matplotlib.figure import Figure


class Case(Record, frozen=True, kw_only=True, dict=True, tag_field="analysis"):
    """A whole case. It is checked when it is built, so one that exists is valid."""

    if TYPE_CHECKING:
        _solver: ClassVar[_core.Analysis]

    title: str = ""
    format: Literal[1] = 1

    def __post_init__(self) -> None:
        super().__post_init__()
        self._solver.validate(self._checked_input)

    @property
    def analysis(self) -> str:
        """The analysis's name in case files."""
        return str(self.__struct_config__.tag)

    def solve(self) -> "Result":
        raise NotImplementedError

    def to_dict(self) -> dict[str, Any]:
        """The case with its defaults filled in, as `load` reads it."""
        return _plain(self)

    @classmethod
    def _result_class(cls) -> "type[Result]":
        found: type[Result] = get_type_hints(cls.solve)["return"]
        return found

    def _solver_input(self) -> dict[str, Any]:
        keys: dict[str, Any] = msgspec.to_builtins(self)
        del keys["analysis"], keys["title"], keys["format"]
        return keys

    @functools.cached_property
    def _checked_input(self) -> dict[str, Any]:
        """Kept from the check for the solve, of which it is an eighth. Nothing may change it."""
        return self._solver_input()

    def _solve_as(self, result_class: "type[_R]") -> "_R":
        keys = self._solver.solve(self._checked_input)
        keys["case"] = self
        result = msgspec.convert(keys, result_class, dec_hook=_arrays.from_solver)
        for notice in result.warnings:
            warnings.warn(notice.message, ResultWarning, stacklevel=3)
        return result


class Result(msgspec.Struct, frozen=True, kw_only=True):
    """What a solve gives. `version` is that of the package that solved it."""

    version: str = _core.version
    case: Case
    warnings: tuple[Notice, ...]

    def to_dict(self) -> dict[str, Any]:
        """Dicts, lists, numbers and text: what `run --json` prints, and `load_result` reads."""
        stamp = {"format": FORMAT, "version": self.version, "analysis": self.case.analysis}
        derived = {"case": self.case.to_dict(), "scope": _plain(self.scope())}
        return stamp | _plain(self, keep_none=True) | derived

    def scope(self) -> Scope:
        """What was checked and to which clause, what was not, and what was assumed."""
        warned = [notice.message for notice in self.warnings if notice.code.startswith("assumed-")]
        assumed = (*self._assumed(), *warned)
        return Scope(tuple(self._checked()), tuple(self._not_checked()), assumed)

    def _checked(self) -> Iterable[str]:
        return clauses(getattr(self, "checks", ()))

    def _not_checked(self) -> Iterable[str]:
        """What else could make the member fail, in this case."""
        return ()

    def _assumed(self) -> Iterable[str]:
        """What the verdicts rest on, and would be unsafe if it were untrue."""
        return ()

    def _shortfall(self) -> str:
        """A sentence on what the member was asked to do and does not, which leads a report."""
        return ""

    @classmethod
    def _requirements(cls, case: Any, inputs: Mapping[str, Any]) -> Requirements:
        """For the rows of a table, in which `inputs` replace values of the case."""
        fields = cls.__struct_fields__
        return Requirements({"adequate": True} if "adequate" in fields else {}, "checks" in fields)

    def plot(self) -> "Figure":
        """The analysis's figure, in kN, kNm, mm and MPa. Keep it with its `savefig`."""
        from ductilis._reports import results

        return results.plot(self, self.case.title)

    def report(self, path: str | os.PathLike[str]) -> None:
        """Writes a calculation report as one HTML file, or raises and leaves `path` as it was."""
        from ductilis._reports import results

        results.report(self, path)

    def _repr_html_(self) -> str:
        from ductilis._reports import results

        return results.notebook_html(self)


_R = TypeVar("_R", bound=Result)
_R_co = TypeVar("_R_co", bound=Result, covariant=True)


class _Solvable(Protocol[_R_co]):
    def solve(self) -> _R_co: ...


def solve(case: _Solvable[_R]) -> _R:
    """The same as `case.solve()`."""
    return require_case(case).solve()  # type: ignore[return-value]


def notebook_tables(title: str, grids: Iterable[Grid], warned: Sequence[str]) -> str:
    """The HTML that a notebook shows of something other than a result."""
    from ductilis._reports import page

    return page.notebook_tables(title, grids, warned)


def require_case(case: object) -> Case:
    if not isinstance(case, Case):
        raise TypeError(f"expected a case, not {type(case).__name__}; ductilis.load makes one")
    return case


def _plain(struct: msgspec.Struct, keep_none: bool = False) -> dict[str, Any]:
    """A case leaves out what is None, for which TOML has no word."""

    def tidy(value: Any) -> Any:
        if isinstance(value, dict):
            return {key: tidy(item) for key, item in value.items() if keep_none or item is not None}
        return [tidy(item) for item in value] if isinstance(value, tuple | list) else value

    return dict(tidy(msgspec.to_builtins(struct, enc_hook=_arrays.to_list)))

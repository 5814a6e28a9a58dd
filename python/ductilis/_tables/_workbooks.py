"""Reads the sheets of a workbook. Calamine gives their values alone."""

import io
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from ductilis._base._errors import InputError, quoted, suggestion

WORKBOOK_MARKS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")


def read_workbook(
    content: bytes, name: str, wanted: str | None
) -> tuple[dict[str, Any], list[str]]:
    """The rows of the sheet wanted, or else of each visible one; and the titles of hidden ones."""
    from python_calamine import SheetVisibleEnum

    with _opened(content, name) as book:
        if wanted is not None and wanted not in book.sheet_names:
            hint = suggestion(wanted, book.sheet_names)
            raise InputError("", f"{name} has no sheet {quoted(wanted)}; {hint}")
        visible = [s.name for s in book.sheets_metadata if s.visible == SheetVisibleEnum.Visible]
        titles = (visible or book.sheet_names) if wanted is None else [wanted]
        sheets = {t: book.get_sheet_by_name(t).to_python(skip_empty_area=False) for t in titles}
        return sheets, [t for t in book.sheet_names if t not in titles and wanted is None]


def sheet_titles(content: bytes, name: str) -> list[str]:
    with _opened(content, name) as book:
        return list(book.sheet_names)


@contextmanager
def _opened(content: bytes, name: str) -> Iterator[Any]:
    from python_calamine import CalamineError, CalamineWorkbook

    try:
        yield CalamineWorkbook.from_filelike(io.BytesIO(content))
    except CalamineError as error:
        raise InputError("", f"{name} cannot be read as a workbook: {error}") from None

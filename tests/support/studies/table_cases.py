"""Tables in memory, and a way to solve them."""

import io

import openpyxl
import xlsxwriter

from ductilis.studies import solve_table
from support.studies.study_cases import DEFLECTION, bare_beam


def solved(content, case=None, outputs=DEFLECTION, **options):
    content = content.encode() if isinstance(content, str) else content
    return solve_table(case or bare_beam(), io.BytesIO(content), outputs, **options)


def workbook(**sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    book.save(content := io.BytesIO())
    return content.getvalue()


def formatted(header, cell, number_format="General"):
    """A workbook with one cell below its header, away from the corner and on the second sheet."""
    with xlsxwriter.Workbook(content := io.BytesIO(), {"in_memory": True}) as book:
        book.add_worksheet().write("AB3", 1, book.add_format({"num_format": "0%"}))
        sheet = book.add_worksheet()
        sheet.write_row("AA2", ["n", header])
        sheet.write("AA3", "a")
        sheet.write("AB3", cell, book.add_format({"num_format": number_format}))
    return content.getvalue()

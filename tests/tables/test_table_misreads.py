"""Tables that could be misread are read as they were meant, or are not passed in silence."""

import io
import warnings
import zipfile

import openpyxl
import pytest
import xlsxwriter

import ductilis
from ductilis import InputError, InputWarning, ResultWarning
from support.studies.study_cases import LOAD, bare_beam, bundled
from support.studies.table_cases import formatted, solved, workbook

pytestmark = pytest.mark.filterwarnings("error::ductilis._base._errors.InputWarning")

DEPTH, PLACE = "beam.to_bottom", "loads.1.at"


def values(content, path=DEPTH, **options):
    return solved(content, **options)[path].to_pylist()


def with_formula(saved, mode="auto"):
    with xlsxwriter.Workbook(content := io.BytesIO(), {"in_memory": True}) as book:
        book.set_calc_mode(mode)
        sheet = book.add_worksheet()
        sheet.write_column("A1", [LOAD, 40])
        sheet.write_formula("A3", "=25*2", None, saved)
    return content.getvalue()


def ods(*cells):
    spaces = " ".join(f'xmlns:{name}="urn:{name}"' for name in ("office", "table", "text", "ext"))
    rows = "".join(
        f"<table:table-row><table:table-cell {keys}><text:p>{text}</text:p></table:table-cell>"
        "</table:table-row>"
        for keys, text in [('office:value-type="string"', DEPTH), *cells]
    )
    with zipfile.ZipFile(content := io.BytesIO(), "w") as file:
        file.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        file.writestr("META-INF/manifest.xml", "<manifest/>")
        table = f'<table:table table:name="a">{rows}</table:table>'
        file.writestr("content.xml", f"<office:body {spaces}>{table}</office:body>")
    return content.getvalue()


def test_no_row_of_errors_vanishes():
    for content in (workbook(a=[[LOAD], ["#N/A"], [50], ["#REF!"]]), with_formula("#DIV/0!")):
        table = solved(content).to_pydict()
        assert table["ok"][-2:] == [True, False]
        assert "its cell holds '#" in table["message"][-1]


@pytest.mark.parametrize(
    "content",
    [workbook(a=[[LOAD], [40], ["=25*2"]]), with_formula(0, "manual"), with_formula("", "manual")],
    ids=["last", "manual", "blank"],
)
def test_a_formula_that_was_never_calculated_is_refused(content):
    warnings.filterwarnings("ignore", ".*manual calculation")
    with pytest.raises(InputError, match=r"row 3, column 1 .* has no saved value"):
        solved(content)


def test_values_saved_in_manual_mode_may_be_stale():
    assert values(with_formula(50), LOAD) == [40, 50]
    with pytest.warns(InputWarning, match="manual calculation"):
        assert values(with_formula(50, "manual"), LOAD) == [40, 50]


@pytest.mark.parametrize("state", ["hidden", "veryHidden"])
@pytest.mark.parametrize(
    ("header", "message"), [("loads.0.valeu", f"did you mean {LOAD}"), ("q", "hidden sheet")]
)
def test_a_hidden_sheet_is_solved_only_by_name(state, header, message):
    book = openpyxl.load_workbook(io.BytesIO(workbook(new=[[header], [1]], old=[[LOAD], [2]])))
    book["old"].sheet_state = state
    book.save(content := io.BytesIO())
    with pytest.raises(InputError, match=message):
        solved(content.getvalue())
    assert values(content.getvalue(), LOAD, sheet="old") == [2]


def test_a_misspelt_sheet_is_not_passed_over_in_silence():
    with pytest.warns(InputWarning, match="sheet new has a header that is nearly"):
        solved(workbook(new=[["loads.0.valeu"], [1]], old=[[LOAD], [2]]))


@pytest.mark.parametrize(
    ("cell", "number_format"),
    [
        (12, '0.00 "cm"'),
        (12, r"0.0\ \c\m;[Red]\-0.0\ \c\m"),
        (12, 'General" [cm]"'),
        (12, '"cm "0'),
        (12, "#,##0 [$cm]"),
        (12, '"h = "0" CM"'),
        (120, '0.00," m"'),
        (120 / 25.4, r"# ?/?\""),
        (120, '"Ø"0'),
        (120, '_("$"* #,##0.00_);_("$"* \\(#,##0.00\\);_("$"* "-"??_);_(@_)'),
        (120, "0.00E+00"),
    ],
)
def test_a_number_is_read_in_the_unit_that_its_format_shows(cell, number_format):
    assert values(formatted(DEPTH, cell, number_format)) == [pytest.approx(120, rel=1e-14)]


def test_a_format_that_cannot_be_followed_is_not_silent():
    for code in ('0 "kN"', "0.0,", '[>=1000]0.0," m";0" mm"'):
        with pytest.raises(InputError, match=r"wrong unit|shown as another number"):
            solved(formatted(DEPTH, 120, code))
    with pytest.warns(InputWarning, match="shows 'Zoll', which is no known unit"):
        solved(formatted(DEPTH, 12, '0 "Zoll"'))


def test_an_ods_file_is_read_as_it_shows():
    number = 'office:value-type="float" office:value="{}"'.format
    error = 'office:value-type="string" office:string-value="" ext:value-type="error"'
    cells = [
        (number(12), "12,00 cm"),
        (number(1200), "1,200 mm"),
        (number(90), "90"),
        (error, "#N/A"),
    ]
    assert values(ods(*cells)) == [120, 1200, 90, None]
    with pytest.raises(InputError, match="shown as another number"):
        solved(ods((number(12000), "12.0 m")))


@pytest.mark.parametrize(
    "rows",
    [
        [["", "[cm]", "(m)"], ["n", DEPTH, PLACE]],
        [["units", "cm", "m"], [], ["n", DEPTH, PLACE]],
        [["Beam", "Depth [cm]", "Place in m"], ["n", DEPTH, PLACE]],
        [["Series B"], ["", "h", "a"], ["", "CM", "M"], ["n", DEPTH, PLACE]],
        [["n", DEPTH, PLACE], ["-", "[cm]", "m"]],
        [["", "cm", ""], ["n", f"{DEPTH} [cm]", f"{PLACE} [m]"]],
    ],
    ids=["brackets", "bare", "words", "symbols", "below", "twice"],
)
def test_a_row_of_units_is_applied(rows):
    rows = [*rows, ["a", 12, 1.5]]
    for content in (workbook(a=rows), "\n".join(",".join(map(str, row)) for row in rows)):
        table = solved(content).to_pydict()
        assert (table[DEPTH], table[PLACE]) == ([120], [1500])


def test_units_that_are_not_applied_are_not_silent():
    for title in ("All sizes in cm", "Sizes (cm)", ",[cm],"):
        with pytest.warns(InputWarning, match=rf"write {PLACE} \[cm\]|write {DEPTH} \[cm\]"):
            assert values(f"{title}\nn,{DEPTH},{PLACE}\na,12,150\n", PLACE) == [150]
    for title in ("A beam of 3 m", "Filled in by N", "All sizes in mm", "Loads in kN"):
        assert values(f"{title}\nn,{DEPTH}\na,12\n") == [12]
    for units, header in (("[kN]", DEPTH), ("[cm]", f"{DEPTH} [m]"), ("[Zoll]", DEPTH)):
        with pytest.raises(InputError, match=r"wrong unit|keep one of them|unknown unit"):
            solved(f",{units}\nn,{header}\na,12\n")


def test_a_unit_that_is_not_understood_is_not_silent():
    for units in (",(Zoll),", ',ס"מ,', ",x1000,", ",Zoll,kN/m"):  # noqa: RUF001
        with pytest.warns(InputWarning, match=rf"\({DEPTH}\) names no unit"):
            solved(f"{units}\nn,{DEPTH},{LOAD}\na,12,5\n")
    with pytest.raises(InputError, match="write tf/m"):
        solved(f"Beam,Load (t/m)\nn,{LOAD}\na,2\n")


def test_a_cell_that_lacks_its_neighbours_unit_warns():
    with pytest.warns(InputWarning, match="row 3 = 25 has no unit, .* write '25 cm'"):
        assert values(f"{DEPTH}\n23 cm\n25\n") == [230, 25]
    assert values(f"{DEPTH}\n23 cm\n250\n") == [230, 250]


def test_us_units_in_headers_and_cells():
    cells = ["3/8", "1 1/2", "1½", '12"', "3/8 in", '1-1/2"', "1'", "1'-6\"", "1 ft 6 in", "40 mil"]
    expected = [9.525, 38.1, 38.1, 304.8, 9.525, 38.1, 304.8, 457.2, 457.2, 1.016]
    assert values("\n".join([f"{DEPTH} [in]", *cells])) == expected
    assert values(f"{LOAD} [KLF]\n2\n", LOAD) == [pytest.approx(2 * 4448.2216152605 / 304.8)]
    with pytest.raises(InputError, match="write tf/m"):
        solved(f"{LOAD} [t/m]\n2\n")


@pytest.mark.parametrize(
    "content",
    [
        f"n,{LOAD},note\na,62,5\n",
        f"n,{LOAD},ref\na,50\nb,62,5\n",
        f"n,{LOAD},ref\na,62,5,\nb,50,25,\n",
        f"n,{LOAD},{DEPTH},ref,by\na,50,230,,\nb,62,5,230,,\n",
        f"n,{LOAD},{DEPTH},Remarks\na,62,5,230\n",
        f"n,{LOAD},{DEPTH},note\na,62.5,1,200\n",
    ],
)
def test_a_comma_that_spills_into_a_label_is_refused(content):
    with pytest.raises(InputError, match=r"is (62,5|1,200).* one number"):
        solved(content)


def test_a_label_of_numbers_is_no_spill():
    assert values(f"n,{LOAD},ref\na,62,5\nb,50,7\n", LOAD) == [62, 50]
    assert values(f"n,{LOAD},note\na,62,5\nb,50.5,\n", LOAD) == [62, 50.5]
    assert values(f"n,{LOAD},note\na,62,5\n", LOAD, decimal="point") == [62]
    with pytest.warns(InputWarning, match="is 62,5 one number"):
        solved(f"n,{LOAD},ref\na,50,old\nb,62,5\n")
    with pytest.warns(InputWarning, match="is 0,35 one number"):
        solved(f"n,{LOAD},floor\na,0,35\nb,0,41\n")


@pytest.mark.parametrize(
    ("label", "cell", "message"),
    [
        ("fck", "30", "concrete.fcd .* a design or a mean strength, and fck is neither"),
        ("f_ck (MPa)", "30", "concrete.fcd .* and f_ck is neither"),
        ("As_prov", "1200", "the input is section.bars.0.area"),
        ("Mmax", "120", "the input is loads.0.moment"),
        ("My", "120", r"the input is loads.0.moment_y"),
        ("d", "450", "the places of the bars"),
        ("unit", "cm", "belongs in its input's header"),
        ("Grade", "C30/37", "the input is concrete.fcd"),
        ("h [mm]", "500", "the input is section.height"),
        ("b_mm", "300", "the input is section.width"),
        ("As [mm2]", "1200", r"the input is section.bars.0.area"),
        ("Beam width", "300", "the input is section.width"),
        ("heigth", "500", "the input is section.height"),
        ("NEd", "500", "the input is loads.0.axial_force"),
        ("shape", "circle", "only the case can set"),
        ("Höhe [cm]", "50", "it has the unit cm"),
        ("Höhe", "50 cm", "it has the unit cm"),
    ],
)
def test_a_label_that_looks_like_an_input_warns(label, cell, message):
    with pytest.warns(InputWarning, match=f"is a label and changes nothing; .*{message}"):
        solved(f"{label};steel.fyd\n{cell};435\n", bundled("section-rectangle"), "area")


def test_ordinary_labels_do_not_warn():
    header = "n;Beam;Storey;Load case;Test (2024);year;squash_load [kN];steel.fyd"
    rows = "1;B1;3;ULS 1;7;2020;900;435\n2;B2;3;ULS 2;9;2021;950;435\n"
    assert len(solved(f"{header}\n{rows}", bundled("section-rectangle"), "area")) == 2


def shortfalls(content, case, output):
    with warnings.catch_warnings(record=True, action="always", category=ResultWarning) as caught:
        table = solved(content, case, output)
    return table["shortfall"].to_pylist(), [str(each.message) for each in caught]


def test_a_column_too_slender_sideways_to_check_is_not_adequate():
    content = "column.other_axis.clear_length\n3000\n9000\n"
    column = bundled("column-frame-y").to_dict()
    column["column"]["other_axis"] = {"effective_length_factor": 1.3}
    with pytest.warns(ResultWarning):
        table = solved(content, ductilis.load(column), "adequate")
    assert [kind or "" for kind in table["shortfall"].to_pylist()] == ["", "not-adequate"]


def test_rows_that_are_not_adequate_are_counted():
    """A lever arm of 0.9 d gives the section about 435 * 1200 * 405 = 211 kNm."""
    case = ductilis.load(
        {
            "analysis": "section",
            "section": {
                "shape": "rectangle",
                "width": 300,
                "height": 500,
                "bars": [{"x": 0, "y": -200, "area": 1200}],
            },
            "concrete": {"fcd": 20, "eps_c2": 0.002, "eps_cu": 0.0035},
            "steel": {"fyd": 435},
            "loads": [{"axial_force": 0, "moment": 1e8}],
        }
    )
    rows = "loads.0.moment [kNm];loads.0.axial_force\n-;0\n150;0\n250;0\n10;9e6\n"
    kinds, messages = shortfalls(rows, case, "area")
    assert kinds == [None, None, "not-adequate", "not-adequate"]
    assert "2 of 4 rows (first row 4) are not adequate" in messages


@pytest.mark.parametrize(
    ("name", "path", "light", "heavy", "output"),
    [
        ("column-braced-slender", "load.moment_top", 1e6, 9e9, "slenderness"),
        ("continuous-beam-fixed-uniform", "loads.0.value", 2, 900, "collapse_load_factor"),
        ("strengthened-beam-epoxy", "loads.0.value", 2, 9e6, "failure.mode"),
        ("plastic-hinge-ribbed-bars", "demand.plastic_rotation", 1e-4, 0.3, "yield_curvature"),
        ("long-term-column-single-load", "loads.0.force", 1e5, 9e6, "ages.0.age"),
    ],
)
def test_every_analysis_with_a_verdict_counts_its_rows(name, path, light, heavy, output):
    kinds, _ = shortfalls(f"{path}\n{light}\n{heavy}\n", bundled(name), output)
    assert [kind == "not-adequate" for kind in kinds] == [False, True]


def test_a_check_that_only_a_row_asks_for_is_counted():
    """The support sheds half of its elastic moment, far more than any steel is allowed."""
    beam = {"spans": [6000, 6000], "bending_stiffness": 4e13}
    beam |= {"sagging_plastic_moment": 2e8, "hogging_plastic_moment": 1e8}
    loads = [{"kind": "uniform", "value": 20}]
    case = ductilis.load({"analysis": "continuous-beam", "beam": beam, "loads": loads})
    assert shortfalls(f"{LOAD}\n20\n", case, "collapse_span")[0] == [None]
    kinds, _ = shortfalls("ductility.hardening_ratio\n1.01\n", case, "collapse_span")
    assert kinds == ["not-adequate"]


def test_an_analysis_with_no_verdict_has_no_column_for_one():
    assert "shortfall" not in solved(f"{LOAD}\n50\n", bare_beam()).column_names

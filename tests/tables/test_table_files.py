import csv
import datetime
import io
import zipfile

import numpy as np
import openpyxl
import pyarrow as pa
import pyarrow.parquet as pq
import pytest

import ductilis
from ductilis._base._errors import InputWarning
from support.command_line import command
from support.studies.study_cases import (
    BARE_BEAM,
    DEFLECTION,
    LOAD,
    MOMENT,
    SHEAR,
    STIFFNESS,
    UNIFORM,
    bare_beam,
    bundled,
)
from support.studies.table_cases import formatted, solved, workbook

pytestmark = pytest.mark.filterwarnings("ignore::ductilis._base._errors.InputWarning")

HEADER = ["name", f"{LOAD} [kN/m]", f"{STIFFNESS} [kN*m^2]"]
ROWS = [["קורה א", 50, 3000], ["B 2", 62.5, 1100.25]]
CLEAN = "".join(",".join(map(str, row)) + "\n" for row in [HEADER, *ROWS])
EUROPEAN = CLEAN.replace(",", ";").replace("62.5", "62,5").replace("1100.25", "1100,25")


def parquet(columns):
    pq.write_table(pa.table(columns), content := io.BytesIO())
    return content.getvalue()


@pytest.fixture
def run(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "beam.toml").write_text(BARE_BEAM)

    def run(table, *options):
        (tmp_path / "in.csv").write_text(table, encoding="utf-8")
        return command("batch", "beam.toml", "in.csv", *options)

    return run


def test_a_clean_table_gives_the_closed_form(run):
    done = run(CLEAN, "--output", DEFLECTION, MOMENT, "--threads", 1, "-o", "summary.method")
    rows = list(csv.DictReader(io.StringIO(done.out)))
    assert done.status == 0
    assert done.err.splitlines() == [
        f"inputs from in.csv: {HEADER[1]}, {HEADER[2]}",
        "labels, which change nothing: name",
    ]
    assert list(rows[0])[:7] == [
        "name",
        LOAD,
        STIFFNESS,
        DEFLECTION,
        MOMENT,
        "summary.method",
        "ok",
    ]
    assert [row["name"] for row in rows] == ["קורה א", "B 2"]
    expected = [UNIFORM * 50 / 3e12, UNIFORM * 62.5 / 1.10025e12]
    assert [float(row[DEFLECTION]) for row in rows] == pytest.approx(expected, rel=1e-12)
    assert [float(row[DEFLECTION]) for row in rows] == solved(CLEAN)[DEFLECTION].to_pylist()
    assert rows[0]["summary.method"] == bare_beam().solve().summary.method


SAVED = {
    "bom": CLEAN.encode("utf-8-sig"),
    "utf-16": CLEAN.replace(",", "\t").encode("utf-16"),
    "utf-16-unmarked": ("טבלה\n" + CLEAN).encode("utf-16-be"),
    "hebrew": CLEAN.replace("\n", "\r\n").encode("cp1255"),
    "direction-marks": CLEAN.replace(",50", ",\u200e50\u200f"),
    "semicolons": EUROPEAN,
    "thousands-points": EUROPEAN.replace("1100,25", "1.100,25").replace("3000", "3.000"),
    "thousands-spaces": EUROPEAN.replace("1100,25", "1\xa0100,25").replace("3000", "3 000"),
    "thousands-commas": CLEAN.replace("1100.25", '"1,100.25"').replace("3000", '"3,000"'),
    "three-decimals": EUROPEAN.replace("62,5", "62,500"),
    "quoted-commas": CLEAN.replace("62.5", '"62,5"').replace("1100.25", '"1100,25"'),
    "title": 'Beams, "series" B; 2024\n\nsep=,\n' + CLEAN,
    "blank-rows": CLEAN.replace("\n", "\n,,\n  \n\n"),
    "spaces": CLEAN.replace(",", " ,  ").replace("\n", " \r"),
    "trailing-separator": CLEAN.replace("\n", ",\n"),
    "letter-case": CLEAN.replace(LOAD, LOAD.upper()).replace(STIFFNESS, STIFFNESS.title()),
    "capitals": CLEAN.upper().replace("NAME", "name"),
    "small-letters": CLEAN.replace("kN", "kn"),
    "round-brackets": CLEAN.replace("[", "(").replace("]", ")").replace("*m^2", "·m²"),
    "units-in-cells": CLEAN.replace(",50", ",50000 N/m"),
    "xlsx": workbook(notes=[["see the next sheet"]], beams=[["Title"], [], HEADER, [], *ROWS]),
    "xlsx-text": workbook(beams=[HEADER, *([str(cell) for cell in row] for row in ROWS)]),
    "parquet": parquet(dict(zip(HEADER, zip(*ROWS, strict=True), strict=True))),
}


@pytest.mark.parametrize("form", SAVED)
def test_a_table_as_people_save_it_gives_the_same_result(form):
    assert solved(SAVED[form]) == solved(CLEAN)


@pytest.mark.parametrize(
    ("encoding", "names"),
    [
        ("cp1255", ["עמוד צפון", "קורה"]),
        ("cp1255", ["א1", "ב2"]),
        ("cp1255", ["קשתB1"]),
        ("cp1252", ["Träger 1", "Größe"]),
        ("cp1252", ["poutre à été", "50 µm"]),
        ("cp1252", ["Ü2", "ø12", "à"]),
        ("cp1251", ["Балка 1", "колонна"]),
        ("cp1251", ["балка"]),
        ("cp1251", ["консоль"]),
        ("cp1256", ["عمود خرساني مسلح", "الجسر الأول"]),
        ("cp1250", ["Słup", "belka żelbetowa"]),
        ("cp1254", ["Kiriş"]),
        ("cp1253", ["Δοκός πρώτη", "υποστύλωμα"]),
        ("cp932", ["はりの試験体", "コンクリート"]),
    ],
)
def test_names_survive_a_code_page(encoding, names):
    content = f"name,{LOAD}\n" + "".join(f"{name},50\n" for name in names)
    with pytest.warns(InputWarning, match="is not UTF-8 and was read as"):
        assert solved(content.encode(encoding))["name"].to_pylist() == names
    assert solved(content.encode(encoding), encoding=encoding)["name"].to_pylist() == names


def test_a_unit_converts_as_in_a_case_file():
    """In binary, 1.1 * 1000 is a hair more than 1100, and the station would be off the beam."""
    case = bare_beam(stations=[0], loads=[])
    table = solved("beam.spans.0;stations.0 [m]\n1100;1,1\n", case)
    assert (table["stations.0"][0].as_py(), table["ok"][0].as_py()) == (1100, True)


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (f'n,{LOAD}\na,2.5\n\nb,"1,200"\n', r"row 4, column 2 \(loads.0.value\): '1,200' is ambig"),
        (f"n;{LOAD}\na;1,200\nb;7\n", r"row 2, column 2 .* may be 1.2 or 1200"),
        (f"n;{LOAD}\na;1.200\n", r"row 2, column 2 .* ambiguous"),
        (f"n\t{LOAD}\na\t1.200\nb\t2,5\n", r"row 2, column 2 .* ambiguous"),
        (f'n,{LOAD}\na,1.200\nb,"2,5"\n', r"row 2, column 2 .* ambiguous"),
        (f"{LOAD}\n1,200\n", r"row 2, column 1 .* ambiguous"),
        (f"n,{LOAD}\na,1,200\n", r"row 2, column 2 .* is 1,200 one number"),
        (f"{LOAD},note\n5,a\n1,200,\n", r"row 3, column 1 .* is 1,200 one number"),
        (f"n,{LOAD}\na,5,x\n", r"row 2, column 3: the row has more cells"),
        (f'{LOAD},n\n1,"a\n2,b\n', r"row 2: a quote is not closed"),
        (f'{LOAD};n\n1 kN/m;"a\n2 kN/m;b\n', r"row 2: a quote is not closed"),
        (f"{LOAD}\tmeasured\n1.200\t2,5\n", r"row 2, column 1 .* ambiguous"),
        (formatted(LOAD, "=25*2"), r"row 3, column 28 .* '=25\*2' has no saved value"),
        (workbook(a=[[LOAD], ["=25*2"], [1]]), r"row 2, column 1 .* has no saved value"),
        (formatted(LOAD, 0.5, "0%"), r"row 3, column 28 .* '50 %' has the wrong unit"),
        (f'{LOAD},n\n1,"a\n2,b"\n3,c\n', r"row 2: a quote is not closed"),
        *[
            (f"n;{LOAD}\na;{cell}\n", rf"row 2, column 2 .*{cell[-1]}")
            for cell in (
                "inf",
                "1_0",
                "1.2.3",
                "12,34,5",
                "5-6",
                "1 2",
                "1e999",
                "5 m",
            )
        ],
        (workbook(a=[[], ["n", LOAD], ["a", True]]), r"sheet a, row 3, column 2 .* not a number"),
        (workbook(a=[[LOAD], [datetime.date(2024, 5, 1)]]), r"row 2, column 1 .* not a number"),
        (workbook(a=[[LOAD], [1]], b=[[LOAD], [2]]), r"inputs in a and b; choose with --sheet"),
        (f"{LOAD} [mm]\n1\n", r"column 1 .* wrong unit"),
        (f"{LOAD},{LOAD.upper()}\n1,2\n", r"column 2 .* has a column already"),
        (f"{LOAD}\n", "no rows"),
        ("a,b\n1,2\n", "no header with an input path"),
        (" \n", "is empty"),
        (b"PK\x03\x04 cut", "cannot be read as a workbook"),
        (b"PAR1 cut", "cannot be read as Parquet"),
        (f"n,{LOAD}\nété,1\n".encode() + b"\xe9,2\n", "not UTF-8 text at line 3"),
    ],
    ids=lambda value: value[-24:] if isinstance(value, str) else "file",
)
def test_a_doubtful_table_is_refused_with_its_place(content, message):
    with pytest.raises(ductilis.InputError, match=message):
        solved(content)


@pytest.mark.parametrize(
    "content",
    [
        *(f"n,{LOAD}\na{cell}\nb,50\n" for cell in ("", ",", ",-", ",\u2014", ",nan", ",n/a")),
        *(f"{LOAD}\n{cell}\n50\n" for cell in ("#N/A", "#DIV/0!", "#BEZUG!")),
        workbook(a=[["n", LOAD], ["a", None], ["b", 50]]),
        workbook(a=[["n", LOAD], ["#N/A", "#REF!"], ["b", 50]]),
        parquet({LOAD: [None, 50.0]}),
        parquet({LOAD: [np.nan, 50.0]}),
    ],
    ids=lambda value: value[-14:] if isinstance(value, str) else "file",
)
def test_a_cell_with_no_value_fails_its_own_row(content):
    with pytest.warns(ductilis.ResultWarning, match=f"1 of 2 rows .* {LOAD} has no value"):
        table = solved(content).to_pydict()
    assert (table["status"], table[LOAD]) == (["bad-input", "ok"], [None, 50])
    assert table[DEFLECTION][1] == pytest.approx(UNIFORM * 50 / 3e12, rel=1e-12)


def test_each_failed_row_keeps_its_own_message():
    table = solved(f"n,{STIFFNESS}\na,-\nb,-1\nc,3e12\nd,\ne,-2\n")
    ends = [message and message.removeprefix(STIFFNESS) for message in table["message"].to_pylist()]
    assert ends == [
        " has no value: its cell holds '-'",
        " = -1 must be greater than 0",
        None,
        " has no value: its cell is empty",
        " = -2 must be greater than 0",
    ]
    assert solved(f"n,{LOAD}\na,-\n")["ok"].to_pylist() == [False]


HUMIDITY = "environment.relative_humidity"


@pytest.mark.parametrize(
    ("cell", "number_format"),
    [(0.57, "0%"), (0.57, "0.0 %;[Red]-0.0 %"), (57, '0"%"'), (57, r"0\%"), (57, "General")],
)
def test_a_percentage_is_read_as_the_sheet_shows_it(cell, number_format):
    creep, output = bundled("creep-en1992-indoor"), "ages.0.creep_coefficient"
    table = solved(formatted(HUMIDITY, cell, number_format), creep, output)
    assert table == solved(f"n,{HUMIDITY}\na,57\n", creep, output)
    for header in ("history.0 [%]", "history.0")[: 1 + (cell < 1)]:
        table = solved(formatted(header, cell, number_format), bare_beam(history=[1]))
        assert table["history.0"].to_pylist() == [0.57]


def test_percentages_are_refused_where_their_format_is_not_read():
    rows = "".join(
        f'<table:table-row><table:table-cell office:value-type="{kind}" {value}/></table:table-row>'
        for kind, value in (
            ("string", f'office:string-value="{HUMIDITY}"'),
            ("percentage", 'office:value="0.57"'),
        )
    )
    with zipfile.ZipFile(content := io.BytesIO(), "w") as ods:
        ods.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        ods.writestr("META-INF/manifest.xml", "<manifest/>")
        ods.writestr("content.xml", f'<table:table table:name="a">{rows}</table:table>')
    with pytest.raises(ductilis.InputError, match=r"column 1 .* save it as xlsx"):
        solved(content.getvalue(), bundled("creep-en1992-indoor"), "ages.0.age")


def test_inputs_above_the_header_are_not_dropped_in_silence():
    with pytest.warns(InputWarning, match=f"row 1 has the input {LOAD}, .* header in row 4"):
        assert solved(f"name,{LOAD}\nA,40\n\n{CLEAN}") == solved(CLEAN)


def test_parquet_labels_keep_their_digits_in_xlsx(tmp_path):
    columns = {LOAD: [50], "time": pa.array([1], pa.timestamp("ns")), "serial": [2**60 + 1]}
    solved(parquet(columns), to=tmp_path / "out.xlsx")
    _, row = openpyxl.load_workbook(tmp_path / "out.xlsx").active.values
    assert row[:3] == (50, "1970-01-01 00:00:00.000000001", str(2**60 + 1))


def test_options_settle_what_a_table_leaves_open():
    for decimal, value in (("comma", 1.2), ("point", 1200), (",", 1.2)):
        assert solved(f"{LOAD}\n1,200\n", decimal=decimal)[LOAD].to_pylist() == [value]
    with pytest.raises(ductilis.InputError, match="not a number with the decimal mark ','"):
        solved(f"{LOAD}\n1.5\n", decimal="comma")
    assert solved(workbook(a=[[LOAD], [1]], b=[[LOAD], [2]]), sheet="b")[LOAD].to_pylist() == [2]


@pytest.mark.parametrize(
    ("header", "message"),
    [
        ("strips.0.widht", "did you mean strips.0.width"),
        ("strip.0.width", "did you mean strips.0.width"),
        ("strips.width", "did you mean strips.0.width"),
        ("strips[0].width", "did you mean strips.0.width"),
        ("strips_0_width [mm]", "did you mean strips.0.width"),
        ("Strips 0 Width", "did you mean strips.0.width"),
        ("strips.0.width mm", "did you mean strips.0.width"),
        ("adhesive.thickness", "did you mean strips.0.adhesive.thickness"),
        ("strip.0.E", "did you mean strips.0"),
        ("input.strips.0.width", "did you mean strips.0.width"),
        ("strips.1.width", "past the end of strips"),
        ("strips.0.colour", "is not a known key"),
        ("strips.0.adhesive.law", "is not a number"),
        ("tolerence", "did you mean tolerance"),
    ],
)
@pytest.mark.parametrize("beside", ["", f"{LOAD},"])
def test_a_header_that_is_nearly_a_path_is_an_error(header, message, beside):
    with pytest.raises(ductilis.InputError, match=message):
        solved(f"{beside}{header}\n{beside and '1,'}1\n", bundled("bonded-beam-linear-square"))


def test_labels_pass_through_and_lose_nothing():
    headers = f",Beam,Load case,{LOAD},{DEFLECTION},ok,width"
    with pytest.warns(InputWarning, match="is a label and changes nothing; the input is strips"):
        table = solved(
            f"{headers}\n0,007,a,50,17.5,yes,80\n", bundled("bonded-beam-linear-square")
        ).to_pylist()[0]
    labels = {"column 1": "0", "Beam": "007", "Load case": "a", "width": "80"}
    assert (
        table.items() >= (labels | {f"{DEFLECTION} (given)": "17.5", "ok (given)": "yes"}).items()
    )


def test_failed_and_absent_rows_are_told_apart():
    zone = "steps.0.strips.0.plastic_zones.1.start"
    content = f"{LOAD},strips.0.end\n50,2850\n1,2850\n50,3200\n"
    with pytest.warns(ductilis.ResultWarning) as caught:
        table = solved(content, bundled("bonded-beam-plastic-fillet"), [zone, SHEAR])
    reason = "strips.0.end = 3200 lies beyond the beam (3000 mm)"
    assert table["status"].to_pylist() == ["ok", "ok", "bad-input"]
    assert table["message"].to_pylist() == [None, None, reason]
    assert table[zone][1].as_py() is None
    assert np.isnan(table[zone][2].as_py())
    assert [str(warning.message) for warning in caught] == [
        f"1 of 3 rows (first row 4) failed as bad-input: {reason}",
        f"1 of 3 rows (first row 3) were solved but have no {zone}",
    ]


def test_exit_status_is_1_only_if_no_row_is_solved(run):
    some = run(f"{STIFFNESS}\n-1\n3e12\n", "--output", DEFLECTION)
    assert (some.status, some.out.splitlines()[1][:19]) == (0, "-1,,false,bad-input")
    assert some.err.splitlines()[1].startswith("warning: 1 of 2 rows")
    assert run(f"{STIFFNESS}\n-1\n", "--output", DEFLECTION).status == 1


TEXTS = ["=1+1", "+A1", "-A1", "@SUM(A1)", "{=A1}", "<r><t>a</t></r>", 'a,"b"\nc', "-5.2", "007"]


def test_written_text_is_never_a_formula(run, tmp_path):
    csv.writer(content := io.StringIO()).writerows([["=head", LOAD], *([t, 50] for t in TEXTS)])
    for suffix in ("csv", "xlsx", "parquet"):
        assert run(content.getvalue(), "-o", DEFLECTION, "--to", f"out.{suffix}")[:2] == (0, "")
    deflections = [pytest.approx(UNIFORM * 50 / 3e12, rel=1e-12)] * len(TEXTS)

    names, _, values, *_ = openpyxl.load_workbook(tmp_path / "out.xlsx").active.columns
    assert [(cell.value, cell.data_type) for cell in names] == [(t, "s") for t in ["=head", *TEXTS]]
    assert [cell.value for cell in values] == [DEFLECTION, *deflections]

    with (tmp_path / "out.csv").open(newline="") as file:
        cells = [row[0] for row in csv.reader(file)]
    assert cells == ["'=head", *(f"'{text}" for text in TEXTS[:4]), *TEXTS[4:]]

    table = pq.read_table(tmp_path / "out.parquet").to_pydict()
    assert (table["=head"], table[DEFLECTION]) == (TEXTS, deflections)


@pytest.mark.parametrize(
    ("options", "message"),
    [
        (["-o", "steps.0.load_facter"], "did you mean load_factor"),
        (["-o", DEFLECTION, "--to", "out.doc"], "must end in .csv"),
        (["-o", DEFLECTION, "--to", "absent/out.csv"], "cannot be written"),
        (["-o", DEFLECTION, "--to", "in.csv"], "is the table itself"),
        (["-o", DEFLECTION, "--encoding", "klingon"], "is not known"),
        ([], "--output"),
    ],
)
def test_bad_options_exit_with_2_and_write_nothing(run, tmp_path, options, message):
    done = run(CLEAN, *options)
    assert (done.status, done.out) == (2, "")
    assert message in done.err
    assert sorted(path.name for path in tmp_path.iterdir()) == ["beam.toml", "in.csv"]
    assert (tmp_path / "in.csv").read_text(encoding="utf-8") == CLEAN

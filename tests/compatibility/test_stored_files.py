"""What users stored with a release opens whole. The samples are never written again."""

import json
import shutil
import tomllib
from pathlib import Path

import pyarrow.parquet as pq
import pytest

import ductilis
from ductilis import studies
from ductilis._io._registry import ANALYSES
from support.bundled import with_changes

STORED = Path(__file__).with_name("format-1")
NAMES = sorted(path.stem for path in (STORED / "cases").glob("*.toml"))
NEWER = "format = 2 is newer than ductilis .* upgrade"


def leaves(data, path=""):
    if isinstance(data, dict | list):
        for key, value in data.items() if isinstance(data, dict) else enumerate(data):
            yield from leaves(value, f"{path}/{key}")
    else:
        yield path, data


def assert_holds(whole, part):
    """Later versions may add keys."""
    assert set(leaves(part)) - set(leaves(whole)) == set()


def stored_result(name):
    return json.loads((STORED / "cases" / f"{name}.json").read_text())


def edit(file, **changes):
    file.write_text(json.dumps(json.loads(file.read_text()) | changes))


def contents(folder):
    return {path: path.read_bytes() for path in folder.rglob("*") if path.is_file()}


@pytest.fixture
def folder(tmp_path):
    return shutil.copytree(STORED / "studies", tmp_path / "studies")


def test_each_analysis_has_a_sample():
    assert sorted(ANALYSES) == NAMES


@pytest.mark.parametrize("name", NAMES)
def test_a_case_file_means_what_it_did(name):
    assert_holds(
        ductilis.load(STORED / "cases" / f"{name}.toml").to_dict(), stored_result(name)["case"]
    )


@pytest.mark.parametrize("name", NAMES)
def test_a_result_opens_whole(name):
    result = ductilis.load_result(STORED / "cases" / f"{name}.json")
    assert isinstance(result, ductilis.Result)
    assert result.case == ductilis.load(STORED / "cases" / f"{name}.toml")
    assert_holds(result.to_dict(), stored_result(name))


def test_a_result_keeps_its_own_numbers_and_version(tmp_path):
    changes = {"version": "0.0.7", "notional_size": 123.5}
    result = ductilis.load_result(stored_result("creep") | changes)
    assert (result.version, result.notional_size) == ("0.0.7", 123.5)
    assert_holds(result.to_dict(), changes)
    result.report(tmp_path / "creep.html")
    assert "ductilis 0.0.7" in (tmp_path / "creep.html").read_text()


def test_a_result_that_a_shell_wrote_as_utf_16_opens(tmp_path):
    (tmp_path / "out.json").write_text(json.dumps(stored_result("section")), encoding="utf-16")
    curve = ductilis.load_result(tmp_path / "out.json").loads[0].curve
    assert curve.moment.tolist() == stored_result("section")["loads"][0]["curve"]["moment"]


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"format": 2, "case": None}, NEWER),
        ({"version": None}, "version is missing"),
        ({"analysis": "creep"}, "analysis = 'creep' is not that of the case"),
        ({"case": "section.toml"}, "case = 'section.toml' must be a table"),
        ({"case.concrete.fc": -1}, "case.concrete.fc = -1"),
        ({"area": None}, "damaged.*area"),
        ({"diagram.axial_force": [1, "x"]}, "damaged.*axial_force"),
        ({"loads.0.curve.added": 1}, "loads.0.curve.added is not known to ductilis"),
    ],
)
def test_a_result_that_cannot_be_read_whole_is_refused(changes, message):
    with pytest.raises(ductilis.InputError, match=message):
        ductilis.load_result(with_changes(stored_result("section"), changes))


def test_the_wrong_kind_of_file_is_named():
    with pytest.raises(ductilis.InputError, match="load_result opens a stored result"):
        ductilis.load(STORED / "cases" / "creep.json")
    with pytest.raises(ductilis.InputError, match=r"creep\.toml is not valid JSON"):
        ductilis.load_result(STORED / "cases" / "creep.toml")
    with pytest.raises(ductilis.InputError, match="not a stored result"):
        ductilis.load_result(STORED / "studies" / "grid" / "summary.json")


def test_a_newer_format_is_refused_before_its_keys(folder):
    newer = {"format": 2, "added": 1}
    with pytest.raises(ductilis.InputError, match=NEWER):
        ductilis.load({"analysis": "added", **newer})
    with pytest.raises(ductilis.InputError, match=NEWER):
        studies.load(tomllib.loads((folder / "grid.toml").read_text()) | newer)
    for name in ("summary.json", "study.json"):
        (folder / "grid" / name).write_text(json.dumps(newer))
    with pytest.raises(ductilis.InputError, match=NEWER):
        studies.StudyResult(folder / "grid")
    with pytest.raises(ductilis.InputError, match=NEWER):
        studies.load(folder / "grid.toml").run(folder / "grid")


@pytest.mark.parametrize("name", ["grid", "sample"])
def test_a_finished_study_opens_whole_and_is_not_run_again(name, folder):
    for file in ("study.json", "summary.json"):
        edit(folder / name / file, version="0.0.7")
    before = contents(folder)
    result = studies.load(folder / f"{name}.toml").run(folder / name)
    assert contents(folder) == before
    assert_holds(result.summary, json.loads(before[folder / name / "summary.json"]))
    rows = pq.read_table(folder / name / "rows")
    assert len(rows) == result.summary["samples"]
    assert repr(result.rows(rows.column_names).to_pydict()) == repr(rows.to_pydict())
    assert result.summary["study"]["title"] in result._repr_html_()


def test_a_finished_study_can_be_reported(tmp_path):
    studies.StudyResult(STORED / "studies" / "sample").report(tmp_path / "study.html")
    assert "Importance sampling and Sobol indices" in (tmp_path / "study.html").read_text()


def test_a_folder_is_still_the_studys_once_cases_have_more_keys(folder):
    manifest = folder / "grid" / "study.json"
    study = with_changes(json.loads(manifest.read_text())["study"], {"case.tolerance": None})
    edit(manifest, study=study)
    assert studies.load(folder / "grid.toml").run(folder / "grid").summary["samples"] == 24
    edit(manifest, study=with_changes(study, {"case.tolerance": 1e-3}))
    with pytest.raises(ductilis.InputError, match="different study"):
        studies.load(folder / "grid.toml").run(folder / "grid")


@pytest.mark.parametrize("name", ["grid", "sample"])
def test_a_new_run_has_the_released_keys_files_and_columns(name, folder):
    def outline(result):
        yield from (path for path, _ in leaves(result.summary))
        for file in result.folder.rglob("*.parquet"):
            place = file.relative_to(result.folder)
            yield from ((place, column.name, column.type) for column in pq.read_schema(file))

    new = studies.load(folder / f"{name}.toml").run(folder / "new")
    assert set(outline(studies.StudyResult(folder / name))) - set(outline(new)) == set()


def test_an_interrupted_study_resumes_in_its_own_version(folder):
    edit(folder / "interrupted" / "study.json", version=ductilis.__version__)
    (piece,) = (folder / "interrupted").rglob("*.parquet")
    # A mark shows that these rows are kept, and not solved again.
    kept = pq.read_table(piece)
    place = kept.column_names.index("loads.0.value")
    pq.write_table(kept.set_column(place, "loads.0.value", [[-7.0] * len(kept)]), piece)

    rows = studies.load(folder / "grid.toml").run(folder / "interrupted").rows().to_pydict()
    unbroken = studies.StudyResult(folder / "grid").rows().to_pydict()
    unbroken["loads.0.value"][: len(kept)] = [-7.0] * len(kept)
    for column in ("row", "loads.0.value", "steps.0.stations.0.deflection", "status"):
        assert rows[column] == pytest.approx(unbroken[column], nan_ok=True)


def test_another_version_leaves_an_interrupted_study_as_it_is(folder):
    edit(folder / "interrupted" / "study.json", version="0.0.7")
    before = contents(folder)
    with pytest.raises(ductilis.InputError, match=r"begun by ductilis 0\.0\.7.*finish it with"):
        studies.load(folder / "grid.toml").run(folder / "interrupted")
    assert contents(folder) == before
    assert pq.read_table(folder / "interrupted" / "rows" / "_pieces")["row"].to_pylist() == [
        *range(10)
    ]

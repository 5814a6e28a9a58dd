"""The hoop field against its series summed directly, the half-plane, and its own conditions."""

import numpy as np
import pytest
from scipy.special import i0e, i1e

import ductilis
from support.confinement.confined_cases import codes, field
from support.differences import absolute

STRESSES = ("radial", "hoop", "axial", "shear")
ALL = (*STRESSES, "radial_displacement", "axial_displacement")
PASSIVE = {"pressure": None, "axial_stress": 20}
# Width and pitch on a radius of 100: ordinary, wire, nearly touching, far apart, and very wide.
GEOMETRIES = [(10, 40), (0.05, 0.3), (10, 10.01), (5, 3000), (400, 900)]


def series(width, pitch, r, z, terms, nu=0.2):
    """The four stresses under unit pressure, and the compliance; lengths are over the radius."""
    n = np.arange(1, terms + 1)[:, None]
    k = 2 * np.pi * n / pitch
    weight = 2 * np.sin(k * width / 2) / (n * np.pi)
    g = k * i0e(k) / i1e(k)
    beta, delta, x = 2 * (1 - nu) + g, g**2 - k**2 - 2 * (1 - nu), k * r
    i0, i1 = (scaled(x) / i1e(k) * np.exp(x - k) for scaled in (i0e, i1e))
    factor, cos = weight * k / delta, np.cos(k * z)
    mean = width / pitch
    return [
        mean + (factor * ((1 + g) * i0 - (x + beta / x) * i1)).T @ cos,
        mean + (factor * ((2 * nu - 1) * i0 + beta * i1 / x)).T @ cos,
        (factor * ((2 - g) * i0 + x * i1)).T @ cos,
        (factor * (x * i0 - g * i1)).T @ np.sin(k * z),
    ], (1 - nu) * mean + np.sum(weight * 2 * (1 - nu**2) / delta)


def stresses(result, r, z, **options):
    fields = result.fields(r, z, **options)
    return np.array([getattr(fields, name) for name in STRESSES])


@pytest.mark.parametrize(("width", "pitch"), GEOMETRIES)
def test_endless_hoops_match_the_series(width, pitch, agrees):
    depth = np.minimum(pitch * np.geomspace(1e-3, 2, 9), 99.999)
    z = np.array([0, 0.3 * width, width / 2, 0.51 * width, pitch / 2, -0.7 * pitch, 12.25 * pitch])
    result = field(hoops={"width": width, "pitch": pitch}).solve()
    expected, _ = series(width / 100, pitch / 100, 1 - depth / 100, z / 100, 5000)
    difference = absolute(stresses(result, 100 - depth[:, None], z), expected)
    agrees("hoop field", "the series summed directly", difference, 2e-8)


@pytest.mark.parametrize("nu", [0, 0.5])
@pytest.mark.parametrize(("width", "pitch"), [*GEOMETRIES, (20, 40), (45, 90), (75, 150)])
def test_a_grid_keeps_within_its_tolerance(width, pitch, nu):
    near = np.minimum(pitch * np.geomspace(0.012, 2, 30), 99.999)
    depth = np.r_[near, np.linspace(near[0], 99.999, 20)]
    z = np.r_[np.linspace(0, pitch / 2, 20), width / 2 + near[0] * np.linspace(-1, 1, 21)]
    case = field(hoops={"width": width, "pitch": pitch}, concrete={"poisson_ratio": nu})
    expected, _ = series(width / 100, pitch / 100, 1 - depth / 100, z / 100, 400, nu)
    for tolerance in (1e-3, 2e-5, 1e-7):
        found = stresses(case.solve(), 100 - depth[:, None], z, tolerance=tolerance)
        assert np.abs(found - expected).max() < tolerance


@pytest.mark.parametrize("r", [[[1.0], [2.0]], [1.0, 2.0]])
@pytest.mark.parametrize("tolerance", [-1e-6, 0.01, float("nan"), None, True])
def test_a_bad_tolerance_is_refused(r, tolerance):
    with pytest.raises(ductilis.InputError) as caught:
        field().solve().fields(r, [3, 4], tolerance=tolerance)
    assert caught.value.key == "tolerance"


@pytest.mark.parametrize(("width", "pitch"), GEOMETRIES)
def test_the_passive_pressure_and_sleeve_match_the_series(width, pitch):
    result = field(hoops={"width": width, "pitch": pitch}).solve()
    _, compliance = series(width / 100, pitch / 100, np.ones(1), np.zeros(1), 100000)
    ratio = 0.2 / (1 / 0.35 + compliance)
    assert result.pressure_ratio == pytest.approx(ratio, rel=1e-7)
    sleeve = 100 * ratio / (7 * (0.2 * pitch / width - 0.8 * ratio))
    assert result.sleeve_thickness == pytest.approx(sleeve, rel=1e-7)


@pytest.mark.parametrize("count", [None, 1, 4])
@pytest.mark.parametrize(("width", "pitch"), GEOMETRIES)
def test_the_surface_carries_the_pressure_and_no_shear(width, pitch, count, agrees):
    centre = pitch / 2 if count == 4 else 0
    z = centre + np.array([0, 0.5 - 1e-6, 0.5, -0.5, 0.5 + 1e-6, pitch / width / 2]) * width
    fields = field(hoops={"width": width, "pitch": pitch, "count": count}).solve().fields(100, z)
    difference = absolute([fields.radial, fields.shear], [[1, 1, 0.5, 0.5, 0, 0], [0] * 6])
    agrees("hoop field on the surface", "its boundary conditions", difference, 2e-8)


def test_near_an_edge_the_stresses_are_those_of_a_half_plane():
    angle = np.linspace(-1.5, 1.5, 7)
    fields = field().solve().fields(100 - 1e-6 * np.cos(angle), 5 + 1e-6 * np.sin(angle))
    assert fields.radial == pytest.approx(0.5 - (angle + np.sin(2 * angle) / 2) / np.pi, abs=1e-6)
    assert fields.shear == pytest.approx(-(np.cos(angle) ** 2) / np.pi, abs=1e-6)


def test_hoops_that_touch_are_a_tube():
    result = field(hoops={"pitch": 10}, load=PASSIVE).solve()
    pressure = 20 * 0.2 / (1 / 0.35 + 0.8)
    assert (result.pressure, result.sleeve_thickness) == pytest.approx((pressure, 5), rel=1e-8)
    assert result.uniform_radius == 100
    r, z = np.array([[0], [99.9], [100]]), np.array([-5, 0, 5, 123])
    fields = result.fields(r, z)
    for name, value in zip(STRESSES, (pressure, pressure, 20, 0), strict=True):
        assert getattr(fields, name) == pytest.approx(value, abs=1e-7)
    assert fields.radial_displacement == pytest.approx((4 - 0.8 * pressure) * r / 30000 + 0 * z)
    assert fields.axial_displacement == pytest.approx((0.4 * pressure - 20) * z / 30000 + 0 * r)


def test_a_group_is_a_sum_of_bands_and_tends_to_endless_hoops():
    r, z = np.array([[0], [60], [99], [100]]), np.array([-900, -45, 0, 3, 5, 22, 40, 80])
    one = field(hoops={"count": 1}).solve()
    summed = sum(stresses(one, r, z - centre) for centre in (-40, 0, 40))
    assert stresses(field(hoops={"count": 3}).solve(), r, z) == pytest.approx(summed, abs=1e-8)
    many, endless = (field(hoops={"count": count}).solve().fields(r, z) for count in (201, None))
    for name in ALL:
        scale = 1 if name in STRESSES else 100 / 30000
        assert getattr(many, name) == pytest.approx(getattr(endless, name), abs=1e-7 * scale)


@pytest.mark.parametrize(("count", "yielding"), [(1, False), (6, False), (7, False), (7, True)])
def test_each_hoop_stretches_with_the_concrete_or_yields(count, yielding):
    hoops = {"count": count, "pitch": 12, "pressures": "individual"}
    result = field(hoops=hoops | {"fy": 24 if yielding else None}, load=PASSIVE).solve()
    z, stress = (np.array([getattr(h, name) for h in result.hoops]) for name in ("z", "stress"))
    elastic = 210000 * result.fields(100, z).radial_displacement / 100
    assert stress == pytest.approx(np.minimum(elastic, 24) if yielding else elastic, rel=1e-7)
    assert not yielding or 0 < np.isclose(stress, 24).sum() < count


def test_equal_pressures_suit_the_middle_hoop_and_stop_at_yield():
    result = field(hoops={"count": 4}, load=PASSIVE).solve()
    assert result.hoop_stress == pytest.approx(2100 * result.fields(100, 20).radial_displacement)
    assert field(hoops={"fy": 10}, load=PASSIVE).solve().pressure == pytest.approx(0.5)
    assert codes(field(hoops={"fy": 300}, load={"pressure": 16}).solve()) == {"hoops-overstressed"}


@pytest.mark.parametrize("pitch", [20, 40, 60])
def test_the_uniform_core_ends_where_the_series_leaves_the_tolerance(pitch):
    radius = field(hoops={"pitch": pitch}, uniform_tolerance=0.02).solve().uniform_radius
    values, _ = series(0.1, pitch / 100, np.array([radius / 100]), np.linspace(0, 0.3, 601), 200)
    over_mean = np.array(values)[:, 0] * pitch / 10 - np.array([[1], [1], [0], [0]])
    assert np.abs(over_mean).max() == pytest.approx(0.02, rel=1e-3)


def test_hoops_far_apart_leave_no_uniform_core():
    assert field(hoops={"pitch": 500}).solve().uniform_radius == 0


@pytest.mark.parametrize("count", [None, 5])
def test_grids_of_any_layout_agree_with_points(count):
    result = field(hoops={"count": count}).solve()
    r, z = np.linspace(0, 100, 5), np.linspace(-70, 70, 261)
    rs, zs = np.meshgrid(r, z)
    order = np.random.default_rng(0).permutation(rs.size)
    points = result.fields(rs.ravel()[order], zs.ravel()[order])
    for grid in (result.fields(r, z[:, None]), result.fields(rs, zs)):
        for name in ("r", "z", *ALL):
            assert getattr(grid, name).shape == (261, 5)
            values = getattr(grid, name).ravel()[order]
            assert values == pytest.approx(getattr(points, name), abs=1e-9)
    assert result.fields([], 0).radial.shape == (0,)
    assert result.fields("9 cm", 0).radial.shape == ()


@pytest.mark.parametrize("count", [None, 2])
@pytest.mark.parametrize("columns", [1, 7, 8, 9, 16, 17, 33, 531])
@pytest.mark.parametrize("middle", [0, 1e-9, 13])
def test_grids_of_any_width_agree_with_points_whether_mirrored_or_not(count, columns, middle):
    result = field(hoops={"count": count}, load={"axial_stress": 3}).solve()
    r = np.array([99.5, 0, 100, 80, 100 - 1e-6, 97, 30])
    z = middle + np.linspace(-25, 25, columns)
    if columns > 3:
        z[[1, -2]] = middle + np.array([-15, 15] if count else [-5, 5])  # On a band's edge.
    grid = result.fields(r[:, None], z)
    picked = np.unique(np.linspace(0, columns - 1, 40).astype(int))
    points = result.fields(np.repeat(r, picked.size), np.tile(z[picked], r.size))
    row = result.fields(r[:1, None], z)  # A single row never takes the widest instructions.
    for name in ("r", "z", *ALL):
        assert np.abs(getattr(row, name) - getattr(grid, name)[:1]).max() < 1e-9
        values = getattr(grid, name)[:, picked].ravel()
        assert np.abs(values - getattr(points, name)).max() < 1e-9


def test_a_grid_keeps_its_own_coordinates():
    r, z = np.array([[10.0], [20.0]]), np.array([1.0, 2.0, 3.0])
    grid = field().solve().fields(r, z)
    r[:], z[:] = 0, 0
    assert (grid.r.tolist(), grid.z.tolist()) == ([[10] * 3, [20] * 3], [[1, 2, 3]] * 2)
    assert not grid.r.flags.writeable


@pytest.mark.parametrize("rows", [3, 300])
def test_a_later_grid_leaves_what_is_kept_of_an_earlier_one_alone(rows):
    result = field().solve()
    r, z = np.linspace(0, 90, rows)[:, None], np.linspace(0, 20, 300)
    result.fields(r, z)
    kept = result.fields(r, z).shear[1:]
    expected = kept.copy()
    for _ in range(2):
        assert np.array_equal(result.fields(r, z + 1).shear, result.fields(r.tolist(), z + 1).shear)
    assert np.array_equal(kept, expected)


def test_a_batch_row_is_a_single_solve():
    outputs = ["sleeve_thickness", "uniform_radius", "points.0.shear"]
    table = ductilis.batch(field(points=[[90, 5]]), {"hoops.pitch": [5, 30]}, outputs)
    one = field(points=[[90, 5]], hoops={"pitch": 30}).solve()
    assert [table[path][1] for path in outputs] == [
        one.sleeve_thickness,
        one.uniform_radius,
        one.points[0].shear,
    ]
    assert table.message(0) == "hoops.pitch = 5 is less than hoops.width (10 mm)"


@pytest.mark.parametrize(
    ("changes", "key"),
    [
        ({"points": [[101, 0]]}, "points.0.0"),
        ({"points": [[1, float("nan")]]}, "points.0.1"),
        ({"hoops": {"bar_diameter": 8}}, "hoops.width"),
        ({"hoops": {"thickness": None}}, "hoops.thickness"),
        ({"hoops": {"pitch": None}}, "hoops.pitch"),
        ({"hoops": {"count": 0}}, "hoops.count"),
        ({"hoops": {"count": 3, "pressures": "individual"}}, "hoops.pressures"),
        ({"concrete": {"poisson_ratio": 0.6}}, "concrete.poisson_ratio"),
        ({"load": {"pressure": None}}, "load"),
        ({"load": {"pressure": None, "axial_stress": -1}}, "load.axial_stress"),
    ],
)
def test_bad_input_names_its_key(changes, key):
    with pytest.raises(ductilis.InputError) as caught:
        field(**changes)
    assert caught.value.key == key


def test_points_outside_the_core_are_refused():
    with pytest.raises(ductilis.InputError, match=r"r = 120 lies outside the core"):
        field().solve().fields([50, 120], 0)

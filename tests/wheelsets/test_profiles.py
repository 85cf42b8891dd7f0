"""Wheel profiles in each file format, gauged against a shape whose sizes are worked out by hand."""

from itertools import pairwise

import pytest
from pytest import approx
from support import SPECS, audit, errors, find, railcheck, spec, write

from checker.audit.options import Options
from checker.audit.run import run
from checker.domains.wheelset.profile_files import read_wheel_profile
from checker.problems import InputError
from checker.result.exhibits import Marker

# The tread circle is at z = -1, so Sh = 30. The flank runs from (22, 28) to (32, 4), and so has z = 9 at
# x = 29.917 and z = 27 at x = 22.417. The tread's hollow reaches from -2 up to -0.5.
CORNERS = [(0, -15), (0, 12), (6, 26), (15, 29), (22, 28), (32, 4), (50, 0), (90, -2), (120, -0.5), (135, -4)]
SIZES = (22 + 10 * 19 / 24, 30, 7.5)
POINTS = [
    *(
        (a + (c - a) * i / 12, b + (d - b) * i / 12)
        for (a, b), (c, d) in pairwise(CORNERS)
        for i in range(12)
    ),
    CORNERS[-1],
]
NO_FACE = POINTS[12:]
STALE = "Sd=32.5\nSh=28\nqR=10.8\n"


def rows(points, form="{:.5f} {:.5f}"):
    return "".join(form.format(*point) + "\n" for point in points)


def simpack(points, settings="units.len.f = 1000.", kind=1):
    header = f"! SIMPACK\nheader.begin\ntype = {kind} ! wheel\nheader.end\nspline.begin\ntype = 0\n"
    return (
        f"{header}{settings}\npoint.begin\n! y z\n{rows(points, '{:.7e} {:.7e} 1.0')}point.end\nspline.end\n"
    )


FILES = {
    "new.whl": f"ColumnDef=X,Y,A,C\nXYPoints={len(POINTS)}\n{STALE}\n" + rows(POINTS[::-1], "{} {} 0.1 0.2"),
    "old.whl": "#MINIWHEELPROF\nMINIPROF 2020\nStock..:\n32.58 37.11 14.71\n(Sd/Sh/qR)\n\n" + rows(POINTS),
    "mirrored.prw": simpack([(70 - x, z) for x, z in NO_FACE], "mirror.y = 1\nunits.len.f = 1000."),
    "metres.prw": simpack([(x / 1000, -z / 1000) for x, z in NO_FACE], "shift.y = -0.07\nunits.len.f = 1."),
    "shifted.prw": simpack([(x + 3, z) for x, z in NO_FACE], "shift.y = -3\nunits.len.f = 1000."),
    "bare.txt": "# a comment\n" + rows(NO_FACE),
    "bare.csv": "x,y\n" + rows(POINTS, "{:.4f},{:.4f}"),
    "german.csv": rows(POINTS, "{:.4f};{:.4f}").replace(".", ","),
    "inches.csv": "z [in],x [in]\n" + rows([(z / 25.4, x / 25.4) for x, z in POINTS], "{:.7f},{:.7f}"),
    "from-the-middle.csv": "y [mm];z [mm]\n"
    + rows([(-680 - x, 460 + z) for x, z in POINTS], "{:.4f};{:.4f}"),
    "out-of-line.txt": rows([(x + 2.5, z) for x, z in POINTS]),
}


@pytest.mark.parametrize("name", FILES)
def test_each_format_gives_the_sizes_of_its_points(name, tmp_path):
    profile = read_wheel_profile(write(tmp_path / name, FILES[name]))
    assert profile.flange() == approx(SIZES, abs=1e-3)
    assert profile.hollow == approx((1.5, 90), abs=1e-3)


@pytest.mark.parametrize(
    ("name", "text", "message"),
    [
        ("cut.whl", FILES["new.whl"].rsplit("\n", 4)[0], "cut.whl:2: XYPoints announces 109 points"),
        ("typo.whl", FILES["old.whl"].replace("22.00000", "22.0O"), 'typo.whl:55: "22.0O 28.00000" is not'),
        ("moved.whl", "Xoffset=2\n\n" + rows(NO_FACE), "do not show one flange"),
        ("cut.prw", FILES["mirrored.prw"].partition("point.end")[0], "ends before point.end"),
        ("rail.prw", simpack(POINTS, kind=0), "profile of a rail"),
        ("inches.txt", rows([(x / 25.4, z / 25.4) for x, z in POINTS]), "span 5.315 mm"),
        ("flange.txt", rows(POINTS[:70]), "do not show one flange"),
        ("adrift.txt", rows([(x + 30, z) for x, z in NO_FACE]), "do not show one flange"),
        ("spike.txt", rows([*POINTS[:40], (17.6, 41), *POINTS[41:]]), "Point 41 (17.6, 41) strays"),
        ("few.txt", rows(CORNERS), "10 points, too few"),
        ("cell.csv", "x [mm],y [mm]\n" + rows([*POINTS, (136, "?")], "{},{}"), "cell.csv:111"),
    ],
    ids=lambda value: value[:12],
)
def test_a_file_that_is_no_whole_profile_is_refused(name, text, message, tmp_path):
    with pytest.raises(InputError) as refusal:
        read_wheel_profile(write(tmp_path / name, text))
    assert message in str(refusal.value.problems[0])


def worn(tmp_path, points=POINTS, **changes):
    files = {f"readings__{side}__profile": "p.whl" for side in ("left", "right")}
    write(tmp_path / "p.whl", f"{STALE}\n{rows(points)}")
    return write(tmp_path / "w.yaml", spec("wheelsets/worn-wheelset.yaml", **files | changes))


def test_the_rules_judge_the_points_and_not_the_header(tmp_path):
    steep = [(min(x, 22 + (x - 22) * 0.8) if 22 < x <= 32 else x, z) for x, z in POINTS]  # qR = 6
    sound, bad = audit(worn(tmp_path)), audit(worn(tmp_path, steep))
    assert find(sound, "ebo/front-to-front", "1").value.value == approx(1360.6 + 2 * SIZES[0])
    assert (sound.exit_code, bad.exit_code) == (0, 1)
    assert {c.rule.partition("/")[2] for _, c in bad.checks() if c.verdict == "fail"} == {"flange-face"}


def test_north_america_gauges_a_flange_lower_down(tmp_path):
    result = audit(worn(tmp_path), standards=["49-cfr-238"])
    thickness = find(result, "flange-thickness", "left")
    assert (thickness.value.value, thickness.provisional) == (approx(22 + 10 * 19.475 / 24), True)
    assert find(result, "hollow-wear", "left").value.value == approx(1.5)


def test_a_profile_that_cannot_show_a_size_gives_no_verdict_on_it(tmp_path):
    coarse = audit(worn(tmp_path, [p for p in POINTS if not 22 < p[0] < 32]))
    assert "over 4 mm apart" in find(coarse, "ebo/flange-face", "left").reason
    short = audit(worn(tmp_path, [p for p in POINTS if p[0] < 100]), standards=["49-cfr-238"])
    assert find(short, "hollow-wear", "left").verdict == "incomplete"


def test_a_dossier_embeds_its_profiles_and_verifies(tmp_path):
    assert railcheck("dossier", worn(tmp_path), "-o", tmp_path / "d.html").exit_code == 0
    (tmp_path / "p.whl").unlink()
    assert railcheck("verify", tmp_path / "d.html").exit_code == 0


def test_a_size_cannot_be_both_typed_and_gauged(tmp_path):
    assert "is gauged on the profile" in errors(worn(tmp_path, readings__left__flange_face="9 mm"))


def test_the_figure_marks_the_gauge_points(tmp_path):
    exhibits = run([worn(tmp_path)], Options(exhibits=True)).components[0].exhibits
    left, _ = (each for each in exhibits if each.title.startswith("Profile"))
    assert [(mark.label, (mark.x, mark.y)) for mark in left.marks if isinstance(mark, Marker)] == [
        ("Sd = 29.92 mm", approx((SIZES[0], 20))),
        ("qR = 7.50 mm", approx((SIZES[0] - 7.5, 2))),
        ("Sh = 30.00 mm", approx((70, 30))),
        ("hollow 1.50 mm", approx((90, 31))),
    ]


@pytest.mark.parametrize("name", ["old.whl", "mirrored.prw", "inches.csv", "bare.txt"])
def test_inspect_shows_the_sizes(name, tmp_path):
    shown = railcheck("inspect", write(tmp_path / name, FILES[name]))
    assert shown.exit_code == 0
    assert "Sd 29.92 mm, Sh 30.00 mm, qR 7.50 mm; hollow wear 1.50 mm" in shown.output


@pytest.mark.parametrize(("vehicle", "depth"), [("locomotive", 20), ("coach", 18), ("wagon", 18)])
def test_in_estonia_a_flange_is_gauged_from_its_tip(tmp_path, vehicle, depth):
    level = max(z for _, z in POINTS) - depth
    profile = str(write(tmp_path / "a.txt", rows(POINTS)))
    data = spec("wheelsets/estonian-coach.yaml", vehicle_type=vehicle, readings__left__profile=profile)
    check = find(audit(data), "flange-thickness", "left")
    (x_1, z_1), (x_2, z_2) = next((a, b) for a, b in pairwise(POINTS) if a[1] >= level > b[1])
    assert check.value.value == approx(x_1 + (x_2 - x_1) * (level - z_1) / (z_2 - z_1), abs=0.01)
    assert check.provisional == (vehicle == "wagon")


def test_a_sheet_names_a_profile_for_each_wheel(tmp_path):
    for name, height in (("a", 1), ("b", 1), ("c", 1), ("d", 1.25)):
        write(tmp_path / f"{name}.txt", rows([(x, z * height) for x, z in POINTS]))
    wheels = ",".join(f"{s} profile,{s} tread diameter [mm],{s} rim width [mm]" for s in ("left", "right"))
    parts = "W1,1360,a.txt,900,135,b.txt,900,135\nW2,1360,c.txt,900,135,d.txt,900,135\n"
    sheet = write(tmp_path / "lot.csv", f"serial,back to back [mm],{wheels}\n{parts}")
    result = run([SPECS / "wheelsets/depot-history.yaml"], Options(measurements=sheet, exhibits=True))
    assert find(result, "flange-height", "right").value.value == approx(37.5)
    assert result.components[0].extras["lot"]["failing"] == ["W2"]
    worst, *others = (each for each in result.components[0].exhibits if "Profile" in each.title)
    assert (
        worst.title == "W2: Profile of the right wheel" and "From d.txt. Flange height: fail" in worst.caption
    )
    assert "Sh = 37.50 mm" in [mark.label for mark in worst.marks]
    assert "W1: Profile of the left wheel" in [each.title for each in others]

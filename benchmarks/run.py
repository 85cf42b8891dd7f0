"""Measures railcheck beside check-jsonschema and Python's csv module, in one run. Prints a Markdown table.

Usage: python benchmarks/run.py [one|many|toleranced|lot|dossier|workbench|floors|brake|scale|large]...
The last four run only when they are named, and the last takes half an hour. `brake` needs the git history.
It runs on Unix, and `floors` and `large` on Linux only. Leave the machine idle.
"""

import compileall
import csv
import json
import os
import random
import re
import subprocess
import sys
import time
import tomllib
import urllib.request
from base64 import b64encode
from collections.abc import Iterator
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory
from typing import NamedTuple

ROOT = Path(__file__).resolve().parent.parent
BIN = Path(sys.executable).parent
SPRING = (ROOT / "specs/springs/y25-outer.yaml").read_text(encoding="utf-8")
RELEASE = "658ff16"  # the first release, which the brake analyses are measured against
Command = list[str]
Row = tuple[str, str, str, float, str]  # work, ours, beside, ratio, target


class Measured(NamedTuple):
    seconds: float
    megabytes: float
    output: bytes

    def __str__(self) -> str:
        return f"{self.seconds:.2f} s, {self.megabytes:.0f} MB"


def once(command: Command) -> Measured:
    start = time.perf_counter()
    with subprocess.Popen(
        [str(BIN / command[0]), *command[1:]], stdout=subprocess.PIPE, stderr=subprocess.STDOUT
    ) as process:
        assert process.stdout
        output = process.stdout.read()
        _, status, usage = os.wait4(process.pid, 0)
        process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode not in ((0,) if command[0] == "check-jsonschema" else (0, 1, 3)):
        sys.exit(f"{command[:3]} failed:\n{output.decode()[-2000:]}")
    return Measured(time.perf_counter() - start, usage.ru_maxrss / 1024, output)


def side_by_side(rounds: int, *commands: Command) -> list[Measured]:
    """The median time and the peak memory of each. They take turns, so that a slow spell hits them all."""
    runs = zip(*([once(command) for command in commands] for _ in range(rounds)), strict=True)
    return [
        Measured(median(m.seconds for m in run), max(m.megabytes for m in run), run[0].output) for run in runs
    ]


def springs(count: int, tolerance: str = "") -> list[str]:
    """Springs of varied geometry and load, each under four packs, in a folder named after their number."""
    Path(str(count)).mkdir(exist_ok=True)
    numbers = random.Random(1)
    for index in range(count):
        wire, mean, length, load = (numbers.uniform(0.92, 1.08) for _ in range(4))
        coils = numbers.uniform(3.8, 4.6)
        changes = {
            "id: y25-outer": f"id: s{index}",
            "31 mm": f"{31 * wire:.1f}{tolerance} mm",
            "163 mm": f"{163 * mean:.1f}{tolerance} mm",
            "260 mm": f"{260 * length:.1f}{tolerance} mm",
            "active_coils: 4.2": f"active_coils: {coils:.2f}",
            "total_coils: 5.7": f"total_coils: {coils + 1.5:.2f}",
            "880 daN": f"{880 * load:.0f} daN",
        } | {f"{force} N": f"{force * load:.0f} N" for force in (27475, 33301.6, 21648.4, 38680)}
        assert all(old in SPRING for old in changes), "the example has changed"
        parts = re.split(f"({'|'.join(map(re.escape, changes))})", SPRING)
        Path(f"{count}/s{index}.yaml").write_text("".join(changes.get(p, p) for p in parts), encoding="utf-8")
    return [f"{count}/s{index}.yaml" for index in range(count)]


def like_springs(count: int, tolerance: str) -> list[str]:
    """The Y25 spring, each time with a wire and a load of its own, as the first release was measured."""
    Path(str(count)).mkdir(exist_ok=True)
    for index in range(count):
        text = SPRING.replace("id: y25-outer", f"id: s{index}").replace("27475 N", f"{27000 + index / 10} N")
        text = text.replace("wire_diameter: 31 mm", f"wire_diameter: {31 + index / 1e6}{tolerance} mm")
        text = text.replace("163 mm", f"163{tolerance} mm").replace("260 mm", f"260{tolerance} mm")
        Path(f"{count}/s{index}.yaml").write_text(text, encoding="utf-8")
    return [f"{count}/s{index}.yaml" for index in range(count)]


def validator(files: list[str]) -> Command:
    return ["check-jsonschema", "--schemafile", "schema.json", *files]


def ratio(work: str, ours: Measured, name: str, other: Measured, target: str) -> Row:
    return work, str(ours), f"{name}: {other.seconds:.2f} s", ours.seconds / other.seconds, target


def one() -> Iterator[Row]:
    files = springs(1)
    ours, theirs = side_by_side(15, ["railcheck", "check", *files], validator(files))
    yield ratio("One spring, four packs", ours, "check-jsonschema", theirs, "at most 0.9")


def many() -> Iterator[Row]:
    files = springs(1000)
    ours, theirs = side_by_side(5, ["railcheck", "check", "1000"], validator(files))
    yield ratio("1,000 varied springs, one process", ours, "check-jsonschema", theirs, "at most 0.5")


def toleranced() -> Iterator[Row]:
    for work, make, target in (("varied springs", springs, "none"), ("springs", like_springs, "at most 1")):
        files = make(200, " ± 0.2")
        ours, theirs = side_by_side(5, ["railcheck", "check", "200"], validator(files))
        yield ratio(f"200 {work} with three tolerances each", ours, "check-jsonschema", theirs, target)


def lot() -> Iterator[Row]:
    spec, numbers = ROOT / "specs/spring-acceptance/y25-outer-lot.yaml", random.Random(1)
    for name, count in (("small.csv", 4), ("large.csv", 100_000)):
        with Path(name).open("w", newline="") as file:
            writer = csv.writer(file)
            writer.writerow(
                ["serial", "free_length [mm]", "loaded_length [mm]", "rate [daN/mm]", "hardness [HRC]"]
            )
            spreads = ((261, 0.5), (241, 0.5), (50, 1), (47.5, 0.6))
            writer.writerows([n, *(f"{numbers.gauss(*each):.2f}" for each in spreads)] for n in range(count))

    def plain() -> float:
        start = time.perf_counter()
        with Path("large.csv").open(newline="") as file:
            rows = csv.reader(file)
            next(rows)
            assert len([[float(cell) for cell in row] for row in rows]) == 100_000
        return time.perf_counter() - start

    small, large = side_by_side(
        5, *(["railcheck", "check", str(spec), "--measurements", n] for n in ("small.csv", "large.csv"))
    )
    net = large._replace(seconds=large.seconds - small.seconds)
    reader = Measured(median(plain() for _ in range(5)), 0, b"")
    yield ratio("A lot of 100,000 rows, less start-up", net, "csv module", reader, "at most 10, under 500 MB")


def dossier() -> Iterator[Row]:
    files = springs(1)
    ours, theirs = side_by_side(3, ["railcheck", "dossier", "1", "-o", "dossier.pdf"], validator(files))
    yield ratio("PDF dossier, one spring", ours, "check-jsonschema", theirs, "at most 14")


def workbench() -> Iterator[Row]:
    """From an edit to the verdicts of a spring with tolerances, as the page asks for them."""
    Path("served").mkdir()
    once(["railcheck", "init", "helical-spring", "-o", "served/s.yaml"])
    command = [str(BIN / "railcheck"), "serve", "served", "--port", "0", "--no-browser"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        assert server.stdout
        address = server.stdout.readline().split()[-1].replace("?token=", "")
        opener, times = urllib.request.build_opener(urllib.request.ProxyHandler({})), []
        draft = {"file": "s.yaml", "base": b64encode(Path("served/s.yaml").read_bytes()).decode()}
        for step in range(41):
            edits = [{"path": ["wire_diameter"], "value": f"{33 + step / 20} ± 0.1 mm"}]
            request = json.dumps({"draft": draft | {"edits": edits}, "analyses": {}}).encode()
            start = time.perf_counter()
            answer = json.load(opener.open(f"{address}/api/check", request))
            while answer["state"] == "running":
                answer = json.load(opener.open(f"{address}/jobs/{answer['job']}"))
            times.append(time.perf_counter() - start)
            assert answer["value"]["checks"]
        server.terminate()
    yield (
        "An edit in the workbench",
        f"{median(times) * 1000:.0f} ms",
        "150 ms",
        median(times) / 0.15,
        "at most 1",
    )


def floors() -> Iterator[Row]:
    """What stands in the way of the targets that are missed, each beside the peer of the whole work."""
    files = springs(1)
    modules = "checker.cli.check, checker.api.checking, checker.domains.helical_spring.kind"
    imports = f"import gc, os; gc.disable(); import {modules}; os._exit(0)"
    ours, theirs = side_by_side(15, ["python", "-c", imports], validator(files))
    yield ratio("Loading the code, with no file read", ours, "check-jsonschema", theirs, "none")
    ours = min(watched("dossier", "1", "-o", "dossier.pdf") for _ in range(3))
    yield ratio("Processor time of one spring's PDF", ours, "check-jsonschema", theirs, "none")


def first_release() -> None:
    """Unpack the first release, with its own list of plug-ins, so that `python release` runs it."""
    archive = subprocess.run(["git", "-C", ROOT, "archive", RELEASE], capture_output=True, check=True)
    (metadata := Path("release/railcheck-0.dist-info")).mkdir(parents=True)
    subprocess.run(["tar", "-xC", "release"], input=archive.stdout, check=True)
    project = tomllib.loads(Path("release/pyproject.toml").read_text(encoding="utf-8"))["project"]
    plugins = (f"{kind} = {module}" for kind, module in project["entry-points"]["railcheck.plugins"].items())
    (metadata / "entry_points.txt").write_text("\n".join(["[railcheck.plugins]", *plugins]), encoding="utf-8")
    Path("release/checker/__main__.py").replace("release/__main__.py")
    compileall.compile_dir("release/checker", quiet=1)


def brake() -> Iterator[Row]:
    """The first release's own example under both versions, with 2 % on a few inputs and on nearly all."""
    first_release()
    text = Path("release/specs/brakes/coach-disc-and-track-brake.yaml").read_text(encoding="utf-8")
    few = r": ([\d.]+)( (?:kN|N|t|kg|mm))"
    many = r"(?<!speed)(?<!gradient)(?<!percentage): (0\.\d+|[\d.]+(?= [^.]))( [^,}\n#]+?|)"

    def widened(found: re.Match[str]) -> str:
        return f": {found[1]} ± {0.02 * float(found[1]):.4g}{found[2]}"

    for inputs in (few, many):
        toleranced, count = re.subn(rf"{inputs}(?=[,}}]|\s+#|\n)", widened, text)
        Path("brake.yaml").write_text(toleranced, encoding="utf-8")
        for flag in ("--worst-case", "--sensitivity"):
            arguments = ["check", "brake.yaml", flag]
            ours, first = side_by_side(3, ["railcheck", *arguments], ["python", "release", *arguments])
            yield ratio(f"`{flag}` of a brake with {count} tolerances", ours, RELEASE, first, "at most 0.3")


def scale() -> Iterator[Row]:
    """Whether time and memory grow in proportion to the work."""
    for count in (1000, 10_000):
        springs(count)
    fewer, alone, shared = side_by_side(
        1, *(["railcheck", "check", *rest] for rest in (["1000"], ["10000"], ["10000", "--jobs", "2"]))
    )
    assert alone.output == shared.output, "--jobs changed the output"
    yield ratio("10,000 springs", alone, "1,000 springs", fewer, "at most 11, under 500 MB")
    yield ratio("10,000 springs, `--jobs 2`", shared, "one process", alone, "none")


def memory_of(pid: int) -> float:
    """The megabytes that a process and its children now hold. Memory that they share is counted once."""
    try:
        own = int(re.findall(r"^Pss: +(\d+)", Path(f"/proc/{pid}/smaps_rollup").read_text(), re.MULTILINE)[0])
        children = Path(f"/proc/{pid}/task/{pid}/children").read_text().split()
    except (OSError, IndexError):  # it has just ended
        return 0
    return own / 1024 + sum(memory_of(int(child)) for child in children)


def watched(*arguments: str) -> Measured:
    """The processor time and the peak memory of all of a run's processes together. Its output is dropped."""
    before, peak = os.times(), 0.0
    with subprocess.Popen([BIN / "railcheck", *arguments], stdout=subprocess.DEVNULL) as process:
        while process.poll() is None:
            peak = max(peak, memory_of(process.pid))
            time.sleep(0.2)
    assert process.returncode in (0, 1, 3)
    after = os.times()
    return Measured(sum(after[2:4]) - sum(before[2:4]), peak, b"")


def large() -> Iterator[Row]:
    """The same for the outputs that hold every trace."""
    for count in (10, 100, 1000, 10_000):
        springs(count)
    fewer, more = (watched("dossier", count, "-o", "dossier.pdf") for count in ("10", "100"))
    yield ratio("PDF dossier of 100 springs", more, "10 springs", fewer, "at most 11, under 1 GB")
    fewer, more = (watched("check", count, "--format", "json") for count in ("1000", "10000"))
    yield ratio("JSON of 10,000 springs", more, "1,000 springs", fewer, "at most 11, under 1 GB")


def main() -> None:
    usual = (one, many, toleranced, lot, dossier, workbench)
    groups = {group.__name__: group for group in (*usual, floors, brake, scale, large)}
    print("| Work | railcheck | Beside | Ratio | Target |\n|---|---|---|---|---|")
    compileall.compile_dir(ROOT / "checker", quiet=1)  # as pip does for an installed package
    with TemporaryDirectory() as scratch:
        os.chdir(scratch)
        once(["railcheck", "schema", "helical-spring", "-o", "schema.json"])
        for name in sys.argv[1:] or [group.__name__ for group in usual]:
            for work, ours, beside, times, target in groups[name]():
                print(f"| {work} | {ours} | {beside} | {times:.2f} | {target} |", flush=True)


if __name__ == "__main__":
    main()

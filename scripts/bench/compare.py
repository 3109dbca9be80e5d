"""Times Tanim beside Clp, HiGHS and Ipopt: compare.py TANIM_CLI [FARM...]

Without farms, it takes the cases of domain/peers_test.go. Each time is a median,
and every solver that finishes must reach the same profit to six digits.
"""
import functools
import json
import math
import os
import pathlib
import statistics
import subprocess
import sys
import tempfile

import peers
from problem import Problem

# A peer's time is that of the fastest of its ways.
PEERS = {"Clp": [functools.partial(peers.clp, opening) for opening in peers.CLP_OPENINGS], "HiGHS": [peers.highs], "Ipopt": [peers.ipopt]}
RUNS = 5
ENOUGH = 5  # seconds on one farm, after which a way is not run again
LIMIT = 15  # seconds, after which a peer is stopped if another has finished
LONGEST = 120  # seconds, after which it is stopped anyway


def write_cases(folder, farms):
    """Return the paths, without an extension, of each farm and its problem."""
    command = ["go", "test", "./domain", "-count=1", "-run=^TestWriteCases$", "-args", f"-cases={folder}", *map(os.path.abspath, farms)]
    if subprocess.run(command, cwd=pathlib.Path(__file__).resolve().parents[2], stdout=sys.stderr, check=False).returncode:
        sys.exit("the cases could not be written")
    return [folder / name for name in (folder / "order.txt").read_text(encoding="utf-8").splitlines()]


def tanim(program, path):
    plan = json.loads(subprocess.check_output([program, "solve", path, "--json"]))
    return plan["objectives"]["profit"], plan["seconds"]


def race(program, case):
    """Return the table's cells for a case. The solvers take turns, so that a busy spell slows them all."""
    problem, own, stopped = Problem(pathlib.Path(f"{case}.json")), [], {}
    times = {(name, solve): [] for name, ways in PEERS.items() for solve in ways}
    for _ in range(RUNS):
        best, seconds = tanim(program, f"{case}.tanim")
        own.append(seconds)
        for (name, solve), runs in times.items():
            if solve in stopped or sum(runs) > ENOUGH:
                continue
            # No peer is stopped while it could still be the fastest.
            fastest = min((max(other) for other in times.values() if other), default=LONGEST)
            limit = LONGEST if runs else max(LIMIT, math.ceil(fastest))
            try:
                profit, seconds = solve(problem, limit)
            except TimeoutError:
                stopped[solve] = f"stopped at {limit} s"
                continue
            if not math.isclose(profit, best, rel_tol=1e-6):
                sys.exit(f"{case.name}: {name} has a profit of {profit}, and Tanim {best}")
            runs.append(seconds)
    medians = {}
    for (name, _), runs in times.items():
        if runs:
            medians[name] = min(statistics.median(runs), medians.get(name, math.inf))
    cells = [milliseconds(medians[name]) if name in medians else stopped[ways[0]] for name, ways in PEERS.items()]
    ratio = f"{min(medians.values()) / statistics.median(own):.1f}×" if medians else "no peer finished"
    return [case.name, milliseconds(statistics.median(own)), *cells, ratio]


def milliseconds(seconds):
    return f"{1000 * seconds:,.2f} ms"


def print_row(cells):
    print("|", " | ".join(cells), "|", flush=True)


def main(program, *farms):
    peers.keep_freed_memory()
    with tempfile.TemporaryDirectory() as folder:
        cases = write_cases(pathlib.Path(folder), farms)
        heading = ["Farm", "Tanim", *PEERS, "Against the fastest"]
        print_row(heading)
        print_row(["---"] * len(heading))
        for case in cases:
            print_row(race(program, case))


if __name__ == "__main__":
    if len(sys.argv) < 2:
        sys.exit(__doc__)
    main(*sys.argv[1:])

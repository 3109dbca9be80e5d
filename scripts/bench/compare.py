"""Times Tanim beside HiGHS and Ipopt: compare.py TANIM_CLI FARM...

Each time is a median, and every solver must reach the same profit to six digits.
"""
import json
import math
import pathlib
import statistics
import subprocess
import sys

import peers
from farm import Farm

RUNS = 5


def tanim(program, path):
    plan = json.loads(subprocess.check_output([program, "solve", path, "--json"]))
    return plan["objectives"]["profit"], plan["seconds"]


def main(program, *paths):
    print("| Farm | Tanim | HiGHS | Ipopt | Against the faster |\n| --- | --- | --- | --- | --- |")
    for path in paths:
        farm = Farm(path)
        runs = [(tanim(program, path), peers.highs(farm), peers.ipopt(farm)) for _ in range(RUNS)]
        profits = [profit for profit, _ in runs[0]]
        if not math.isclose(min(profits), max(profits), rel_tol=1e-6):
            sys.exit(f"{path}: the solvers disagree: {profits}")
        times = [statistics.median(seconds for _, seconds in solver) for solver in zip(*runs)]
        cells = " | ".join(f"{1000 * seconds:.2f} ms" for seconds in times)
        print(f"| {pathlib.Path(path).stem} | {cells} | {min(times[1:]) / times[0]:.1f}× |", flush=True)


if __name__ == "__main__":
    main(*sys.argv[1:])

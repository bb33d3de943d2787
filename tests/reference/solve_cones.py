#!/usr/bin/python3
"""A second opinion on cone programs, from CVXOPT. Needs Debian's python3-cvxopt.

Usage: solve_cones.py FILE.json     (prints a line for each program: its status and, if solved, its least cost)

The file holds a list of {"cost": c, "cones": [[t, u, v], ...]}: minimise c'x subject to hypot(u(x), v(x)) <= t(x),
where each row lists the coefficients of x and then a constant.
"""
import json
import sys

import numpy as np
from cvxopt import matrix, solvers

STATUSES = {"optimal": "Solved", "primal infeasible": "Infeasible", "dual infeasible": "Unbounded"}


def solve(cost: list[float], cones: list[list[list[float]]]) -> str:
    rows = np.concatenate(cones)
    dims = {"l": 0, "q": [3] * len(cones), "s": []}
    options = {"show_progress": False, "abstol": 1e-7, "reltol": 1e-7}
    found = solvers.conelp(matrix(cost), matrix(-rows[:, :-1]), matrix(rows[:, -1].copy()), dims, options=options)
    return f"{STATUSES.get(found['status'], 'Unknown')} {found['primal objective']}"


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    with open(sys.argv[1], encoding="utf-8") as file:
        for program in json.load(file):
            print(solve(program["cost"], program["cones"]))

"""Clp, HiGHS and Ipopt on a Problem. Each returns the profit and the seconds spent inside the solver, or raises TimeoutError."""
import ctypes
import time

import numpy as np
from scipy import optimize, sparse

from cuts import Program

whole, real, anything = ctypes.c_int, ctypes.c_double, ctypes.c_void_p
reals, wholes, array = ctypes.POINTER(real), ctypes.POINTER(whole), np.ctypeslib.as_array

# Clp's functions for a first solve, with their arguments: the dual simplex without presolve and with it, and
# Clp's own choice of method. Which is fastest depends on the farm.
CLP_OPENINGS = {"Clp_dual": (0,), "Clp_initialDualSolve": (), "Clp_initialSolve": ()}


def keep_freed_memory():
    """Stop glibc from handing memory back between rounds, which triples Clp's time on a small farm."""
    trim_threshold, mmap_threshold, libc = -1, -3, ctypes.CDLL("libc.so.6")
    libc.mallopt(trim_threshold, 1 << 30)
    libc.mallopt(mmap_threshold, 1 << 25)


class Stopwatch:
    """Adds up the time spent in its `with` blocks."""

    seconds = 0

    def __enter__(self):
        self.start = time.perf_counter()

    def __exit__(self, *_):
        self.seconds += time.perf_counter() - self.start


def to_c(*vectors):
    return [np.nan_to_num(vector).ctypes.data_as(reals) for vector in vectors]


def compressed(matrix):
    return [part.astype(whole).ctypes.data_as(wholes) for part in (matrix.indptr, matrix.indices)] + to_c(matrix.data)


def clp(opening, problem, limit):
    """Cutting planes, with the dual simplex going on from its last basis.

    The opening is the function that solves the first program. Loading that program is not timed.
    """
    program, watch, library = Program(problem), Stopwatch(), ctypes.CDLL("libClp.so.1")
    library.Clp_newModel.restype, library.Clp_getColSolution.restype = anything, reals
    model, (height, width) = anything(library.Clp_newModel()), program.rows.shape

    def solution():
        status = library.Clp_status(model)
        if status:
            raise ArithmeticError(f"Clp ended with status {status}")
        return array(library.Clp_getColSolution(model), (width,)).copy()

    def solve_with(cuts, limits):
        if watch.seconds > limit:  # Clp's own limit would slow it, by reading the clock at every step
            raise TimeoutError
        arguments = to_c(np.full(len(limits), -np.inf), limits) + compressed(cuts)
        with watch:
            library.Clp_addRows(model, len(limits), *arguments)
            library.Clp_dual(model, 0)
        return solution()

    try:
        library.Clp_setLogLevel(model, 0)
        library.Clp_setPrimalTolerance(model, real(1e-9))  # by default, it overlooks the last cuts
        vectors = to_c(program.low, program.high, program.cost, program.row_low, program.row_high)
        library.Clp_loadProblem(model, width, height, *compressed(program.rows.tocsc()), *vectors)
        solve, arguments = getattr(library, opening), CLP_OPENINGS[opening]
        with watch:
            solve(model, *arguments)
        return program.profit(solution(), solve_with), watch.seconds
    finally:
        library.Clp_deleteModel(model)


def highs(problem, limit):
    """Cutting planes. SciPy's interface starts HiGHS afresh in each round."""
    program, watch = Program(problem), Stopwatch()
    rows, low, high = program.rows, program.row_low, program.row_high
    equal = low == high
    floors, ceilings = np.isfinite(low) & ~equal, np.isfinite(high) & ~equal
    fixed = {"A_eq": rows[equal], "b_eq": high[equal], "bounds": np.c_[program.low, program.high], "method": "highs"}
    added = []

    def solve_with(*more):
        added.append(more)
        upper, limits = sparse.vstack([a for a, _ in added]).tocsr(), np.concatenate([b for _, b in added])
        with watch:
            result = optimize.linprog(program.cost, upper, limits, **fixed, options={"time_limit": max(limit - watch.seconds, 0.001)})
        if result.status:
            raise TimeoutError if result.status == 1 else ArithmeticError(f"HiGHS: {result.message}")
        return result.x

    first = solve_with(sparse.vstack([rows[ceilings], -rows[floors]]), np.r_[high[ceilings], -low[floors]])
    return program.profit(first, solve_with), watch.seconds


def ipopt(problem, limit):
    """The smooth problem with exact derivatives, through Ipopt's C interface. Time in the callbacks is left out."""
    matrix, uses, watch, in_python = problem.rows, problem.uses, Stopwatch(), Stopwatch()
    entries, (m, n) = matrix.tocoo(), matrix.shape

    def recourse(x, derivative):
        return problem.price * problem.shortages(x[uses])[derivative]

    def callback(function, *arguments):
        def timed(_, x, __, *rest):
            with in_python:
                function(array(x, (n,)) if x else None, *rest[:-1])
            return 1

        return ctypes.CFUNCTYPE(whole, whole, reals, whole, *arguments, anything)(timed)

    def put(pointer, values):
        array(pointer, (len(values),))[:] = values

    def put_matrix(rows, columns, values, row_out, column_out, out):
        if out:
            put(out, values())
        else:
            put(row_out, rows)
            put(column_out, columns)

    callbacks = [
        callback(lambda x, out: put(out, [problem.loss(x)]), reals),
        callback(lambda x, _, out: put(out, matrix @ x), whole, reals),
        callback(lambda x, out: put(out, problem.cost + np.bincount(uses, recourse(x, 1), n)), reals),
        callback(lambda x, *a: put_matrix(entries.row, entries.col, lambda: entries.data, *a[-3:]), whole, whole, wholes, wholes, reals),
        callback(lambda x, factor, *a: put_matrix(uses, uses, lambda: factor * recourse(x, 2), *a[-3:]),
                 real, whole, reals, whole, whole, wholes, wholes, reals),
    ]
    x, (x_low, x_high, low, high) = np.zeros(n), to_c(problem.low, problem.high, problem.row_low, problem.row_high)

    library = ctypes.CDLL("libipopt.so.1")
    library.CreateIpoptProblem.restype = anything
    model = anything(library.CreateIpoptProblem(n, x_low, x_high, m, low, high, entries.nnz, len(uses), 0, *callbacks))
    library.AddIpoptIntOption(model, b"print_level", 0)
    library.AddIpoptNumOption(model, b"max_cpu_time", real(limit))
    for option in b"sb=yes mu_strategy=adaptive jac_c_constant=yes jac_d_constant=yes".split():
        library.AddIpoptStrOption(model, *option.split(b"="))
    with watch:
        status = library.IpoptSolve(model, x.ctypes.data_as(reals), *[None] * 6)
    library.FreeIpoptProblem(model)
    if status not in (0, 1):  # solved, or solved to an acceptable level
        raise TimeoutError if status == -4 else ArithmeticError(f"Ipopt ended with status {status}")
    return -problem.loss(x), watch.seconds - in_python.seconds

"""HiGHS and Ipopt on a Farm. Each returns the profit, and the seconds spent inside the solver."""
import ctypes
import time

import numpy as np
from scipy import optimize, sparse


def with_uses(farm):
    """The farm's rows and then draws·x − use = 0, over the areas and the uses."""
    return sparse.bmat([[farm.rows, None], [farm.draws, -sparse.eye(len(farm.shortages))]]).tocsr()


def highs(farm):
    """Cutting planes. SciPy's interface starts HiGHS afresh in each round."""
    areas, supplies, rows = len(farm.profit), len(farm.shortages), len(farm.limits)
    matrix = sparse.hstack([with_uses(farm), sparse.csr_matrix((rows + supplies, supplies))]).tocsr()
    cost = np.r_[-farm.profit, np.zeros(supplies), [s.cost for s in farm.shortages]]
    tangents = [(i, s.center + k * s.width) for i, s in enumerate(farm.shortages) for k in (-40, -3, -1.5, 0, 1.5, 3, 40)]
    seconds = 0
    while True:
        cuts, limits = sparse.lil_matrix((len(tangents), len(cost))), []
        for row, (i, use) in enumerate(tangents):
            value, slope, _ = farm.shortages[i].at(use)
            cuts[row, areas + i], cuts[row, areas + supplies + i] = slope, -1
            limits.append(slope * use - value)
        upper = sparse.vstack([matrix[:rows], cuts]).tocsr()
        start = time.perf_counter()
        result = optimize.linprog(cost, upper, np.r_[farm.limits, limits], matrix[rows:], np.zeros(supplies), method="highs")
        seconds += time.perf_counter() - start
        profit = farm.value(result.x[:areas])
        if -result.fun - profit <= 1e-7 * abs(profit):
            return profit, seconds
        tangents += enumerate(result.x[areas : areas + supplies])


def ipopt(farm):
    """The smooth problem with exact derivatives, through Ipopt's C interface. Time in the callbacks is left out."""
    matrix = with_uses(farm)
    entries, (m, n), areas = matrix.tocoo(), matrix.shape, len(farm.profit)
    whole, real, anything = ctypes.c_int, ctypes.c_double, ctypes.c_void_p
    reals, wholes, array = ctypes.POINTER(real), ctypes.POINTER(whole), np.ctypeslib.as_array
    in_python = 0

    def recourse(x, derivative):
        return np.array([s.cost * s.at(x[areas + i])[derivative] for i, s in enumerate(farm.shortages)])

    def callback(function, *arguments):
        def timed(_, x, __, *rest):
            nonlocal in_python
            start = time.perf_counter()
            function(array(x, (n,)) if x else None, *rest[:-1])
            in_python += time.perf_counter() - start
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

    uses = np.arange(areas, n)
    callbacks = [
        callback(lambda x, out: put(out, [recourse(x, 0).sum() - farm.profit @ x[:areas]]), reals),
        callback(lambda x, _, out: put(out, matrix @ x), whole, reals),
        callback(lambda x, out: put(out, np.r_[-farm.profit, recourse(x, 1)]), reals),
        callback(lambda x, *a: put_matrix(entries.row, entries.col, lambda: entries.data, *a[-3:]), whole, whole, wholes, wholes, reals),
        callback(lambda x, factor, *a: put_matrix(uses, uses, lambda: factor * recourse(x, 2), *a[-3:]),
                 real, whole, reals, whole, whole, wholes, wholes, reals),
    ]
    x, none, balance = np.zeros(n), 1e20, np.zeros(len(uses))
    bounds = [np.r_[np.zeros(areas), balance - none], x + none, np.r_[farm.limits * 0 - none, balance], np.r_[farm.limits, balance]]
    x_low, x_high, low, high, solution = (a.ctypes.data_as(reals) for a in bounds + [x])

    library = ctypes.CDLL("libipopt.so.1")
    library.CreateIpoptProblem.restype = anything
    problem = anything(library.CreateIpoptProblem(n, x_low, x_high, m, low, high, entries.nnz, len(uses), 0, *callbacks))
    library.AddIpoptIntOption(problem, b"print_level", 0)
    for option in b"sb=yes mu_strategy=adaptive jac_c_constant=yes jac_d_constant=yes".split():
        library.AddIpoptStrOption(problem, *option.split(b"="))
    start = time.perf_counter()
    library.IpoptSolve(problem, solution, *[None] * 6)
    seconds = time.perf_counter() - start - in_python
    library.FreeIpoptProblem(problem)
    return farm.value(x[:areas]), seconds

"""Cutting planes: a Problem as a linear program, with a last variable for each shortage, which tangents hold up."""
import numpy as np
from scipy import sparse

GAP = 1e-7  # relative, as Tanim's
FIRST = (-3, -2, -1, 0, 1, 2, 3, 50)  # standard deviations from the mean; the bound of 0 is the tangent far below
ROUNDS = 200


class Program:
    """Minimize cost·x with low ≤ x ≤ high and row_low ≤ rows·x ≤ row_high. The rows end with the first cuts."""

    def __init__(self, problem):
        self.problem, count = problem, len(problem.uses)
        self.cost = np.r_[problem.cost, problem.price]
        self.low, self.high = np.r_[problem.low, np.zeros(count)], np.r_[problem.high, np.full(count, np.inf)]
        cuts, limits = zip(*(self.tangents(problem.center + k * problem.sd, np.arange(count)) for k in FIRST))
        by_term = np.arange(count * len(FIRST)).reshape(len(FIRST), count).T.ravel()
        own = sparse.hstack([problem.rows, sparse.csr_matrix((len(problem.row_low), count))])
        self.rows = sparse.vstack([own, sparse.vstack(cuts).tocsr()[by_term]]).tocsr()
        self.row_low = np.r_[problem.row_low, np.full(len(by_term), -np.inf)]
        self.row_high = np.r_[problem.row_high, np.concatenate(limits)[by_term]]

    def tangents(self, uses, terms):
        """The rows and limits of slope × use − shortage ≤ limit, for some of the terms."""
        value, slope, _ = self.problem.shortages(uses)[:, terms]
        columns = np.c_[self.problem.uses[terms], len(self.problem.cost) + terms].ravel()
        entries = np.c_[slope, -np.ones(len(terms))].ravel()
        rows = sparse.csr_matrix((entries, columns, 2 * np.arange(len(terms) + 1)), (len(terms), len(self.cost)))
        return rows, slope * uses[terms] - value

    def profit(self, x, solve_with):
        """Cut from the first solution x until the gap is closed. solve_with(rows, limits) adds cuts and returns the next x."""
        problem = self.problem
        for _ in range(ROUNDS):
            point, shortages = np.split(x, [len(problem.cost)])
            missed = problem.price * np.maximum(problem.shortages(point[problem.uses])[0] - shortages, 0)
            allowed = GAP * abs(self.cost @ x)
            if missed.sum() <= allowed:
                return -problem.loss(point)
            # Terms that cannot hold the gap open between them get no cut.
            x = solve_with(*self.tangents(point[problem.uses], np.flatnonzero(missed > allowed / len(missed) / 2)))
        raise ArithmeticError(f"the gap is still open after {ROUNDS} rounds of cuts")

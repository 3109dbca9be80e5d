"""The problem that domain/export_test.go writes for a farm, as matrices for the solvers that Tanim is timed against."""
import json
from types import SimpleNamespace

import numpy as np
from scipy import sparse

import laws


def matrix_of(sums, width):
    index, coef = ([v for s in sums for v in s[key] or ()] for key in ("Index", "Coef"))
    starts = np.cumsum([0] + [len(s["Index"] or ()) for s in sums])
    return sparse.csr_matrix((np.array(coef, float), np.array(index, int), starts), (len(sums), width))


def field(records, key):
    values = np.array([record[key] for record in records], float)
    return np.where(abs(values) < np.finfo(float).max, values, np.copysign(np.inf, values))


class Problem:
    """Minimize cost·x + price·shortages(x[uses]), with low ≤ x ≤ high and row_low ≤ rows·x ≤ row_high.

    The farm's variables are followed by the shortage of each certain amount, which is linear, and
    then by the use of each random amount, so that a cut or a curvature touches one variable.
    """

    def __init__(self, path):
        farm = json.loads(path.read_text(encoding="utf-8"))
        variables, rows, terms = farm["Variables"], farm["Rows"], farm["Shortages"] or []
        certain, random = [t for t in terms if t["SD"] == 0], [t for t in terms if t["SD"] > 0]
        width, free = len(variables), np.full(len(random), np.inf)
        own = matrix_of([row["Sum"] for row in rows], width)
        draws = matrix_of([t["Use"] for t in certain + random], width)
        cost = matrix_of([farm["Loss"]], width).toarray()[0]
        needed = (cost != 0) | (own.getnnz(axis=0) + draws.getnnz(axis=0) > 0)

        self.rows = sparse.bmat([[own[:, needed], None], [draws[:, needed], -sparse.eye(len(terms))]]).tocsr()
        self.row_low = np.r_[field(rows, "Min"), np.full(len(certain), -np.inf), np.zeros(len(random))]
        self.row_high = np.r_[field(rows, "Max"), field(certain, "Mean") + field(certain, "Reach"), np.zeros(len(random))]
        self.cost = np.r_[cost[needed], field(certain, "Cost"), np.zeros(len(random))]
        self.low = np.r_[field(variables, "Min")[needed], np.zeros(len(certain)), -free]
        self.high = np.r_[field(variables, "Max")[needed], np.full(len(certain), np.inf), free]
        self.uses = np.arange(len(self.cost) - len(random), len(self.cost))
        self.price, self.reach, self.sd = (field(random, key) for key in ("Cost", "Reach", "SD"))
        self.center = field(random, "Mean") + self.reach
        self.families = []
        for family in {t["Family"] for t in random}:
            among = np.array([t["Family"] == family for t in random])
            amounts = {key.lower(): field(random, key)[among] for key in ("Mean", "SD", "Min", "Mode", "Max")}
            self.families.append((laws.BY_FAMILY[family], among, SimpleNamespace(**amounts)))

    def shortages(self, uses):
        """The expected shortages at these uses, their slopes and their curvatures."""
        result = np.empty((3, len(uses)))
        for law, among, amounts in self.families:
            result[:, among] = law((uses - self.reach)[among], amounts)
        return result

    def loss(self, x):
        return self.cost @ x + self.price @ self.shortages(x[self.uses])[0]

"""A farm file as matrices, for the solvers that Tanim is timed against.

It covers what the benchmark's farms have: land, labor, members, maximum areas, a
labor level, and continuous supplies whose shortage costs profit.
"""
import json
import math

import numpy as np
from scipy import sparse, special


class Shortage:
    """The expected shortage of one supply as a function of its use."""

    def __init__(self, supply, gamma):
        above = supply.get("above", {"spread": 0})
        self.hope = above["spread"] * (1 - gamma) ** (1 / above.get("exponent", 1))
        self.cost = supply["overuse"]["profit"]
        self.amount = supply["amount"]
        self.law = getattr(self, self.amount["distribution"])
        low, high = self.amount.get("min", 0), self.amount.get("max", 0)
        self.center = self.amount.get("mean", (low + high) / 2) + self.hope
        self.width = self.amount.get("sd", (high - low) / 4)

    def at(self, use):
        """Return the value, slope and curvature."""
        return self.law(use - self.hope, **{k: v for k, v in self.amount.items() if k != "distribution"})

    @staticmethod
    def normal(u, mean, sd):
        z = (u - mean) / sd
        density = math.exp(-z * z / 2) / (sd * math.sqrt(2 * math.pi))
        return (u - mean) * special.ndtr(z) + sd * sd * density, special.ndtr(z), density

    @classmethod
    def lognormal(cls, u, mean, sd):
        if u <= 0:
            return 0, 0, 0
        variance = math.log(1 + (sd / mean) ** 2)
        _, chance, density = cls.normal(math.log(u / mean), -variance / 2, variance**0.5)
        _, weighted, _ = cls.normal(math.log(u / mean), variance / 2, variance**0.5)
        return u * chance - mean * weighted, chance, density / u

    @staticmethod
    def gamma(u, mean, sd):
        if u <= 0:
            return 0, 0, 0
        scale = sd * sd / mean
        shape, x = mean / scale, u / scale
        mass, chance = math.exp(shape * math.log(x) - x - math.lgamma(shape)), special.gammainc(shape, x)
        return (u - mean) * chance + scale * mass, chance, mass / u

    @staticmethod
    def uniform(u, **ends):
        return ramps(u, 2, [(ends["min"], 1), (ends["max"], -1)], ends["max"] - ends["min"])

    @staticmethod
    def triangular(u, mode, **ends):
        rise, fall = 2 / (mode - ends["min"]), 2 / (ends["max"] - mode)
        return ramps(u, 3, [(ends["min"], rise), (mode, -rise - fall), (ends["max"], fall)], ends["max"] - ends["min"])


def ramps(u, degree, knots, width):
    """A spline of this degree from its truncated powers, with two derivatives."""
    return tuple(sum(w * (u - k) ** n / math.factorial(n) for k, w in knots if u > k) / width for n in (degree, degree - 1, degree - 2))


class Farm:
    """Maximize profit·x − Σ cost × shortage(draws·x) with rows·x ≤ limits and x ≥ 0."""

    def __init__(self, path):
        with open(path, encoding="utf-8") as file:
            farm = json.load(file)
        crops, members, request = farm["crops"], farm.get("members", [{}]), farm["request"]

        def needs(table):
            return sparse.csr_matrix([[c.get(table, {}).get(row["name"], 0) for c in crops] for row in farm[table]])

        def for_all(matrix):
            return sparse.hstack([sparse.csr_matrix(matrix)] * len(members))

        land, labor = needs("land"), needs("labor")
        profits, blocks, limits = [], [], []
        for m in members:
            profits.append([m.get("crops", {}).get(c["name"], c)["profit"] for c in crops])
            floor = [sparse.csr_matrix(-np.array(profits[-1]))] if "min_profit" in m else []
            blocks.append(sparse.vstack([land, labor] + floor))
            limits += [m.get("land", {}).get(row["name"], row["area"]) for row in farm["land"]]
            limits += [m.get("labor_each", row["available"]) for row in farm["labor"]]
            limits += [-m["min_profit"]] if floor else []
        capped = [j for j, c in enumerate(crops) if "max_area" in c]
        shared = np.vstack([np.eye(len(crops))[capped], labor.sum(axis=0)])

        self.profit = np.concatenate(profits)
        self.rows = sparse.vstack([sparse.block_diag(blocks), for_all(shared)]).tocsr()
        self.limits = np.array(limits + [crops[j]["max_area"] for j in capped] + [request["levels"]["labor"]], float)
        self.draws = for_all(needs("supplies")).tocsr()
        self.shortages = [Shortage(s, request["gamma"]) for s in farm["supplies"]]

    def value(self, x):
        return self.profit @ x - sum(s.cost * s.at(use)[0] for s, use in zip(self.shortages, self.draws @ x))

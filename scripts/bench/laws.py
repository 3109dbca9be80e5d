"""E[max(u − amount, 0)] with its slope and curvature in u, for arrays of uses and of amounts of one family."""
import math

import numpy as np
from scipy import special

TINY = 1e-100  # stands for any use at which an amount that is positive cannot run short


def bell(z):
    return np.exp(-z * z / 2) / math.sqrt(2 * math.pi)


def normal(u, a):
    z = (u - a.mean) / a.sd
    chance = special.ndtr(z)
    return a.sd * (z * chance + bell(z)), chance, bell(z) / a.sd


def lognormal(u, a):
    u, sigma = np.maximum(u, TINY), np.sqrt(np.log1p((a.sd / a.mean) ** 2))
    z = np.log(u / a.mean) / sigma + sigma / 2
    chance = special.ndtr(z)
    return u * chance - a.mean * special.ndtr(z - sigma), chance, bell(z) / (sigma * u)


def gamma(u, a):
    u, scale = np.maximum(u, TINY), a.sd**2 / a.mean
    shape, x = a.mean / scale, u / scale
    mass, chance = np.exp(shape * np.log(x) - x - special.gammaln(shape)), special.gammainc(shape, x)
    return (u - a.mean) * chance + scale * mass, chance, mass / u


def uniform(u, a):
    return ramps(u, a, 2, [(a.min, 1), (a.max, -1)])


def triangular(u, a):
    rise, fall = 2 / (a.mode - a.min), 2 / (a.max - a.mode)
    return ramps(u, a, 3, [(a.min, rise), (a.mode, -rise - fall), (a.max, fall)])


def ramps(u, a, degree, knots):
    """A spline of this degree from its truncated powers, with two derivatives."""
    powers = (degree, degree - 1, degree - 2)
    return [sum(w * (u > k) * (u - k) ** n for k, w in knots) / math.factorial(n) / (a.max - a.min) for n in powers]


BY_FAMILY = {law.__name__: law for law in (normal, lognormal, gamma, uniform, triangular)}

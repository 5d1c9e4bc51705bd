# SPDX-License-Identifier: GPL-3.0-or-later
"""Exact flows as OpenFOAM expressions, with the force that drives them."""

import re

from foamcase import expression

# OpenFOAM limits the length of a string, so long texts become variables
NAMES = {}


class Formula:
    """The text of a scalar expression, and its derivative by a variable."""

    def __init__(self, text, derivative=lambda variable: 0):
        if len(text) > 250:
            text = NAMES.setdefault(text, f"v{len(NAMES)}")
        self.text = text
        self.derivative = derivative

    def __str__(self):
        return self.text

    def __add__(self, other):
        if other == 0:
            return self
        return Formula(f"({self} + {other})",
                       lambda v: diff(self, v) + diff(other, v))

    def __mul__(self, other):
        if other in (0, 1):
            return self if other else 0
        return Formula(f"{self}*{other}",
                       lambda v: diff(self, v) * other + self * diff(other, v))

    def __pow__(self, n):
        return Formula(f"pow({self}, {n})",
                       lambda v: n * self ** (n - 1) * diff(self, v))

    __radd__ = __add__
    __rmul__ = __mul__

    def __neg__(self):
        return self * -1

    def __sub__(self, other):
        return self + -other

    def __rsub__(self, other):
        return -self + other


def diff(f, variable):
    return f.derivative(variable) if isinstance(f, Formula) else 0


def variable(text):
    return Formula(text, lambda v: int(v.text == text))


def sin(f):
    return Formula(f"sin({f})", lambda v: cos(f) * diff(f, v))


def cos(f):
    return Formula(f"cos({f})", lambda v: -sin(f) * diff(f, v))


def exp(f):
    return Formula(f"exp({f})", lambda v: exp(f) * diff(f, v))


x, y, z = X = [variable(f"pos().{axis}()") for axis in "xyz"]
t = variable("time()")


def vector(components):
    return "vector({}, {}, {})".format(*(*components, 0)[:3])


def variables(entries):
    """The entries, and a variables entry for the names that they use."""
    used = entries
    definitions = []
    for text, name in reversed(NAMES.items()):
        if re.search(rf"\b{name}\b", used):
            used += f" {text}"
            definitions.insert(0, f'"{name} = {text}"')
    return f"{entries} variables ({' '.join(definitions)});"


def strain_rate_squared(u):
    strain = [diff(u[i], X[j]) + diff(u[j], X[i])
              for i in range(len(u)) for j in range(len(u))]
    return 0.5 * sum(s * s for s in strain)


def force(u, p, nu):
    directions = range(len(u))
    return [diff(u[i], t) + diff(p, X[i]) + sum(
        u[j] * diff(u[i], X[j])
        - diff(nu * (diff(u[i], X[j]) + diff(u[j], X[i])), X[j])
        for j in directions) for i in directions]


def exact_flow(u, p, nu, open_outlet=False, forced=True):
    """The settings of a case whose solution is u and p.

    With an open outlet, xMax has the traction of the solution.
    """
    driving = f'bodyForce "{vector(force(u, p, nu))}";' if forced else ""
    exact = variables(f'U "{vector(u)}"; p "{p}";')
    settings = dict(
        nu=nu, U={".*": variables(expression(vector(u)))}, p={},
        expressions=variables(f'initialU "{vector(u)}"; {driving}'),
        functions=f"error {{ type feError; {exact} log false;"
        "writeControl writeTime; }")

    if open_outlet:
        gradient = vector([diff(component, x) for component in u])
        settings["U"]["xMax"] = variables(
            f'type exprMixed; gradientExpr "{gradient}"; fractionExpr "0";'
            'valueExpr "vector(0, 0, 0)"; value uniform (0 0 0);')
        settings["p"]["xMax"] = variables(expression(p, 0))
    return settings


def errors(case):
    """The last row of feError, by column."""
    return {name: values[-1]
            for name, values in case.table("error", "error.dat").items()}

# SPDX-License-Identifier: GPL-3.0-or-later
"""Each condition and fvOption against pimpleFoam on a refined mesh.

Every case is a channel with drawn dimensions and a force that turns the flow.
The two solvers' U and p are compared as averages over our cells.
"""

import math
import random

from channel import PARABOLA, WALLS, ZERO, ChannelTest, for_pimple
from foamcase import GRADIENT, expression, fixed
from meshes import Mesh, cyclic

CELLS = 12, 6
REFINEMENT = 4

VALUE = "value uniform 0;"
TURN = """turn { type vectorSemiImplicitSource; selectionMode cellZone;
    cellZone zone; volumeMode specific;
    injectionRateSuSp { U ((0 1 0) 0); } }"""


def inlets(a):
    return {
        "fixedValue": fixed(f"({a} 0.2 0)"),
        "exprFixedValue": expression(f"vector({a}*(1 + pos().y()), 0, 0)"),
        "uniformFixedValue": "type uniformFixedValue; uniformValue table"
                             f" ((0 (0 0 0)) (2 ({2 * a} 0 0)));",
        "flowRateInletVelocity":
            f"type flowRateInletVelocity; volumetricFlowRate {a}; {ZERO}",
        "extrapolateProfile": "type flowRateInletVelocity; extrapolateProfile"
                              f" yes; volumetricFlowRate {a}; {ZERO}",
        "uniformNormalFixedValue":
            f"type uniformNormalFixedValue; uniformValue {-a}; {ZERO}",
        "surfaceNormalFixedValue":
            f"type surfaceNormalFixedValue; refValue uniform {-a};",
        "fixedNormalSlip":
            f"type fixedNormalSlip; fixedValue uniform ({a} 5 0);"}


def walls(a, refinement):
    # The same slip length on either mesh
    fraction = 1 / (1 + 2 * a * refinement)
    return {
        "slip": "type slip;",
        "partialSlip": f"type partialSlip; valueFraction uniform {fraction};"}


def outlets(a):
    back = f"type inletOutlet; inletValue uniform (-1 0 0); {ZERO}"
    return {
        "inletOutlet": (back, fixed(a)),
        "advective": ("type advective;", fixed(a)),
        # OpenFOAM may settle on minus a mean that is not zero
        "fixedMean": (GRADIENT, f"type fixedMean; meanValue 0; {VALUE}"),
        "outletInlet": (GRADIENT, "type outletInlet;"
                        f"outletValue uniform {a}; {VALUE}"),
        "fixedGradient": ("type fixedGradient; gradient uniform (0 0.3 0);",
                          fixed(a)),
        "fixedMeanOutletInlet": (
            GRADIENT, "type fixedMeanOutletInlet; meanValue 0;"
            f"outletValue uniform 0; {VALUE}"),
        "uniformInletOutlet": (
            f"type uniformInletOutlet; uniformInletValue (-1 0 0); {ZERO}",
            fixed(a)),
        "fluxCorrectedVelocity": ("type fluxCorrectedVelocity;", fixed(a)),
        "freestream": (
            "type freestreamVelocity; freestreamValue uniform (1 0 0);",
            f"type freestreamPressure; freestreamValue uniform {a};"),
        "adjustPhi": (GRADIENT, GRADIENT)}


def open_inlets(a):
    total = f"type totalPressure; p0 uniform {2 * a}; {VALUE}"
    normal = f"type pressureInletOutletVelocity; {ZERO}"
    return {
        "totalPressure": (normal, total),
        "zeroGradient": (GRADIENT, fixed(2 * a)),
        "free totalPressure": (GRADIENT, total),
        "uniformTotalPressure": (
            normal, f"type uniformTotalPressure; p0 table ((0 0) (2 {4 * a}));"
            + VALUE),
        "pressureInletVelocity": (f"type pressureInletVelocity; {ZERO}", total),
        "tangentialVelocity": (
            normal + "tangentialVelocity uniform (0 0.2 0);", fixed(2 * a)),
        "pressureNormalInletOutletVelocity": (
            f"type pressureNormalInletOutletVelocity; {ZERO}", total)}


def options(a):
    def porous(model):
        return f"""type explicitPorositySource; explicitPorositySourceCoeffs {{
            selectionMode cellZone; cellZone zone; {model} coordinateSystem {{
            origin (0 0 0); e1 (1 0.3 0); e2 (-0.3 1 0); }} }}"""

    source = "type vectorSemiImplicitSource; selectionMode cellZone;" \
        "cellZone zone;"
    return {
        "absolute": f"{source} volumeMode absolute;"
                    f"injectionRateSuSp {{ U (({a} 0 0) {-a}); }}",
        "timeStart": f"{source} volumeMode specific; timeStart 0.31;"
                     "duration 0.4;"
                     f"injectionRateSuSp {{ U (({3 * a} 0 0) 0); }}",
        "coded": f"""type vectorCodedSource; selectionMode all; fields (U);
            name lift; codeCorrect #{{ #}}; codeConstrain #{{ #}};
            codeAddSup #{{ forAll(eqn.source(), i) {{
                eqn.diag()[i] -= {a}*mesh().V()[i];
                eqn.source()[i].y() -= mesh().V()[i]*eqn.psi()[i].x();
            }} #}};""",
        "DarcyForchheimer": porous(
            f"type DarcyForchheimer; d ({20 * a} 60 9); f (2 {4 * a} 1);"),
        "powerLaw": porous(f"type powerLaw; C0 {3 * a}; C1 1.5;"),
        "fixedCoeff": porous(f"type fixedCoeff; alpha ({2 * a} 5 1);"
                             "beta (1 2 1); rhoRef 1;")}


def averaged(values, components):
    nx, ny = CELLS
    k = REFINEMENT
    return [sum(values[components * ((k * j + b) * k * nx + k * i + a) + c]
                for a in range(k) for b in range(k)) / k**2
            for j in range(ny) for i in range(nx) for c in range(components)]


class AgainstPimpleFoam(ChannelTest):
    def compare(self, name, settings):
        """settings(a, refinement) gives the conditions and an fvOption."""
        draw = random.Random(name)
        a, length = draw.uniform(0.7, 1.3), draw.uniform(1.8, 2.6)
        nu = draw.uniform(0.04, 0.08)

        def built(k):
            given = settings(a, k)
            option, types = given.pop("option", ""), given.pop("types", WALLS)
            given["U"] = {"xMin": PARABOLA, **given.get("U", {})}
            case = for_pimple(self.channel(
                Mesh((k * CELLS[0], k * CELLS[1]), types=types,
                     transform=lambda x, y, z: (length * x, y, z)),
                nu=nu, dt=0.02 / min(k, 2), end=1, initial="(0.5 0 0)",
                **given))
            case.write("system/topoSetDict", f"""actions (
                {{ name zone; type cellSet; action new; source boxToCell;
                   box ({length / 3} 0 -1) ({length * 2 / 3} 0.5 2); }}
                {{ name zone; type cellZoneSet; action new;
                   source setToCellZone; set zone; }});""")
            case.call("topoSet")
            case.write("constant/fvOptions",
                       TURN + (f"tried {{ {option} }}" if option else ""))
            return case

        ours, stock = built(1), built(REFINEMENT)
        stock.program = "pimpleFoam"
        for case in (ours, stock):
            case.run_as_ordinary_user() if name == "coded" else case.run()
        for field, components, band in (("U", 3, 0.015), ("p", 1, 0.04)):
            found = ours.field(field)
            right = averaged(stock.field(field), components)
            if name in ("adjustPhi", "meanVelocityForce") and field == "p":
                found, right = ([x - sum(p) / len(p) for x in p]
                                for p in (found, right))
            with self.subTest(name, field=field):
                self.assertLess(math.dist(found, right) / math.hypot(*right),
                                band)

    def test_inlets(self):
        for name in inlets(1):
            self.compare(name, lambda a, k: dict(
                U={"xMin": inlets(a)[name], "y.*": "type slip;"}))

    def test_walls(self):
        for name in ("slip", "partialSlip"):
            self.compare(name, lambda a, k: dict(U={"yMin": walls(a, k)[name]}))

        for name in ("symmetry", "symmetryPlane"):
            entry = {"yMin": f"type {name};"}
            self.compare(name, lambda a, k: dict(
                U=entry, p=entry, types={**WALLS, **entry}))

        # The inlet meets the wall's speed, or the pressure would be singular
        self.compare("translatingWallVelocity", lambda a, k: dict(U={
            "yMin": f"type translatingWallVelocity; U ({a} 0 0); {ZERO}",
            "xMin": expression(f"vector(({a} + 9*pos().y())*(1 - pos().y()),"
                               " 0, 0)")}))

    def test_outlets(self):
        for name in outlets(1):
            self.compare(name, lambda a, k: dict(
                U={"xMax": outlets(a)[name][0]},
                p={"xMax": outlets(a)[name][1]}))

    def test_open_inlets(self):
        for name in open_inlets(1):
            self.compare(name, lambda a, k: dict(
                U={"xMin": open_inlets(a)[name][0]},
                p={"xMin": open_inlets(a)[name][1]}))

    def test_options(self):
        for name in options(1):
            self.compare(name, lambda a, k: dict(option=options(a)[name]))
        self.compare("meanVelocityForce", lambda a, k: dict(
            types={**WALLS, **cyclic("x")}, U={"x.*": "type cyclic;"},
            option="type meanVelocityForce; selectionMode all; fields (U);"
            f"Ubar ({a} 0 0);"))

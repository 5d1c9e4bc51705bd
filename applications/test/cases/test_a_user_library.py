# SPDX-License-Identifier: GPL-3.0-or-later
"""A library of a user's own models, built outside the tree."""

import math

from channel import SLIP, ChannelTest
from convection import restarted
from foamcase import GRADIENT, PROJECT, distance, fixed

# A force from a field, and a function object
MORE = """
#include "addToRunTimeSelectionTable.H"
#include "momentumTerm.H"
#include "nodalFunctionObject.H"
#include "onMaster.H"
namespace Foam
{
struct ageing : momentumTerm
{
    const coupledEquation& age;
    feVectorField force;
    TypeName("ageing");
    ageing(const dictionary& dict, const flowParts& flow)
        : momentumTerm(flow), age(follow("age", dict)),
          force(flow.spaces.velocity) {}
    void add(acceleration& sum, scalar, const feVectorField&) override
    {
        forAll(age.values(), i) force.put(i, vector(age.values()[i], 0, 0));
        sum.add(force);
        sum.addAtPoints([](const point& x) { return vector(2*x.x(), 0, 0); });
    }
};
defineTypeNameAndDebug(ageing, 0);
addToRunTimeSelectionTable(momentumTerm, ageing, dictionary);

struct speedLog : functionObjects::nodalFunctionObject
{
    TypeName("speedLog");
    speedLog(const word& name, const Time& time, const dictionary& dict)
        : nodalFunctionObject(name, time, dict) { read(dict); }
    bool execute() override { return true; }
    bool write() override
    {
        const feField& U = *flow_.fields().find<vector>("U");
        writeRow("log", "", {{"speed", max(U)}});
        if (name() == "mistaken") onMaster([&] { maxOverRanks(max(U)); });
        return true;
    }
};
defineTypeNameAndDebug(speedLog, 0);
addToRunTimeSelectionTable(functionObject, speedLog, dictionary);
}
"""


class UserLibrary(ChannelTest):
    def build(self):
        library = self.copy(PROJECT / "applications/examples/userModels")
        (library.folder / "more.C").write_text(MORE)
        library.replace("Make/options", r"\.\./\.\./\.\.", str(PROJECT))
        library.replace("Make/files", r"\nLIB = .*",
                        f"more.C\nLIB = {library.folder}/libuserModels")
        library.call("wmake", "libso")
        return library.folder / "libuserModels.so"

    def plug_flow(self, library, terms, **settings):
        case = self.channel(U=SLIP, initial="(1 0 0)", **settings,
                            control=f'libs ("{library}"); writeInterval 4;')
        case.write_field("age", "volScalarField", "0 0 1", "uniform 0",
                         {".*": GRADIENT, "xMin": fixed(0)})
        case.write("constant/feModels", f"momentumTerms {{ {terms} }}"
                   " equations { age { type meanAge; D 0; } }")
        return case

    def test_its_terms_and_equations_act_restart_and_run_in_parallel(self):
        library = self.build()
        sponge = "a { type spongeLayer; start 1; rate 3; target (-1 0 0); }"
        ages = [(i + 0.5) / 4 for i in range(8)] * 4

        case = self.plug_flow(library, sponge, end=8, functions=(
            "log { type speedLog; }"
            " psi { type psiMonitor; log false; }")).run()
        self.assertAlmostEqual(case.field("p")[0], 6, 6)
        self.assertLess(distance(case.field("age"), ages), 1e-4)
        self.assertAlmostEqual(case.table("log", "log.dat")["speed"][-1], 1, 6)
        self.assertLess(
            abs(case.table("psi", "psi.dat")["energyResidual"][-1]), 1e-9)

        case = restarted(self.plug_flow(library, "b { type ageing; }", end=8),
                         4, ranks=3)
        self.assertLess(distance(case.field("age"), ages), 1e-2)
        self.assertTrue(math.isclose(case.field("p")[0], -6, rel_tol=0.01))

        # A reduction on the master alone is an error, even in serial
        case = self.plug_flow(library, "",
                              functions="mistaken { type speedLog; }")
        self.assertIn("master alone", case.launch(status=1))

        self.assert_refused(self.plug_flow(library, "c { type sponge; }"),
                            "feModels", "sponge", "spongeLayer", "libs")

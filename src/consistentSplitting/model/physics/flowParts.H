// SPDX-License-Identifier: GPL-3.0-or-later
//
// What a momentumTerm or a coupledEquation may work with.

#ifndef flowParts_H
#define flowParts_H

#include "caseOptions.H"
#include "flowBoundaries.H"
#include "flowViscosity.H"
#include "localInertia.H"
#include "nodalFields.H"
#include "stockObjects.H"
#include "timeHistory.H"

namespace Foam
{

class coupledEquations;

struct flowParts
{
    const schemeControls& controls;
    const flowSpaces& spaces;
    caseFields& fields;
    const flowBoundaries& boundaries;
    const flowViscosity& viscosity;
    timeHistory& history;
    nodalFields& nodal;

    //- For terms: all equations are made before the first of those
    coupledEquations& equations;

    const localInertia& inertia;

    stockObjects& stock;
    caseOptions& options;

    const fvMesh& mesh() const
    {
        return fields.mesh();
    }
};

} // namespace Foam

#endif

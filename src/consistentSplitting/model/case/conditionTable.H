// SPDX-License-Identifier: GPL-3.0-or-later
//
// The one table of what OpenFOAM's conditions for U and p mean to the scheme.
// Each type has a kind, and each supported pair of kinds has a role.

#ifndef conditionTable_H
#define conditionTable_H

#include "fvPatchFieldsFwd.H"
#include "openRule.H"

namespace Foam
{

struct velocityCondition
{
    enum kindType
    {
        refused,
        periodic,
        symmetryPlane,
        slip,
        normalGiven,
        given,
        open,

        //- Open, with a value for the fluid that enters
        stream,

        //- The same, but that value enters whatever the pressure is
        farField,

        //- The same, for a value that may turn
        turningField
    };

    //- Where its openRule finds a value
    enum dataType
    {
        noData,
        refValue,
        tangentialValue
    };

    kindType kind = refused;
    openRule::inflowType inflow = openRule::inflowType::gradient;
    openRule::outflowType outflow = openRule::outflowType::gradient;
    dataType data = noData;

    //- True if it derives from fixedValue, but its values are results
    bool isResult = false;

    //- True if its values lack the velocity of the SRF frame at the face
    //  centres
    bool lacksFrame = false;

    static velocityCondition of(const fvPatchVectorField& U);
};

struct pressureCondition
{
    //- Bits, so that a row of the table can name several
    enum kindType
    {
        refused = 0,
        periodic = 1,
        symmetry = 2,

        //- A gradient that is zero, or that the flux sets
        free = 4,

        sloped = 8,
        given = 16,

        //- Only where fluid leaves
        givenAtOutflow = 32,

        farField = 64,

        //- Only where fluid enters
        givenAtInflow = 128,

        //- Periodic but for a jump
        jump = 256
    };

    kindType kind = refused;
    openRule::pressureType value = openRule::pressureType::given;

    //- The keyword of a Function1 that holds its value, if any
    const char* function = nullptr;

    bool isResult = false;

    static pressureCondition of(const fvPatchScalarField& p);
};

enum class patchRole
{
    refused,
    periodic,
    symmetryPlane,
    slip,
    normalGiven,
    given,
    open,

    //- Given where the value of U points inwards, and open elsewhere
    byDirection
};

patchRole roleOf(const velocityCondition& U, const pressureCondition& p);

} // namespace Foam

#endif

// SPDX-License-Identifier: GPL-3.0-or-later
//
// The conditions of a scalar that a flow carries, with a diffusivity D.
//
//   derived from fixedValue      a given value, at the nodes
//   derived from fixedGradient,
//   zeroGradient, slip           a given gradient g
//   inletOutlet, outletInlet     the value where fluid enters, or leaves
//   derived from mixed           ds/dn = g + f/(1 - f) (refValue - s)/d, with d
//                                the distance to the first cell's centre
//
// On a wall function each has the flux that it has in finite volumes, through
// the conductance of a cellDiffusivity.
//
// All but the first let in the flux known - exchange s. Where fluid enters
// through a given gradient nothing else decides s, so a penalty holds that.

#ifndef transportBoundaries_H
#define transportBoundaries_H

#include "flowParts.H"
#include "patchPoints.H"
#include "scalarBoundaries.H"

namespace Foam
{

//- The values that a field is drawn towards: infinite where it is pushed
struct valueRange
{
    scalar low = VGREAT;
    scalar high = -VGREAT;

    void add(const scalar value)
    {
        low = min(low, value);
        high = max(high, value);
    }

    void push(const scalar source)
    {
        low = source < 0 ? -VGREAT : low;
        high = source > 0 ? VGREAT : high;
    }
};

class transportBoundaries
{
    enum class kind
    {
        none,
        value,
        gradient,
        inflowValue,
        outflowValue,
        mixed,
        wallValue
    };

    struct patch
    {
        kind type;
        fvPatchScalarField& condition;
        patchPoints at;

        //- Has the data of a given gradient, and spreads those of a mixed type
        patchSampler<scalar> sampler;

        //- True if OpenFOAM works out the data of a mixed type
        bool updated;

        //- Those data at the points
        scalarField refValue = {};
        scalarField refGrad = {};
        bool taken = false;
    };

    const flowParts flow_;
    std::vector<kind> kinds_;
    scalarBoundaries values_;
    feDomain faces_;
    std::vector<patch> patches_;

    quadratureScalarField weights_;
    quadratureVectorField normals_;
    quadratureVectorField velocity_;
    quadratureScalarField diffusivity_;

    //- Its outward slope, for wall functions
    quadratureScalarField slope_;

    //- The velocity out of the domain, where fluid can cross
    quadratureScalarField outflow_;

    //- The same at the last level. As in OpenFOAM that decides which condition
    //  holds, so the iterations of a step cannot swing between the two.
    quadratureScalarField lastOutflow_;

    quadratureScalarField exchange_;
    quadratureScalarField known_;
    quadratureScalarField penalty_;
    quadratureScalarField gradient_;

    bool hasWarned_ = false;

    static std::vector<kind> kindsOf(
        const volScalarField& field, const eddyModel* model);

    labelList patchesOf(std::initializer_list<kind> wanted) const;

    static void takeMixedData(patch& p, patchMoment moment);

    void findOutflow(const feVectorField& U, quadratureScalarField& outflow);
    void findOutflow(const patch& p, quadratureScalarField& outflow) const;
    void warnIfUnresolved(scalar byGradient, scalar byResidual);
    void setPatch(const patch& p, valueRange& range);
    void setWall(const patch& p, const cellDiffusivity& D, valueRange& range);

public:
    transportBoundaries(volScalarField& field, const flowParts& flow);

    const feConstraints& constraints() const
    {
        return values_.constraints();
    }

    bool readsCells() const;

    //- Evaluate the conditions, and put the given values into a field
    void update(patchMoment moment, feScalarField& s);

    //- Work out the terms, for a D at the vertices. Adds their values to a
    //  range.
    void setTerms(
        const feVectorField& U,
        const feScalarField& D,
        const std::optional<cellDiffusivity>& cells,
        valueRange& range);

    const feDomain& faces() const
    {
        return faces_;
    }

    //- The term of the operator, and that of the right-hand side
    template<class Point, class Jet>
    auto linearTerm(const Point& q, const Jet& s) const
    {
        return fe::mass(q(exchange_), s)
            + fe::flux(q(penalty_) * fe::dot(q.normal(), s.grad) * q.normal());
    }

    template<class Point>
    auto knownTerm(const Point& q) const
    {
        return fe::source(q(known_))
            + fe::flux(q(penalty_) * q(gradient_) * q.normal());
    }

    const quadratureScalarField& outflow() const
    {
        return outflow_;
    }

    //- What diffusion brings in through each boundary face of the polyMesh.
    //  Where the value is given, that comes from the equation's residual, if
    //  there is one.
    scalarField inflow(const feScalarField& s, const feScalarField* residual);
};

} // namespace Foam

#endif

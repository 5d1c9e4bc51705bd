// SPDX-License-Identifier: GPL-3.0-or-later
//
// The conditions of a scalar that a flow carries, with a diffusivity D.
//
//   derived from fixedValue      a given value
//   derived from fixedGradient,
//   zeroGradient, slip           a given gradient g
//   inletOutlet, outletInlet     the value where fluid enters, or leaves
//   derived from mixed           ds/dn = g + f/(1 - f) (refValue - s)/d, with d
//                                the distance to the first cell's centre
//
// On a wall function each has the flux that it has in finite volumes, through
// the conductance of a cellDiffusivity.
//
// Each belongs to its faces, and lets in the flux known - exchange s, beside
// what the fluid carries. Entering fluid brings a given value with it.
// Diffusion holds that value by Nitsche's method: the flux has D ds/dn too, and
// the exchange is a multiple of D over the element's height. Where fluid enters
// through a given gradient nothing else decides s, so a penalty holds that.

#ifndef transportBoundaries_H
#define transportBoundaries_H

#include "carryingVelocity.H"
#include "elementRanges.H"
#include "flowBalance.H"
#include "flowParts.H"
#include "lowOrderMatrix.H"

namespace Foam
{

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
        const patchPoints& at;

        //- For a given value, those of each facet
        labelList nodes;

        //- Has a given value or gradient at the points and then at those nodes,
        //  and spreads the data of a mixed type
        patchSampler<scalar> sampler;

        //- True if OpenFOAM works out the data of a mixed type
        bool updated;

        //- Those data at the points
        scalarField refValue = {};
        scalarField refGrad = {};
        bool taken = false;

        //- Of values that the field takes, that over all faces. At a patch's
        //  edge a slope would lead beyond it.
        valueRange range = {-VGREAT, VGREAT};
    };

    const flowParts flow_;
    const carryingVelocity& carrier_;
    const feDomain& faces_;
    std::vector<patch> patches_;

    //- The exchange of a given value, over D
    quadratureScalarField stiffness_;

    quadratureScalarField diffusivity_;

    //- Its outward slope, for wall functions
    quadratureScalarField slope_;

    //- The outflow at the last level. As in OpenFOAM that decides which
    //  condition holds, so the iterations of a step cannot swing between two.
    quadratureScalarField lastOutflow_;

    quadratureScalarField exchange_;
    quadratureScalarField known_;

    //- The value, the D that holds it, and the speed that brings it in
    quadratureScalarField value_;
    quadratureScalarField holding_;
    quadratureScalarField bringing_;

    quadratureScalarField penalty_;
    quadratureScalarField gradient_;

    //- The integral of the exchange over each facet
    scalarField exchanges_;

    //- Of the values that are held or brought in, on this rank
    valueRange given_;

    bool hasWarned_ = false;

    static std::vector<kind> kindsOf(
        const volScalarField& field, const eddyModel* model);

    void addPatch(kind type, fvPatchScalarField& condition);

    //- Those at which a patch's sampler is asked
    pointField positionsOf(
        const patchPoints& at, const labelUList& nodes) const;

    void findStiffness();
    void followMesh();
    meshFollower follower_{flow_.spaces.mesh, [this] { followMesh(); }};

    static void takeMixedData(patch& p, patchMoment moment);

    void warnIfUnresolved(scalar byGradient, scalar whole);
    void setPatch(const patch& p, valueRange& range);
    void setWall(const patch& p, const cellDiffusivity& D, valueRange& range);

    //- All that the terms let in at a point
    template<class Point, class Jet>
    fe::lanes inflowAt(const Point& q, const Jet& s) const
    {
        return q(known_) - q(exchange_) * s.value
            + q(holding_) * fe::dot(q.normal(), s.grad);
    }

public:
    transportBoundaries(
        volScalarField& field,
        const flowParts& flow,
        const carryingVelocity& carrier);

    bool readsCells() const;

    //- Evaluate the conditions
    void update(patchMoment moment);

    //- Work out the terms, for a D at the vertices and the carrier as it is.
    //  Adds what else they draw towards to a range.
    void setTerms(
        const feScalarField& D,
        const std::optional<cellDiffusivity>& cells,
        valueRange& range);

    const valueRange& given() const
    {
        return given_;
    }

    //- Put the given values at the nodes of their patches
    void imposeValues(feScalarField& s) const;

    const feDomain& faces() const
    {
        return faces_;
    }

    //- The term of the operator, and that of the right-hand side for the
    //  field less a base
    template<class Point, class Jet>
    auto linearTerm(const Point& q, const Jet& s) const
    {
        const fe::lanes slope = fe::dot(q.normal(), s.grad);
        return fe::source(q(exchange_) * s.value - q(holding_) * slope)
            + fe::flux(
                   (q(penalty_) * slope - q(holding_) * s.value) * q.normal());
    }

    template<class Point>
    auto knownTerm(const Point& q, const scalar base) const
    {
        return fe::source(q(known_) - base * q(exchange_))
            + fe::flux(
                   (q(penalty_) * q(gradient_)
                    - q(holding_) * (q(value_) - fe::broadcast(base)))
                   * q.normal());
    }

    //- The exchange alone, for a preconditioner
    lowOrderMatrix::wallTerm exchanges() const
    {
        return {faces_.facets(), exchanges_};
    }

    //- Add what this rank's facets let in and out. Returns their outflow of
    //  fluid.
    scalar addTo(flowBalance& balance, const feScalarField& s) const;

    //- What diffusion brings in through each boundary face of the polyMesh
    scalarField inflow(const feScalarField& s);
};

} // namespace Foam

#endif

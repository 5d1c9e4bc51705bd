// SPDX-License-Identifier: GPL-3.0-or-later
//
// All sources of momentum at the quadrature points, as f - K u.
//
// A meanVelocityForce adds G e in its cells, where e is the direction of Ubar.
// With c = <e, v> over those cells and V their volume, the step solves
//
//     G = G_n + sigma (|Ubar| V - c.u)
//
// with the velocity, as a second rank-one term. sigma is large enough that the
// mean is met within a step, and G_n takes away the rest in the next.

#ifndef momentumSources_H
#define momentumSources_H

#include "caseFields.H"
#include "cellSources.H"
#include "flowExpressions.H"
#include "linearOperator.H"
#include "quadratureField.H"

namespace Foam
{

class momentumSources
{
    const flowSpaces& spaces_;
    caseFields& fields_;
    flowExpressions expressions_;
    cellSources options_;

    //- The polyMesh cell of each sample
    labelList sampleCells_;

    std::optional<quadratureVectorField> force_;
    std::optional<quadratureTensorField> drag_;
    scalar largestForce_ = 0;

    //- The force and K of the fvOptions, in each polyMesh cell
    vectorField cellForce_;
    tensorField cellDrag_;

    struct meanFlow
    {
        scalar speed;
        quadratureVectorField direction;
        feVectorField c;
        scalar volume = 0;
        scalar sigma = 0;
    };

    std::optional<meanFlow> mean_;

    void setUpMeanFlow(const cellSources::meanVelocity& wanted);
    void addOptions(const feVectorField& U);
    void addGradient(scalar gradient);

public:
    momentumSources(const flowSpaces& spaces, caseFields& fields);

    flowExpressions& expressions()
    {
        return expressions_;
    }

    const cellSources& options() const
    {
        return options_;
    }

    //- Evaluate at a time, for a velocity and the G of a level
    void update(scalar time, const feVectorField& U, scalar gradient);

    //- True if update reads the velocity
    bool readsVelocity() const
    {
        return options_.any();
    }

    //- Null if there is none
    const quadratureVectorField* force() const
    {
        return force_ ? &*force_ : nullptr;
    }

    const quadratureTensorField* drag() const
    {
        return drag_ ? &*drag_ : nullptr;
    }

    tensor dragIn(const label element) const
    {
        return drag_ ? cellDrag_[spaces_.mesh.meshCell(element)] : tensor::zero;
    }

    //- The part of the force that the fvOptions give, if there are any
    vector optionsForceIn(const label element) const
    {
        return cellForce_[spaces_.mesh.meshCell(element)];
    }

    //- For each element, the size of the force that K would add if it were
    //  evaluated for a velocity.
    tmp<scalarField> dragError(const feVectorField& U);

    //- The mean of the force over the domain
    vector meanForce() const;

    scalar largestForce() const
    {
        return largestForce_;
    }

    //- The speed that a meanVelocityForce asks for, or zero
    scalar meanSpeed() const
    {
        return mean_ ? mean_->speed : 0;
    }

    bool holdsMeanFlow() const
    {
        return mean_.has_value();
    }

    //- The term sigma c c^T, for the momentum operator
    std::unique_ptr<linearOperator> meanFlowOperator() const;

    //- Choose sigma from the force that a unit of speed needs, and add its term
    //  to the right-hand side
    void addMeanFlowTarget(scalar resistance, feVectorField& rhs);

    //- Bring G and the force up to date with the solution
    void settleMeanFlow(const feVectorField& U, scalar& gradient);
};

} // namespace Foam

#endif

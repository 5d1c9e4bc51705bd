// SPDX-License-Identifier: GPL-3.0-or-later
//
// What is solved: the spaces, the boundaries, the viscosity, the terms and the
// scalars of a case, with the solution at its latest times. It knows no step.
//
// It stands in the Time's registry for function objects.

#ifndef flowModel_H
#define flowModel_H

#include "meshMover.H"
#include "reportedFields.H"
#include "steppedCondition.H"

namespace Foam
{

class flowModel : public regIOobject
{
protected:
    schemeControls controls_;

    //- Null unless the mesh moves
    std::unique_ptr<meshMover> mover_;

    flowSpaces spaces_;
    caseFields fields_;
    flowTransport transport_;
    stockObjects stock_;
    caseOptions options_;
    flowBoundaries boundaries_;
    flowViscosity viscosity_;
    timeHistory history_;
    localInertia inertia_;
    nodalFields nodal_;
    coupledEquations equations_;
    reportedFields reported_;
    momentumSources sources_;

    std::vector<steppedCondition*> stepped_;

    //- Stop at a flow without viscosity that needs one
    void checkInviscid() const;

    //- Tell the open boundaries of the terms' potential
    void shiftOpenPressures();

    //- Put a velocity where OpenFOAM's conditions read it
    void showToConditions(const feVectorField& U);

    //- The same for the estimates of the equations' fields, if anything may
    //  read them
    void showEquations();

    void updateViscosity(
        const feVectorField& solution, const feVectorField& guess);

private:
    //- The mesh where it is at the start, once its elements are made
    const fvMesh& placed(const fvMesh& mesh);

    flowParts parts();

    //- The same, once the equations are made for the terms to find
    flowParts partsWithEquations();

public:
    TypeName("consistentSplitting");

    //- Read and check the case
    explicit flowModel(const fvMesh& mesh);

    //- Carry the cell values of U and p to the nodes, or take initialU
    void takeFields();

    //- Take up a change of the transport properties
    void readProperties();

    //- The newest level will not be taken back
    void acceptStep();

    //- Null unless the mesh moves
    meshMover* mover()
    {
        return mover_.get();
    }

    //- Null unless the case has one
    eddyModel* model()
    {
        return transport_.eddies();
    }

    //- Advance the eddyModel, once the case's U and phi are up to date
    void correctModel();

    //- For each element, the force that a new drag would add, if a drag depends
    //  on the velocity
    tmp<vectorField> dragError()
    {
        return sources_.dragError(time().value(), U());
    }

    //- True if a condition, an option or a model may read values in the cells
    bool readsCells() const;

    //- Bring those up to date
    void setCells();

    flowTransport& transport()
    {
        return transport_;
    }

    const caseOptions& options() const
    {
        return options_;
    }

    speedLimits& limits()
    {
        return sources_.limits();
    }

    const schemeControls& controls() const
    {
        return controls_;
    }

    const flowSpaces& spaces() const
    {
        return spaces_;
    }

    caseFields& fields()
    {
        return fields_;
    }

    const caseFields& fields() const
    {
        return fields_;
    }

    const flowBoundaries& boundaries() const
    {
        return boundaries_;
    }

    flowViscosity& viscosity()
    {
        return viscosity_;
    }

    const flowViscosity& viscosity() const
    {
        return viscosity_;
    }

    const nodalFields& nodal() const
    {
        return nodal_;
    }

    const coupledEquations& equations() const
    {
        return equations_;
    }

    const momentumSources& sources() const
    {
        return sources_;
    }

    timeHistory& history()
    {
        return history_;
    }

    const timeHistory& history() const
    {
        return history_;
    }

    localInertia& inertia()
    {
        return inertia_;
    }

    //- False before the first step, when there is no residual
    bool hasStepped() const
    {
        return history_.nKnown() > 1;
    }

    //- False if the flow can only decay
    bool isDriven() const;

    //- True if a term follows the field of an equation, as buoyancy does
    bool isCoupled() const
    {
        return sources_.isCoupled();
    }

    //- Those fields, at the newest time
    std::vector<feField*> actingFields() const;

    const feVectorField& U() const
    {
        return history_[0].U;
    }

    //- The kinematic pressure that acts on the fluid
    const feScalarField& p() const
    {
        return reported_.p();
    }

    //- The constant in p() that the equations leave out
    scalar pressureLevel() const
    {
        return reported_.level();
    }

    scalar psi() const
    {
        return history_[0].psi;
    }

    bool writeData(Ostream&) const override
    {
        return true;
    }
};

} // namespace Foam

#endif

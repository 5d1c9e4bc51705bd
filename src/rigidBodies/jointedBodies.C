// SPDX-License-Identifier: GPL-3.0-or-later
//
// The bodies of rigidBodyMotion. Their accelerations are those of their joints.

#include "Function1.H"
#include "addToRunTimeSelectionTable.H"
#include "freeBodies.H"
#include "rigidBodyMotion.H"
#include "rigidBodySolver.H"

namespace Foam
{
namespace RBD
{

class jointedBodies : public rigidBodySolver, public freeBodies
{
    scalar density_;
    autoPtr<Function1<scalar>> ramp_;

    //- Of those that have patches
    DynamicList<word> names_;

    rigidBodyModelState accepted_;

public:
    TypeName("elementLoads");

    jointedBodies(rigidBodyMotion& model, const dictionary& dict)
        : rigidBodySolver(model), density_(dict.get<scalar>("rhoInf")),
          accepted_(model)
    {
        if (dict.found("ramp"))
        {
            ramp_ = Function1<scalar>::New("ramp", dict);
        }

        for (const entry& body : dict.subDict("bodies"))
        {
            if (body.dict().found("patches"))
            {
                names_.append(body.keyword());
                patches.push_back(body.dict().get<wordRes>("patches"));
            }
        }
    }

    scalarField accelerations() const override
    {
        return model_.state().qDdot();
    }

    scalarField reaches(const scalar radius) const override
    {
        scalarField result(model_.nDoF(), radius);
        for (const joint& own : model_.joints())
        {
            forAll(own.S(), i)
            {
                result[own.qIndex() + i] = mag(own.S()[i].l()) > 0 ? 1 : radius;
            }
        }
        return result;
    }

    scalarField answer(const std::vector<load>& loads) override
    {
        const scalar factor =
            density_ * (ramp_ ? ramp_->value(state().t()) : 1);
        Field<spatialVector> forces(model_.nBodies(), Zero);
        forAll(names_, i)
        {
            forces[model_.bodyID(names_[i])] =
                factor * spatialVector(loads[i].moment, loads[i].force);
        }

        rigidBodyModelState found(state());
        scalarField torques(model_.nDoF(), Zero);
        model_.applyRestraints(torques, forces, found);
        model_.forwardDynamics(found, torques, forces);
        return found.qDdot();
    }

    void accept() override
    {
        accepted_ = state();
    }

    void rewind() override
    {
        state() = accepted_;
        model_.forwardDynamicsCorrection(state());
    }

    void solve(const scalarField&, const Field<spatialVector>&) override
    {
        const scalar time = state().t();
        const scalar step = deltaT();

        // The joints that turn freely are corrected from the old state
        state() = accepted_;
        model_.newTime();
        state().t() = time;
        state().deltaT() = step;

        if (!trial.empty())
        {
            qDdot() = trial;
        }
        const Pair<scalarField> push =
            gains<scalarField>(qDdot0(), qDdot(), step);
        q() += step * (qDot() + push.first());
        qDot() += push.second();
        correctQuaternionJoints();
    }
};

defineTypeNameAndDebug(jointedBodies, 0);
addToRunTimeSelectionTable(rigidBodySolver, jointedBodies, dictionary);

} // namespace RBD
} // namespace Foam

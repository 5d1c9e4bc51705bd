// SPDX-License-Identifier: GPL-3.0-or-later
//
// The body of sixDoFRigidBodyMotion. Its accelerations are that of its centre
// of rotation, and the torque about its own axes.

#include "addToRunTimeSelectionTable.H"
#include "freeBodies.H"
#include "sixDoFRigidBodyMotion.H"
#include "sixDoFSolver.H"

namespace Foam
{

class sixDoFBody : public sixDoFSolver, public freeBodies
{
    dictionary entries_;
    scalar density_;
    sixDoFRigidBodyMotionState accepted_;
    vector weight_ = vector::zero;

    sixDoFRigidBodyMotionState& state()
    {
        return const_cast<sixDoFRigidBodyMotionState&>(body_.state());
    }

public:
    TypeName("elementLoads");

    sixDoFBody(const dictionary& dict, sixDoFRigidBodyMotion& body)
        : sixDoFSolver(dict, body), entries_(dict),
          density_(dict.get<scalar>("rhoInf"))
    {
        patches.push_back(dict.get<wordRes>("patches"));
    }

    autoPtr<sixDoFSolver> clone() const override
    {
        return autoPtr<sixDoFSolver>(new sixDoFBody(entries_, body_));
    }

    scalarField accelerations() const override
    {
        const vector linear = tConstraints() & body_.state().a();
        const vector torque = rConstraints() & body_.state().tau();
        return scalarList{
            linear.x(),
            linear.y(),
            linear.z(),
            torque.x(),
            torque.y(),
            torque.z()};
    }

    scalarField reaches(const scalar radius) const override
    {
        const diagTensor& inertia = body_.momentOfInertia();
        return scalarList{
            1,
            1,
            1,
            radius / inertia.xx(),
            radius / inertia.yy(),
            radius / inertia.zz()};
    }

    scalarField answer(const std::vector<load>& loads) override
    {
        const sixDoFRigidBodyMotionState tried(state());
        const vector force = density_ * loads[0].force;
        updateAcceleration(
            force + weight_,
            density_ * loads[0].moment - (centreOfRotation() ^ force)
                + (body_.momentArm() ^ weight_));

        scalarField result(accelerations());
        state() = tried;
        return result;
    }

    void accept() override
    {
        accepted_ = state();
    }

    void rewind() override
    {
        state() = accepted_;
    }

    //- The motion solver gives only the weight
    void solve(
        bool,
        const vector& weight,
        const vector&,
        const scalar deltaT,
        scalar) override
    {
        weight_ = weight;
        rewind();
        if (!trial.empty())
        {
            a() = vector(trial[0], trial[1], trial[2]);
            tau() = vector(trial[3], trial[4], trial[5]);
        }

        const Pair<vector> push = gains(accepted_.a(), a(), aDamp() * deltaT);
        centreOfRotation() += deltaT * (tConstraints() & (v() + push.first()));
        v() = tConstraints() & (v() + push.second());

        // It turns freely with its mean angular momentum
        const Pair<vector> twist =
            gains(accepted_.tau(), tau(), aDamp() * deltaT);
        const Tuple2<tensor, vector> turned =
            rotate(Q(), rConstraints() & (pi() + twist.first()), deltaT);
        Q() = turned.first();
        pi() =
            rConstraints() & (turned.second() + twist.second() - twist.first());
    }
};

defineTypeNameAndDebug(sixDoFBody, 0);
addToRunTimeSelectionTable(sixDoFSolver, sixDoFBody, dictionary);

} // namespace Foam

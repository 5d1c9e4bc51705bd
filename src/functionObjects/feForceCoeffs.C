// SPDX-License-Identifier: GPL-3.0-or-later

#include "feForceCoeffs.H"

#include "addToRunTimeSelectionTable.H"

namespace Foam::functionObjects
{
defineTypeNameAndDebug(feForceCoeffs, 0);
addToRunTimeSelectionTable(functionObject, feForceCoeffs, dictionary);
} // namespace Foam::functionObjects

Foam::functionObjects::feForceCoeffs::feForceCoeffs(
    const word& name, const Time& time, const dictionary& dict)
    : feForces(name, time, dict, unread())
{
    feForceCoeffs::read(dict);
}

bool Foam::functionObjects::feForceCoeffs::read(const dictionary& dict)
{
    readLoads(dict);
    if (dict.found("CofR"))
    {
        axes_ = coordSystem::cartesian(
            axes_.origin(),
            dict.get<vector>("liftDir"),
            dict.get<vector>("dragDir"));
    }

    speed_ = dict.get<scalar>("magUInf");
    length_ = dict.get<scalar>("lRef");
    area_ = dict.get<scalar>("Aref");
    if (speed_ <= 0 || length_ <= 0 || area_ <= 0)
    {
        FatalIOErrorInFunction(dict)
            << "magUInf, lRef and Aref must be positive." << exit(FatalIOError);
    }
    return true;
}

bool Foam::functionObjects::feForceCoeffs::execute()
{
    feForces::execute();

    // The local axes are those of drag, side force and lift
    const scalar reference = 0.5 * sqr(speed_) * area_;
    const vector force = axes_.localVector(result_.total().force) / reference;
    const vector moment =
        axes_.localVector(result_.total().moment) / (reference * length_);

    coefficients_ = {
        {"Cd", force.x()},
        {"Cl", force.z()},
        {"Cs", force.y()},
        {"CmRoll", moment.x()},
        {"CmPitch", moment.y()},
        {"CmYaw", moment.z()},
        {"Cd(f)", force.x() / 2 + moment.x()},
        {"Cd(r)", force.x() / 2 - moment.x()},
        {"Cl(f)", force.z() / 2 + moment.y()},
        {"Cl(r)", force.z() / 2 - moment.y()},
        {"Cs(f)", force.y() / 2 + moment.z()},
        {"Cs(r)", force.y() / 2 - moment.z()}};

    for (const auto& [column, value] : coefficients_)
    {
        setResult(column, value);
    }
    return true;
}

bool Foam::functionObjects::feForceCoeffs::write()
{
    if (!coefficients_.empty())
    {
        writeRow("coefficient", "Force coefficients", coefficients_);
        logRow("coefficients", coefficients_);
    }
    return true;
}

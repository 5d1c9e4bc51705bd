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

    if (dict.found("coefficients"))
    {
        WarningInFunction << name() << " writes all its columns, whatever"
                          << " coefficients says: forceCoeffs selects them."
                          << endl;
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

Foam::functionObjects::feForceCoeffs::row Foam::functionObjects::feForceCoeffs::
    coefficientsOf(const patchForces::load& load, const word& suffix) const
{
    // The local axes are those of drag, side force and lift
    const scalar reference = 0.5 * sqr(speed_) * area_;
    const vector force = axes_.localVector(load.force) / reference;
    const vector moment =
        axes_.localVector(load.moment) / (reference * length_);

    row values{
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

    for (auto& value : values)
    {
        value.first += suffix;
    }
    return values;
}

bool Foam::functionObjects::feForceCoeffs::execute()
{
    feForces::execute();

    coefficients_ = coefficientsOf(result_.total(), "");
    publish(coefficientsOf(result_.pressure, "Pressure"));
    publish(coefficientsOf(result_.viscous, "Viscous"));
    publish(coefficientsOf({}, "Internal"));
    publish(coefficients_);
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

// SPDX-License-Identifier: GPL-3.0-or-later

#include "fieldReaders.H"

#include "StringStream.H"
#include "caseApplication.H"

Foam::label Foam::nodalReader::count_ = 0;

Foam::string Foam::fieldReaders::stockNames() const
{
    string names;
    for (const entry& e : time_.controlDict().subOrEmptyDict("functions"))
    {
        const word type =
            e.isDict() ? e.dict().getOrDefault<word>("type", "") : word::null;
        if (!type.empty() && !isOwnFunctionObject(type))
        {
            names +=
                (names.empty() ? "" : ", ") + e.keyword() + " (" + type + ")";
        }
    }
    return names;
}

bool Foam::fieldReaders::needBalancedFlux()
{
    const dictionary* functions = time_.controlDict().findDict("functions");
    if (functions == nullptr || (started() && !needCells()))
    {
        return false;
    }
    if (const SHA1Digest now = functions->digest();
        std::exchange(seen_, now) == now)
    {
        return flux_;
    }

    const wordRe withoutFlux(
        "fe[A-Z].*|psiMonitor|forces|forceCoeffs|probes|sets|surfaces|Q|Lambda2"
        "|vorticity|enstrophy|wallShearStress|solverInfo|mag|components|grad"
        "|fieldAverage|fieldMinMax|volFieldValue|surfaceFieldValue|streamLine"
        "|setTimeStep|abort|timeInfo|runTimeControl",
        wordRe::REGEX);

    flux_ = false;
    for (const entry& e : *functions)
    {
        if (e.isDict())
        {
            OStringStream text;
            text << e.dict();
            flux_ = flux_ || text.str().find("phi") != std::string::npos
                || !withoutFlux(e.dict().getOrDefault<word>("type", "Q"));
        }
    }
    return flux_;
}

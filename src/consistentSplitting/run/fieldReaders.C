// SPDX-License-Identifier: GPL-3.0-or-later

#include "fieldReaders.H"

#include "StringStream.H"

Foam::label Foam::nodalReader::count_ = 0;

bool Foam::fieldReaders::needBalancedFlux()
{
    if (nSeen_ == time_.functionObjects().size())
    {
        return flux_;
    }
    nSeen_ = time_.functionObjects().size();

    const wordRe withoutFlux(
        "fe[A-Z].*|psiMonitor|forces|forceCoeffs|probes|sets|surfaces|Q|Lambda2"
        "|vorticity|enstrophy|wallShearStress|solverInfo|mag|components|grad"
        "|fieldAverage|fieldMinMax|volFieldValue|surfaceFieldValue|streamLine"
        "|setTimeStep|abort|timeInfo|runTimeControl",
        wordRe::REGEX);

    flux_ = false;
    for (const entry& e : time_.controlDict().subOrEmptyDict("functions"))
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

// SPDX-License-Identifier: GPL-3.0-or-later

#include "fieldReaders.H"

#include "caseApplication.H"

Foam::label Foam::nodalReader::count_ = 0;

namespace Foam
{
namespace
{

//- True if an entry has the word phi, or a pattern among its fields
// NOLINTNEXTLINE(misc-no-recursion): as deep as the dictionary
bool namesFlux(const dictionary& dict)
{
    bool found = false;
    for (const entry& e : dict)
    {
        if (e.isDict())
        {
            found = found || namesFlux(e.dict());
            continue;
        }
        for (const token& t : e.stream())
        {
            const bool pattern =
                t.isString() && e.keyword().rfind("field", 0) == 0;
            found = found || pattern
                || (t.isStringType()
                    && wordRe("(.*[^A-Za-z])?phi([^A-Za-z].*)?", wordRe::REGEX)(
                        t.stringToken()));
        }
    }
    return found;
}

} // namespace
} // namespace Foam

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
            const word type = e.dict().getOrDefault<word>("type", "Q");
            flux_ = flux_ || (!isOwnFunctionObject(type) && namesFlux(e.dict()))
                || !withoutFlux(type);
        }
    }
    return flux_;
}

// SPDX-License-Identifier: GPL-3.0-or-later

#include "orgEntries.H"

namespace Foam
{
namespace
{

bool isGeneralised(const dictionary& laminar)
{
    return wordRe("generali[sz]edNewtonian", wordRe::REGEX)(
        org::wordOf(laminar, "model") + org::wordOf(laminar, "laminarModel"));
}

} // namespace
} // namespace Foam

void Foam::org::translateViscosity(dictionary& properties)
{
    word model = properties.getOrDefault<word>(
        "transportModel",
        properties.getOrDefault<word>("viscosityModel", "constant"));

    dictionary transport =
        isCase() ? entriesOf("constant/momentumTransport") : dictionary();
    addCoeffsNames(transport);
    const dictionary own =
        transport.subOrEmptyDict(wordOf(transport, "simulationType"));
    const word shearing = own.getOrDefault<word>("viscosityModel", "Newtonian");

    if (shearing != "Newtonian"
        && (isGeneralised(own)
            || wordOf(transport, "simulationType") != "laminar"))
    {
        // There a model lacks its viscosity at rest, which is the fluid's
        dictionary coeffs(own.optionalSubDict(shearing + "Coeffs"));
        const scalar nu0 = numberOf(properties, "nu");
        coeffs.set("nu0", nu0);
        if (coeffs.found("tauStar"))
        {
            coeffs.set(
                shearing == "BirdCarreau" ? "k" : "m",
                nu0 / numberOf(coeffs, "tauStar"));
        }
        properties.set(word(shearing + "Coeffs"), coeffs);
        model = shearing;
    }
    properties.set(
        "transportModel", model == "constant" ? word("Newtonian") : model);
}

void Foam::org::translateTurbulence(dictionary& properties)
{
    const word type = wordOf(properties, "simulationType");
    dictionary* own = properties.findDict(type);
    if (own == nullptr)
    {
        return;
    }

    // That is a viscosity model here
    if (isGeneralised(*own))
    {
        properties.remove(type);
        return;
    }
    rename(*own, "model", type + "Model");
    own->getOrAdd<Switch>("turbulence", true);
    addCoeffsNames(*own);
}

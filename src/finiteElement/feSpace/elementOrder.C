// SPDX-License-Identifier: GPL-3.0-or-later

#include "elementOrder.H"

#include "lagrangeElement.H"

std::optional<Foam::label> Foam::readElementOrder(const dictionary& feSchemes)
{
    const entry* found = feSchemes.findEntry("order");
    if (found == nullptr)
    {
        return {};
    }

    const token value = found->isStream() && found->stream().size() == 1
        ? found->stream()[0]
        : token();
    for (label order = 1; order <= lagrangeElement::maxOrder; ++order)
    {
        if (value.isNumber() && value.number() == order)
        {
            return order;
        }
    }
    FatalIOErrorInFunction(feSchemes)
        << "order must be 2, 3 or 4, or 1 for linear elements."
        << exit(FatalIOError);
    return {};
}

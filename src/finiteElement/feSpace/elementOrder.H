// SPDX-License-Identifier: GPL-3.0-or-later
//
// The keyword `order` of feSchemes in fvSchemes.

#ifndef elementOrder_H
#define elementOrder_H

#include "dictionary.H"

#include <optional>

namespace Foam
{

//- Stops at anything but an order that the elements have
std::optional<label> readElementOrder(const dictionary& feSchemes);

} // namespace Foam

#endif

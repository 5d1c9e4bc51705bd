// SPDX-License-Identifier: GPL-3.0-or-later

#include "momentumTerm.H"

namespace Foam
{
defineTypeNameAndDebug(momentumTerm, 0);
defineRunTimeSelectionTable(momentumTerm, dictionary);
} // namespace Foam

// SPDX-License-Identifier: GPL-3.0-or-later
//
// Sources that are compiled as one: see docs/architecture.md.

#include "../foamCase/orgFiles/orgEntries.C"
#include "../foamCase/orgFiles/orgFields.C"
#include "../foamCase/orgFiles/orgFiles.C"
#include "../foamCase/orgFiles/orgFunctions.C"
#include "../foamCase/orgFiles/orgOptions.C"
#include "../foamCase/orgFiles/orgProfiles.C"
#include "../foamCase/orgFiles/orgProperties.C"
#include "../foamCase/orgFiles/orgTemplates.C"
#include "../foamCase/orgFiles/orgUnits.C"

#include "../model/conditions/wallRim.C"
#include "../model/conditions/windkessel.C"
#include "../model/conditions/womersleyShape.C"
#include "../model/conditions/womersleyVelocity.C"

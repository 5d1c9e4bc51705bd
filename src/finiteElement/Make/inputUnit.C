// SPDX-License-Identifier: GPL-3.0-or-later
//
// Sources that are compiled as one: see docs/architecture.md.

#include "../input/caseDictionaries.C"
#include "../input/caseFiles.C"
#include "../input/caseReader.C"
#include "../input/misplacedEntries.C"
#include "../input/optionalFile.C"
#include "../input/usableNumbers.C"

#include "../expressions/expressionAlgebra.C"
#include "../expressions/expressionParser.C"
#include "../expressions/expressionProgram.C"
#include "../expressions/nodalExpression.C"

#include "../time/bdfWeights.C"

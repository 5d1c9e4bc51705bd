// SPDX-License-Identifier: GPL-3.0-or-later

#include "correctedStep.H"
#include "papersStep.H"
#include "relaxedIteration.H"
#include "steadyIteration.H"

std::unique_ptr<Foam::stepScheme> Foam::stepScheme::New(flowSystem& flow)
{
    const schemeControls& controls = flow.controls();
    if (controls.asInPaper)
    {
        return std::make_unique<papersStep>(flow);
    }
    if (!controls.steady)
    {
        return std::make_unique<correctedStep>(flow);
    }
    if (controls.relaxed())
    {
        return std::make_unique<relaxedIteration>(flow);
    }
    return std::make_unique<steadyIteration>(flow);
}

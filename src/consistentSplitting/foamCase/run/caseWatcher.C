// SPDX-License-Identifier: GPL-3.0-or-later

#include "caseWatcher.H"

#include "Time.H"

Foam::caseWatcher::caseWatcher(flowSystem& flow) : flow_(flow)
{
    for (std::size_t i = 0; i < digests_.size(); ++i)
    {
        digests_[i] = watched()[i]->digest();
    }
}

std::array<const Foam::dictionary*, 6> Foam::caseWatcher::watched() const
{
    const fvMesh& mesh = flow_.fields().U().mesh();
    return {
        &mesh.solutionDict(),
        &flow_.viscosity().properties(),
        &mesh.schemesDict(),
        &flow_.options().entries(),
        &flow_.options().porosityEntries(),
        &flow_.fields().zones().entries()};
}

bool Foam::caseWatcher::check()
{
    if (!flow_.time().runTimeModifiable())
    {
        return false;
    }

    bool hasControls = false;
    for (std::size_t i = 0; i < digests_.size(); ++i)
    {
        const SHA1Digest now = watched()[i]->digest();
        if (std::exchange(digests_[i], now) == now)
        {
            continue;
        }

        if (i == 0)
        {
            flow_.readControls();
            hasControls = true;
        }
        else if (i == 1)
        {
            flow_.readProperties();
        }
        else
        {
            WarningInFunction << "The solver takes up the change of "
                              << watched()[i]->name() << " only at a restart."
                              << endl;
        }
    }
    return hasControls;
}

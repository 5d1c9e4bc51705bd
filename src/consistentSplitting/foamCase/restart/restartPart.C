// SPDX-License-Identifier: GPL-3.0-or-later

#include "restartPart.H"

std::list<Foam::restartPart*> Foam::restartPart::all_;

Foam::restartPart::restartPart()
{
    all_.push_back(this);
}

Foam::restartPart::~restartPart()
{
    all_.remove(this);
}

void Foam::restartPart::writeAll()
{
    for (restartPart* part : all_)
    {
        part->writeRestart();
    }
}

// SPDX-License-Identifier: GPL-3.0-or-later

#include "freeBodies.H"

#include <algorithm>

std::vector<Foam::freeBodies*> Foam::freeBodies::all_;

Foam::freeBodies::freeBodies()
{
    all_.push_back(this);
}

Foam::freeBodies::~freeBodies()
{
    all_.erase(std::find(all_.begin(), all_.end(), this));
}

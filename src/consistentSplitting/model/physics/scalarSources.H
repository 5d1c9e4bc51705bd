// SPDX-License-Identifier: GPL-3.0-or-later
//
// The fvOptions of a scalar s, as source - sink s in each cell.

#ifndef scalarSources_H
#define scalarSources_H

#include "volFields.H"

#include <memory>
#include <vector>

namespace Foam
{

namespace fv
{
class option;
}

class scalarSources
{
    const volScalarField& field_;
    std::vector<std::unique_ptr<fv::option>> own_;
    std::vector<fv::option*> options_;
    bool evaluated_ = false;

public:
    //- With the entries of its own options, and some of the case
    scalarSources(
        const volScalarField& field,
        const dictionary& options,
        std::vector<fv::option*> ofCase);
    ~scalarSources();

    bool any() const
    {
        return !options_.empty();
    }

    //- A cell whose value is fixed gets a sink far beyond its own rate of
    //  change
    void add(const scalarField& rates, scalarField& source, scalarField& sink);
};

} // namespace Foam

#endif

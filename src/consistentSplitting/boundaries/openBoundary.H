// SPDX-License-Identifier: GPL-3.0-or-later
//
// The patches with a given traction t = nu du/dn - p n, from the gradient that
// U prescribes and the value that p does.
//
// psi multiplies the pressure, so the scheme works without the level of p: its
// mean over these patches.

#ifndef openBoundary_H
#define openBoundary_H

#include "batchKernels.H"
#include "flowSpaces.H"
#include "patchSampler.H"
#include "volFieldsFwd.H"

namespace Foam
{

//- The data of the open patches at the points of one domain
class openSamples
{
    struct patch
    {
        labelList samples;
        patchSampler<vector> gradient;
        patchSampler<scalar> pressure;
    };

    feDomain domain_;
    std::vector<patch> patches_;
    quadratureVectorField gradient_;
    quadratureScalarField pressure_;

    friend class openBoundary;

    openSamples(
        const feMesh& mesh,
        label order,
        volVectorField& U,
        volScalarField& p,
        const labelUList& patches);

    //- Returns false if nothing has changed
    bool update(scalar time);

    //- Carry the data to the points, less a pressure level
    void store(scalar level);

public:
    const feDomain& domain() const
    {
        return domain_;
    }

    template<int Dim>
    fe::vec<Dim> traction(
        const fe::quadraturePoint<Dim>& q, const fe::lanes& nu) const
    {
        return nu * q(gradient_) - q(pressure_) * q.normal();
    }
};

class openBoundary
{
    openSamples onFaces_;
    openSamples atVertices_;
    labelList pressureNodes_;
    feScalarField vertexAreas_;
    scalar area_;
    scalar level_ = 0;
    scalar pressureRange_ = 0;

public:
    openBoundary(
        const flowSpaces& spaces,
        volVectorField& U,
        volScalarField& p,
        const labelUList& patches);

    const feDomain& faces() const
    {
        return onFaces_.domain();
    }

    //- For integrals
    const openSamples& onFaces() const
    {
        return onFaces_;
    }

    //- For the boundary values of the pressure
    const openSamples& atVertices() const
    {
        return atVertices_;
    }

    const labelList& pressureNodes() const
    {
        return pressureNodes_;
    }

    //- The share of the open area at each pressure node
    const feScalarField& vertexAreas() const
    {
        return vertexAreas_;
    }

    bool updatedByOpenFOAM() const;

    void update(scalar time);

    scalar level() const
    {
        return level_;
    }

    //- The highest given pressure less the lowest
    scalar pressureRange() const
    {
        return pressureRange_;
    }
};

} // namespace Foam

#endif

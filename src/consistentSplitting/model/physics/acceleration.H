// SPDX-License-Identifier: GPL-3.0-or-later
//
// A sum of forces per unit mass, f - K u, to which momentumTerms add. f varies
// within an element, and the drag K does not. The skew part of K does no work.

#ifndef acceleration_H
#define acceleration_H

#include "feIntegrals.H"
#include "flowSpaces.H"

namespace Foam
{

class acceleration
{
    const flowSpaces& spaces_;
    std::optional<quadratureVectorField> force_;

    //- For each element, if anything has been added there
    vectorField zoneForces_;
    tensorField drags_;

    //- The part of those forces that goes with the drags of addLinearised
    vectorField linearised_;

    //- Those of the quadrature points, once a term has asked for them
    pointField positions_;
    label positionsAt_ = -1;

    scalar largest_ = 0;
    bool varies_ = false;

public:
    //- One without a force keeps only the drag
    acceleration(const flowSpaces& spaces, bool withForce);

    // For terms

    //- Add a force that is given at the velocity's nodes
    void add(const feVectorField& force);

    //- Add -grad p, element by element
    void addPressureForce(const feScalarField& p);

    //- Add forceAt(position), a vector, at each quadrature point
    template<class Function>
    void addAtPoints(const Function& forceAt);

    //- Add a force and a drag that are uniform in an element
    void addInElement(label element, const vector& force, const tensor& drag);

    //- Add force - drag & (u - U), for a velocity U and its means. All but U
    //  are given for each cell of the polyMesh.
    void addLinearised(
        const vectorField& force,
        const tensorField& drag,
        const feVectorField& U,
        const vectorField& means);

    //- Tell of a force that the pressure holds. It sets the scale of a fluid
    //  at rest.
    void noteForce(const scalar size)
    {
        largest_ = max(largest_, size);
    }

    // For the scheme, in local coordinates

    void clear();

    void add(const acceleration& other);

    //- Join the elements' forces to f, once all terms have added theirs
    void finish();

    //- Null if there is none
    quadratureVectorField* force()
    {
        return force_ ? &*force_ : nullptr;
    }

    const quadratureVectorField* force() const
    {
        return force_ ? &*force_ : nullptr;
    }

    //- True once a force has been given at nodes or points
    bool varies() const
    {
        return varies_;
    }

    bool hasZones() const
    {
        return !drags_.empty();
    }

    vector zoneForceIn(const label element) const
    {
        return hasZones() ? zoneForces_[element] : vector::zero;
    }

    vector linearisedIn(const label element) const
    {
        return linearised_.empty() ? vector::zero : linearised_[element];
    }

    tensor dragIn(const label element) const
    {
        return hasZones() ? drags_[element] : tensor::zero;
    }

    //- On this rank
    scalar largestForce() const
    {
        return largest_;
    }
};

//- The mean over the domain of a vector at the quadrature points
template<class Function, class... Fields>
vector meanOf(
    const flowSpaces& spaces, const Function& function, const Fields&... fields)
{
    const auto total = fe::integrals<3>(
        spaces.cells,
        [&](const auto& q, const auto&... jets)
        {
            const auto f = function(q, jets...);
            return fe::vec<3>{{f[0], f[1], (q.dim - 2.0) * f[q.dim - 1]}};
        },
        fields...);
    return vector(total[0], total[1], total[2]) / spaces.volume;
}

template<class Function>
void acceleration::addAtPoints(const Function& forceAt)
{
    varies_ = force_.has_value();
    if (const label now = spaces_.mesh.nMoves();
        force_ && std::exchange(positionsAt_, now) != now)
    {
        positions_ = spaces_.cells.samplePositions();
    }
    forAll(positions_, i)
    {
        vector f = spaces_.mesh.plane().toLocal(vector(forceAt(positions_[i])));
        noteForce(mag(f));
        for (label c = 0; c < spaces_.mesh.dim(); ++c)
        {
            f[c] += force_->get(i, c);
        }
        force_->put(i, f);
    }
}

} // namespace Foam

#endif

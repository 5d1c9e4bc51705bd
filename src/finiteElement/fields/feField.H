// SPDX-License-Identifier: GPL-3.0-or-later
//
// Values at the nodes of an feSpace, the components of a node side by side.
// A vector has one component for each local direction of the solutionPlane.
//
// In parallel a field is in one of two states. A function is *consistent*: a
// ghost holds its owner's value. An integral against the shape functions is
// *partial*: each rank holds the share of its own elements.

#ifndef feField_H
#define feField_H

#include "feSpace.H"

namespace Foam
{

class feField : public scalarField
{
    const feSpace* space_;
    label nComponents_;
    bool isVector_;

public:
    //- A field of zeros. Periodic rotations turn only vectors.
    feField(const feSpace& space, label nComponents, bool isVector = false);

    const feSpace& space() const
    {
        return *space_;
    }

    label nComponents() const
    {
        return nComponents_;
    }

    //- The number of leading values that this rank owns
    label nOwned() const
    {
        return nComponents_ * space_->nOwned();
    }

    //- The components at a node
    scalar* at(const label node)
    {
        return data() + std::ptrdiff_t(node) * nComponents_;
    }

    const scalar* at(const label node) const
    {
        return cdata() + std::ptrdiff_t(node) * nComponents_;
    }

    void setZero();

    //- Multiply the vector at a node by a tensor
    void transform(label node, const tensor& t);

    //- this = factor*other
    void set(scalar factor, const feField& other);

    //- this += factor*other
    void add(scalar factor, const feField& other);

    //- This rank's share of the product of a partial and a consistent field
    scalar localProduct(const feField& other) const;

    //- Copy the owners' values to the ghosts
    void updateGhosts();

    //- Add the ghosts' shares to their owners
    void sumToOwners();

    //- The two above in halves. Work that touches no ghost may go between.
    void startGhostUpdate();
    void finishGhostUpdate();
    void startSumToOwners();
    void finishSumToOwners();

    //- Turn a partial field into a consistent one
    void sumShares();

    //- Give the hanging nodes the values that the owners of their masters imply
    void conform()
    {
        space_->hanging().expand(*this, nComponents_);
    }

    //- Gather a partial field at the owners, and from hanging nodes at their
    //  masters. It stays partial, with zeros elsewhere.
    void sumToUnknowns();

    //- Give each node the largest of the ranks' values
    void maxShares();
};

class feScalarField : public feField
{
public:
    static constexpr int rank = 0;

    explicit feScalarField(const feSpace& space) : feField(space, 1)
    {
    }
};

class feVectorField : public feField
{
public:
    static constexpr int rank = 1;

    explicit feVectorField(const feSpace& space)
        : feField(space, space.mesh().dim(), true)
    {
    }

    //- The vector at a node, in local coordinates
    vector get(const label node) const
    {
        const scalar* v = at(node);
        return {v[0], v[1], nComponents() == 3 ? v[2] : 0};
    }

    void put(const label node, const vector& value)
    {
        std::copy_n(value.v_, nComponents(), at(node));
    }

    //- The largest magnitude at a node of this rank
    scalar localMaxMag() const;
};

} // namespace Foam

#endif

// SPDX-License-Identifier: GPL-3.0-or-later
//
// The mean of a scalar around each vertex, weighted by that vertex's linear
// shape function. The linear field of these means has the scalar's integral.
//
// Beside a front that the mesh misses, the elements have ripples, but their
// local means are right. So those can be held to the range of the data at
// little cost in sharpness.

#ifndef localMeans_H
#define localMeans_H

#include "elementRanges.H"
#include "flowSpaces.H"

namespace Foam
{

class localMeans
{
    const flowSpaces& spaces_;
    const std::vector<shapeTables> tables_;

    //- The integral of each shape function; zero at ghosts and hanging nodes
    feScalarField masses_;

    //- For each owned node, an element that has it and its number there
    List<labelPair> homes_;

    feScalarField volumes_;
    feScalarField means_;

    void measure();
    meshFollower follower_{spaces_.mesh, [this] { measure(); }};

    //- Call visit(node, vertex, weight) for the owned nodes
    template<class Visitor>
    void forAllWeights(const Visitor& visit) const;

    //- Then the nodes are the vertices, and no sum over them gives a mean
    bool isLinear() const
    {
        return spaces_.velocity.order() == 1;
    }

    void flattenLinear(
        const feScalarField& s,
        const feScalarField& shares,
        feScalarField& result) const;

public:
    explicit localMeans(const flowSpaces& spaces);

    void update(const feScalarField& s);

    const feScalarField& operator()() const
    {
        return means_;
    }

    //- Move the field of the last update towards each mean, by a share that is
    //  given at the vertices. That keeps its integral.
    void flatten(
        const feScalarField& s,
        const feScalarField& shares,
        feScalarField& result) const;
};

} // namespace Foam

#endif

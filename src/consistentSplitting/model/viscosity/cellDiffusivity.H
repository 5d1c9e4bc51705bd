// SPDX-License-Identifier: GPL-3.0-or-later
//
// A diffusivity from finite volumes, such as nuEff or alphaEff, on the
// elements.
//
// It is linear between the vertices, each of which has the mean of its cells
// with the inverse of their volumes as weights. On a graded block that keeps
// the linear rise of a log layer. A wall without a wall function gives its
// vertices its own value. One with a wall function gives them at least half of
// the value across the first cell, as in a log layer. A model such as kOmegaSST
// has far less in that cell, which finite volumes never feel.
//
// A wall function gives a value D_w on the wall, for the flux D_w (s_P - s_w)/y
// from the first cell. The element itself has some resistance y/D_P between the
// wall and its mean. So its own value on the wall differs from s_w by the flux
// times the rest, y/D_w - y/D_P.
//
// Where the model has little diffusivity in that cell, as in LES or at a
// leading edge, the element would have to hold the whole drop to the wall, and
// so half of the cell's flow. So it has at least about that of a log layer.

#ifndef cellDiffusivity_H
#define cellDiffusivity_H

#include "feIntegrals.H"
#include "flowSpaces.H"
#include "volFields.H"

namespace Foam
{

class cellDiffusivity
{
    const flowSpaces& spaces_;
    const labelList wallFunctions_;
    List<feMesh::facet> resolvedWalls_;
    List<feMesh::facet> modelledWalls_;

    //- Of each element, and their sums at the vertices
    scalarField weights_;
    feScalarField totals_;

    //- The facets of the resolved walls around each vertex
    feScalarField counts_;
    feScalarField onWalls_;

    //- For each cell of the polyMesh: that least diffusivity
    scalarField floors_;

    //- For each boundary face
    scalarField onFaces_;

    void raiseModelledWalls(feScalarField& nodal);
    void findWeights();

    meshFollower follower_{spaces_.mesh, [this] { findWeights(); }};

public:
    cellDiffusivity(const flowSpaces& spaces, const labelUList& wallFunctions);

    //- Take a field and its molecular part, and set its values at the vertices
    void set(
        const volScalarField& D,
        const volScalarField& molecular,
        feScalarField& nodal);

    //- The least value in an element
    scalar floor(const label element) const
    {
        return floors_[spaces_.mesh.meshCell(element)];
    }

    //- D_w, for a boundary face of the polyMesh
    scalar onFace(const label facei) const
    {
        return onFaces_[facei - spaces_.mesh.mesh().nInternalFaces()];
    }

    //- The flux through a face of a wall function, for a unit of difference
    //  between the wall and the element, at a point with a value of D and its
    //  outward slope. A valueFraction under one is that of a mixed condition,
    //  and then the result is still to be multiplied by it.
    scalar conductance(
        const fvPatch& wall,
        label i,
        scalar value,
        scalar slope,
        scalar fraction = 1) const;

    const labelList& wallFunctions() const
    {
        return wallFunctions_;
    }

    //- Store the values at the points of a domain
    void interpolate(
        const feDomain& domain,
        const feScalarField& nodal,
        quadratureScalarField& result) const;
};

} // namespace Foam

#endif

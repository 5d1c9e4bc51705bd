// SPDX-License-Identifier: GPL-3.0-or-later
//
// The surfaces that a case has for its walls, and the faces that follow each.

#ifndef wallSurfaces_H
#define wallSurfaces_H

#include "bitSet.H"
#include "feMesh.H"

#include <memory>

namespace Foam
{

class searchableSurface;

struct wallSurface
{
    //- A point lies on it within this share of the size of a face, as all
    //  those of a coarse stenosis from snappyHexMesh do
    static constexpr scalar snapped = 0.03;

    //- Its name, and where the case gives it
    string description;

    std::shared_ptr<const searchableSurface> shape;

    //- The patches with faces that follow it, on any rank, and those faces
    labelList patches;
    bitSet faces;

    //- Points of the surface, with its unit normals, which may point either way
    struct samples
    {
        pointField points;
        vectorField normals;
    };

    //- In local coordinates. In 2D, a normal that leaves the plane is shorter.
    samples nearest(const feMesh& mesh, const UList<point>& points) const;

    List<feMesh::facet> facets(const feMesh& mesh) const;
};

//- The root of the area of a facet's face, or in 2D its length
scalar sizeOf(const feMesh& mesh, const feMesh::facet& f);

//- Those of a geometry dictionary, each with its `patches`. It is an error if
//  those lie elsewhere. All ranks must call.
std::vector<wallSurface> givenSurfaces(
    const feMesh& mesh, const dictionary& geometry);

//- Add the refinementSurfaces of snappyHexMeshDict, for the other patches. That
//  file may be left over from another mesh, so a face follows one only if its
//  points lie on it, and those of most faces of its patch. What is passed over
//  is told to the notes. All ranks must call.
void addMeshersSurfaces(
    const feMesh& mesh, std::vector<wallSurface>& surfaces, Ostream& notes);

} // namespace Foam

#endif

// SPDX-License-Identifier: GPL-3.0-or-later
//
// A slope along each face of a patch, for data that are given face by face.
//
// Without one such data are a staircase, and the elements answer its steps with
// a flow: a hydrostatic pressure on an opening would stir water at rest. The
// slope is fitted by least squares to the faces that share a point with the
// face, so data that are linear in space are exact, on a curved patch too.
//
// Beside a jump a slope would overshoot. So it is scaled by 2 R^2 - 1, where
// R^2 is the share of the differences that the fit explains. Along a line that
// is van Albada's limiter. A face takes the least factor around it, since one
// at the patch's edge has too few neighbours to tell a jump from a slope.

#ifndef faceSlopes_H
#define faceSlopes_H

#include "feMesh.H"
#include "mapDistribute.H"
#include "meshFollower.H"
#include "tensorField.H"

#include <memory>

namespace Foam
{

//- True if the values of all ranks differ by more than rounding
template<class Type>
bool areUneven(const UList<Type>& values);

class faceSlopes
{
    const feMesh& mesh_;
    const polyPatch& patch_;

    //- Appends the values of other ranks' faces to a list. This and what
    //  follows are made for the first uneven data.
    std::unique_ptr<mapDistribute> map_;

    labelListList neighbours_;
    pointField centres_;

    //- Of the fit's matrix
    tensorField inverses_;

    meshFollower follower_{mesh_, [this] { map_.reset(); }};

    void connect();

    scalar weight(label face, const vector& offset) const;

public:
    faceSlopes(const feMesh& mesh, const label patchi)
        : mesh_(mesh), patch_(mesh.mesh().boundaryMesh()[patchi])
    {
    }

    //- Add to the value at each position what the data gain from the centre of
    //  its face, which is counted within the patch. All ranks must call.
    template<class Type>
    void addTo(
        UList<Type>& values,
        const UList<point>& positions,
        const labelUList& faces,
        const UList<Type>& data);
};

} // namespace Foam

#endif

// SPDX-License-Identifier: GPL-3.0-or-later
//
// The discretisation: the elements, and the spaces of velocity and pressure.

#ifndef flowSpaces_H
#define flowSpaces_H

#include "elementSizes.H"
#include "feField.H"
#include "meshVelocity.H"
#include "schemeControls.H"

namespace Foam
{

//- From the order of the velocity
inline label pressureOrderBeside(const label order)
{
    return max(order - 1, label(1));
}

//- Thrown on all ranks if a move turns an element inside out, with its cell
struct foldedElement : std::runtime_error
{
    using std::runtime_error::runtime_error;
};

struct flowSpaces
{
private:
    //- Only beside a pressure of higher order
    std::unique_ptr<feSpace> ownVertices_;
    std::unique_ptr<feDomain> ownCells_;

public:
    feMesh mesh;

    //- The elements on all ranks that follow a curved wall
    const label nCurved;

    const feSpace velocity;
    const feSpace pressure;

    //- The linear space, for coefficients that come from the cells
    const feSpace& vertices;

    const feDomain cells;

    //- The same with fewer points, for integrands of linear functions alone,
    //  and for those of the pressure's functions
    const feDomain linearCells;
    const feDomain& pressureCells;

    elementSizes sizes;

    //- In 2D, the area
    scalar volume = 0;

    //- The side of a cube or a square as large as the elements together
    scalar side = 0;

    //- The diagonal of the domain's bounding box
    scalar diameter = 0;

    //- The integral of each pressure shape function; a partial field
    feScalarField pressureWeights;

    //- The same for the vertices
    feScalarField vertexWeights;

    //- The volume that each pressure node stands for; a consistent field
    feScalarField pressureVolumes;

    //- Only if the mesh moves
    std::optional<meshVelocity> motion;

    flowSpaces(
        const polyMesh& cellMesh,
        const schemeControls& controls,
        bool moves = false);

    //- An element counts as this many quadratic ones in each direction, where
    //  a length is to follow the nodes
    scalar refinement() const
    {
        return max(velocity.order(), label(2)) / 2.0;
    }

    //- The polyMesh cell of each sample of the cells' domain
    labelList sampleCells() const;

    //- The number of elements at each pressure node
    feScalarField elementCounts() const;

    void removeMean(feScalarField& p) const;

    //- Take the sum out of a partial field, in proportion to the volume
    void removeSum(feScalarField& integrals) const;

private:
    void checkFolds() const;
    void measure();

    meshFollower follower_{
        mesh,
        [this]
        {
            checkFolds();
            measure();
        }};
};

} // namespace Foam

#endif

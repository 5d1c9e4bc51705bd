// SPDX-License-Identifier: GPL-3.0-or-later
//
// A case in a scratch folder, with a mesh of the unit square or cube whose
// inner points are moved at random. Its patches are xMin, xMax, yMin and so on,
// in the local directions of the solution.

#ifndef testCase_H
#define testCase_H

#include <gtest/gtest.h>

#include "Time.H"
#include "flowRun.H"

#include <functional>

namespace Foam::test
{

struct meshKind
{
    const char* name;
    label dim;
    feMesh::cellShapes shapes;

    //- The direction normal to a 2D mesh
    direction normal;

    //- The cells in each box: a hexahedron, two prisms or six pyramids
    label cellsInBox = 1;

    //- True for a part of a ring in place of the unit box
    bool bent = false;

    //- True for a wedge about the x axis, with radii from 1 to 2
    bool wedge = false;
};

std::ostream& operator<<(std::ostream& os, const meshKind& kind);

//- Each shape of element, and each plane
const std::vector<meshKind>& meshKinds();

//- Those, and prisms and pyramids
std::vector<meshKind> allStraightKinds();

//- With curved walls
const std::vector<meshKind>& bentKinds();

class testCase
{
    meshKind kind_;
    fileName folder_;
    std::unique_ptr<Time> time_;
    std::unique_ptr<fvMesh> mesh_;

    void writeMesh(const meshKind& kind, label n, scalar distortion);

public:
    static constexpr scalar depth = 0.3;

    explicit testCase(
        const meshKind& kind, label n = 3, scalar distortion = 0.2);
    ~testCase();

    //- Write a dictionary or a field, with a header
    void write(
        const fileName& path,
        const std::string& body,
        const word& type = "dictionary") const;

    void writeSchemes(const std::string& ddt, const std::string& fe) const;

    const meshKind& kind() const
    {
        return kind_;
    }

    void advance(flowRun& run, label nSteps);

    Time& time()
    {
        return *time_;
    }

    //- Read on first use, after the dictionaries are written
    const fvMesh& mesh();
};

//- Nodal values of a function of the local position
feScalarField scalarFunction(
    const feSpace& space, const std::function<scalar(const point&)>& function);

feVectorField vectorFunction(
    const feSpace& space, const std::function<vector(const point&)>& function);

//- Seeded values between -1 and 1
void randomise(feField& field, label seed);

//- The message of the fatal error that a call ends in; empty if there is none
std::string fatalMessage(const std::function<void()>& call);

dictionary parse(const std::string& text);

} // namespace Foam::test

#endif

// SPDX-License-Identifier: GPL-3.0-or-later

#include "solutionPlane.H"

#include "usableNumbers.H"

Foam::solutionPlane::solutionPlane(const polyMesh& mesh, const wedges kind)
{
    checkNumber(mesh.points(), "points", mesh.meshDir() / "points");

    dim_ = mesh.nSolutionD();
    if (dim_ < 3)
    {
        findLayer(mesh);
    }
    else if (kind == wedges::asSections)
    {
        findAxis(mesh);
    }
    if (cellDim() == 3)
    {
        return;
    }

    const scalarField heights(mesh.points().component(last_) - middle_);
    const scalar margin = wedgeAxis::onAxis * gMax(heights);
    forAll(heights, pointi)
    {
        front_.set(pointi, heights[pointi] < margin);
        back_.set(pointi, heights[pointi] > -margin);
    }
}

bool Foam::solutionPlane::liesIn(const bitSet& points, const face& f)
{
    return std::all_of(
        f.begin(), f.end(), [&](const label i) { return points.test(i); });
}

void Foam::solutionPlane::findAxis(const polyMesh& mesh)
{
    const std::optional<direction> normal = wedgeAxis::normalOf(mesh);
    if (!normal)
    {
        return;
    }

    last_ = *normal;
    middle_ = boundBox(mesh.points(), true).centre()[last_];

    pointField points(mesh.points());
    for (point& x : points)
    {
        x = fromMiddle(x);
    }
    axis_ = wedgeAxis::through(points);

    // Any other wedge stays in 3D, periodic from one side to the other
    if (!axis_)
    {
        last_ = vector::Z;
        middle_ = 0;
    }
}

void Foam::solutionPlane::findLayer(const polyMesh& mesh)
{
    if (dim_ < 2)
    {
        FatalErrorInFunction
            << "The empty patches in " << mesh.meshDir() / "boundary"
            << " face more than one coordinate direction." << nl
            << "1D and tilted 2D meshes are not supported: align the mesh with"
            << " a coordinate plane, and keep only its two sides empty."
            << exit(FatalError);
    }

    for (direction d = 0; d < 3; ++d)
    {
        if (mesh.solutionD()[d] < 0)
        {
            last_ = d;
        }
    }

    const boundBox bounds(mesh.points(), true);
    depth_ = bounds.span()[last_];
    middle_ = bounds.min()[last_] + depth_ / 2;

    bool layered = true;
    for (const point& x : mesh.points())
    {
        layered = layered && mag(x[last_] - middle_) > 0.499 * depth_;
    }

    if (!returnReduce(layered, andOp<bool>()))
    {
        FatalErrorInFunction
            << "The mesh has empty patches, but its points in "
            << mesh.meshDir() / "points"
            << " do not lie on two planes normal to "
            << vector::componentNames[last_] << "." << nl
            << "Make a 2D mesh one cell thick (extrudeMesh, flattenMesh)."
            << exit(FatalError);
    }
}

void Foam::solutionPlane::warnIfOutOfPlane(
    const UList<vector>& values, const string& what) const
{
    bool found = false;
    for (const vector& v : values)
    {
        found = found || (dim_ == 2 && mag(v[last_]) > 1e-6 * mag(v));
    }

    if (returnReduce(found, orOp<bool>()))
    {
        WarningInFunction << what.c_str() << " has a component in "
                          << vector::componentNames[last_]
                          << ", which a 2D case does not solve for. To keep it,"
                          << " make the empty patches cyclic." << endl;
    }
}

// SPDX-License-Identifier: GPL-3.0-or-later
//
// Times the matrix-free momentum operator on the case's hexahedra, deformed so
// that none is affine, against PETSc's assembled products. Also measures what
// one core can do. Each line of the result is "figure <name> <value>".

#include "petscMatrix.H"

#include "Time.H"
#include "argList.H"
#include "feOperator.H"
#include "laneSlice.H"
#include "petscSession.H"

#include <chrono>

using namespace Foam;

namespace
{

//- The shortest of some repeats
scalar seconds(const std::function<void()>& work)
{
    scalar best = GREAT;
    for (int repeat = 0; repeat < 20; ++repeat)
    {
        const auto start = std::chrono::steady_clock::now();
        work();
        const auto end = std::chrono::steady_clock::now();
        best = min(best, std::chrono::duration<scalar>(end - start).count());
    }
    return best;
}

void report(const char* name, const scalar value)
{
    Info << "figure " << name << ' ' << value << endl;
}

//- Bytes a second in a += 3 b, on arrays far larger than the caches
scalar bandwidth()
{
    std::vector<fe::lanes> a(1 << 22, fe::broadcast(1));
    const std::vector<fe::lanes> b(a);
    const auto update = [&](auto)
    {
        for (std::size_t i = 0; i < a.size(); ++i)
        {
            a[i] = a[i] + 3.0 * b[i];
        }
    };
    return 3.0 * sizeof(fe::lanes) * scalar(a.size())
        / seconds([&] { fe::vectorised(update); });
}

//- Operations a second in twelve independent chains of multiplying and adding
scalar arithmeticPeak()
{
    constexpr int nChains = 12;
    constexpr int length = 1000000;
    std::vector<fe::lanes> values(nChains, fe::broadcast(1));
    scalar operations = 0;

    const auto chains = [&](const auto width)
    {
        const fe::laneSlice<width> x(values.data(), 0);
        for (int k = 0; k < length; ++k)
        {
            for (int i = 0; i < nChains; ++i)
            {
                x[i] = 0.5 * x[i] + 1;
            }
        }
        operations = 2.0 * width * nChains * length;
    };
    const scalar time = seconds([&] { fe::vectorised(chains); });
    return operations / time;
}

//- The time of the product, and its largest difference from y
std::pair<scalar, scalar> timeProduct(Mat A, const feField& x, const feField& y)
{
    feField product(y);
    petsc::vecHandle in;
    petsc::vecHandle out;
    petsc::check(VecCreateSeqWithArray(
        PETSC_COMM_SELF, 3, x.size(), x.cdata(), in.reset()));
    petsc::check(VecCreateSeqWithArray(
        PETSC_COMM_SELF, 3, x.size(), product.data(), out.reset()));

    const scalar time = seconds([&] { petsc::check(MatMult(A, in, out)); });
    return {time, max(mag(product - y)) / max(mag(y))};
}

void deform(polyMesh& mesh)
{
    pointField points(mesh.points());
    for (point& x : points)
    {
        x += 0.05
            * vector(
                 std::sin(5 * x.y() * x.z()),
                 std::sin(5 * x.z() * x.x()),
                 std::sin(5 * x.x() * x.y()));
    }
    mesh.movePoints(points);
}

//- In one straight cell with n nodes and n points in each direction
scalar operationsInCell(const scalar n)
{
    // A line takes a product and a sum for each entry of its matrix, but for
    // the first of a row. If n is odd, the middle node is a point too.
    const scalar isOdd = std::fmod(n, 2);
    const scalar values = 2 * (n * n - isOdd * (n - 1)) - n - isOdd;
    const scalar slopes = 2 * (n * n - isOdd) - n;
    const scalar sweeps = 3 * n * n * (2 * values + 2 * slopes + n);

    // Each distinct derivative comes from eight vertices
    const scalar jacobians = 3 * n * n * 3 * 16;
    constexpr scalar atPoint = 206;
    return 3 * sweeps + jacobians + (atPoint + 3) * pow3(n);
}

} // namespace

int main(int argc, char* argv[])
{
    argList::noParallel();
    argList::addBoolOption("matrixFree", "Leave out the assembled products");
    argList::addOption("order", "N", "The order of the elements (2)");

#include "setRootCase.H"

    const petscSession petsc;

#include "createTime.H"

    polyMesh cube(IOobject(
        polyMesh::defaultRegion,
        runTime.timeName(),
        runTime,
        IOobject::MUST_READ));
    deform(cube);

    const feMesh mesh(cube);
    const label order = args.lookupOrDefault<label>("order", 2);
    const feSpace space(mesh, order);
    const feDomain cells(mesh, order);

    feVectorField x(space);
    feVectorField y(space);
    feVectorField diagonal(space);
    forAll(x, i)
    {
        x[i] = std::sin(scalar(i));
    }
    quadratureVectorField convecting(cells);
    fe::interpolate(cells, convecting, x);

    feOperator<feVectorField> A(space);
    A.add(
        cells,
        [&](const auto& q, const auto& u)
        {
            return fe::mass(150.0, u) + fe::convection(q(convecting), u)
                + fe::laplacian(0.001, u) + fe::gradDiv(0.004, u);
        });

    // A cell reads 25 numbers of geometry, the convecting velocity at its
    // points and the labels of its nodes. Each x is read, and each y set, read
    // and written.
    const scalar nCells = mesh.nElements();
    const scalar n = order + 1;
    report("unknowns", x.size());
    report("operations", nCells * operationsInCell(n));
    report(
        "bytes",
        nCells * ((25 + 3 * pow3(n)) * sizeof(scalar) + pow3(n) * sizeof(label))
            + 4.0 * sizeof(scalar) * x.size());
    report("matrixFree", seconds([&] { A.multiply(x, y); }));
    report("diagonal", seconds([&] { A.addDiagonal(diagonal); }));
    report("bandwidth", bandwidth());
    report("peak", arithmeticPeak());

    if (!args.found("matrixFree"))
    {
        const feConstraints none;
        petscMatrix matrix(A, none, false);
        matrix.assemble();
        const auto [time, difference] = timeProduct(matrix.mat(), x, y);
        report("AIJ", time);
        report("difference", difference);

        petscMatrix blocked(A, none, false, true);
        blocked.assemble();
        report("BAIJ", timeProduct(blocked.mat(), x, y).first);
    }
    return 0;
}

// SPDX-License-Identifier: GPL-3.0-or-later
//
// The operators on distorted meshes: exactness, symmetry and identities.

#include "testCase.H"

#include "curvedWalls.H"
#include "faceFlux.H"
#include "feOperator.H"
#include "fieldTransfer.H"
#include "meshLocation.H"
#include "surfaceFields.H"
#include "volFields.H"

using namespace Foam;
using namespace Foam::test;

namespace
{

class onMesh : public testing::TestWithParam<std::tuple<meshKind, int>>
{
protected:
    const meshKind kind = std::get<0>(GetParam());
    const label order = std::get<1>(GetParam());

    testCase folder{kind};
    const feMesh mesh{folder.mesh(), kind.shapes};
    const feSpace space{mesh, order};
    const feDomain cells{mesh, order};
    const feDomain boundary{mesh, mesh.facets(identity(6)), order};

    //- A polynomial of the space's order
    scalar polynomial(const point& x) const
    {
        return 1 + 2 * x.x() - x.y()
            + x.x() * std::pow(x.y(), order - 1) * (order - 1)
            + (order > 1 ? magSqr(x) : 0);
    }

    scalar laplacian(const point& x) const
    {
        return (order > 1 ? 2 * kind.dim : 0)
            + (order > 2 ? sqr(order - 1.0) * (order - 2) * x.x()
                       * std::pow(x.y(), order - 3)
                         : 0);
    }

    feScalarField polynomialField() const
    {
        return scalarFunction(
            space, [this](const point& x) { return polynomial(x); });
    }

    feVectorField random(const label seed) const
    {
        feVectorField field(space);
        randomise(field, seed);
        return field;
    }

    //- The operator of a term on the cells
    template<class Field, class Integrand>
    feOperator<Field> make(const Integrand& integrand) const
    {
        feOperator<Field> A(space);
        A.add(cells, integrand);
        return A;
    }

    static scalar form(
        const linearOperator& A, const feField& u, const feField& v)
    {
        feField product(u.space(), u.nComponents());
        A.addAction(u, product);
        return product.localProduct(v);
    }
};

//- Takes the product of a matrix with a field, and its diagonal
struct matrixProbe : matrixAssembler
{
    const feField& x;
    scalarField product;
    scalarField diagonal;

    matrixProbe(const linearOperator& A, const feField& field)
        : x(field), product(x.size(), Zero), diagonal(product)
    {
        A.addMatrix(*this);
    }

    void add(const labelUList& nodes, const scalar* values) override
    {
        labelList unknowns;
        for (const label node : nodes)
        {
            unknowns.append(identity(x.nComponents(), x.nComponents() * node));
        }
        for (const label i : unknowns)
        {
            for (const label j : unknowns)
            {
                diagonal[i] += i == j ? *values : 0;
                product[i] += *values++ * x[j];
            }
        }
    }
};

//- The action and the diagonal are those of the matrix
void expectAgreement(const linearOperator& A)
{
    feField x(A.space(), A.nComponents());
    feField action(x);
    feField diagonal(x);
    randomise(x, 1);

    const matrixProbe matrix(A, x);
    A.addAction(x, action);
    A.addDiagonal(diagonal);

    EXPECT_LT(max(mag(action - matrix.product)), 1e-12);
    EXPECT_LT(max(mag(diagonal - matrix.diagonal)), 1e-12);
}

//- The same for operators that join each kind of a function with each other
void expectOneOperator(
    const feSpace& space, const feDomain& cells, const feDomain& boundary)
{
    feVectorField flow(space);
    randomise(flow, 3);
    quadratureVectorField a(cells);
    fe::interpolate(cells, a, flow);

    const auto transport = [&a](const auto& q, const auto& u)
    {
        return fe::mass(3.0, u) + fe::convection(q(a), u)
            + fe::source(fe::dot(q(a), u.grad)) + fe::laplacian(0.1, u);
    };
    const auto outflow = [](const auto& q, const auto& u)
    { return fe::source(fe::dot(q.normal(), u.grad)); };

    feOperator<feScalarField> ofScalars(space);
    ofScalars.add(cells, transport);
    ofScalars.add(boundary, outflow);
    expectAgreement(ofScalars);

    feOperator<feVectorField> ofVectors(space);
    ofVectors.add(
        cells,
        [&](const auto& q, const auto& u)
        {
            return transport(q, u) + fe::gradDiv(2.0, u)
                + fe::flux(fe::transpose(u.grad));
        });
    ofVectors.add(boundary, outflow);
    expectAgreement(ofVectors);
}

TEST_P(onMesh, NodesFormTheLattice)
{
    // Six pyramids have the nodes of a box, and as many as a cube of the order
    // has cells
    const label centres = 27 * order * order * order;
    EXPECT_EQ(
        space.nGlobal(),
        std::lround(std::pow(3 * order + 1, kind.dim))
            + (kind.cellsInBox == 6 ? centres : 0));
}

TEST_P(onMesh, MeasuresArePerUnitDepth)
{
    EXPECT_NEAR(fe::measure(cells), 1, 1e-13);
    EXPECT_NEAR(fe::measure(boundary), 2 * kind.dim, 1e-13);
}

TEST_P(onMesh, MassIntegratesPolynomials)
{
    const auto M = make<feScalarField>([](const auto&, const auto& u)
                                       { return fe::mass(1.0, u); });
    const auto one = scalarFunction(space, [](const point&) { return 1; });

    EXPECT_NEAR(
        form(M, polynomialField(), one),
        1.5 + (order - 1) / (2.0 * order) + (order > 1 ? kind.dim / 3.0 : 0),
        1e-12);
}

TEST_P(onMesh, LaplacianPassesThePatchTest)
{
    // <grad u, grad v> - <du/dn, v> + <laplacian u, v> = 0 for each v
    auto K = make<feScalarField>([](const auto&, const auto& u)
                                 { return fe::laplacian(1.0, u); });
    K.add(
        boundary,
        [](const auto& q, const auto& u)
        { return fe::source(-1.0 * fe::dot(q.normal(), u.grad)); });

    feScalarField residual(space);
    fe::addSource(
        cells,
        residual,
        scalarFunction(space, [this](const point& x) { return laplacian(x); }));
    K.addAction(polynomialField(), residual);

    EXPECT_LT(max(mag(residual)), 1e-12);
}

TEST_P(onMesh, SymmetricTermsAreSymmetricAndPositive)
{
    const auto check = [this](const auto& integrand)
    {
        const auto A = make<feVectorField>(integrand);
        const scalar size = form(A, random(1), random(1));
        EXPECT_GT(size, 0);
        EXPECT_NEAR(
            form(A, random(1), random(2)),
            form(A, random(2), random(1)),
            1e-13 * size);
    };

    check([](const auto&, const auto& u) { return fe::mass(1.0, u); });
    check([](const auto&, const auto& u) { return fe::laplacian(1.0, u); });
    check([](const auto&, const auto& u) { return fe::gradDiv(1.0, u); });
}

TEST_P(onMesh, GradDivAndPressureCouplingSeeTheDivergence)
{
    const auto D = make<feVectorField>([](const auto&, const auto& u)
                                       { return fe::gradDiv(1.0, u); });
    const auto shear = vectorFunction(
        space, [](const point& x) { return vector(x.x() + x.y(), -x.y(), 0); });
    const auto stretch = vectorFunction(
        space, [](const point& x) { return vector(x.x(), 2 * x.y(), 0); });

    EXPECT_NEAR(form(D, shear, random(1)), 0, 1e-12);
    EXPECT_NEAR(form(D, stretch, stretch), 9, order > 2 ? 1e-11 : 1e-12);

    const feSpace linear(mesh, 1);
    feVectorField b(space);
    fe::addTested(
        cells,
        b,
        [](const auto&, const auto& p)
        { return fe::pressureCoupling(p.value); },
        scalarFunction(linear, [](const point& x) { return x.y(); }));
    EXPECT_NEAR(b.localProduct(stretch), 1.5, 1e-12);
}

TEST_P(onMesh, ConvectionIsSkewAndConsistent)
{
    quadratureVectorField a(cells);
    quadratureVectorField onBoundary(boundary);
    auto C = make<feVectorField>([&a](const auto& q, const auto& u)
                                 { return fe::convection(q(a), u); });

    fe::interpolate(cells, a, random(3));
    EXPECT_GT(mag(form(C, random(1), random(2))), 1e-4);
    EXPECT_NEAR(
        form(C, random(1), random(2)), -form(C, random(2), random(1)), 1e-13);

    C.add(
        boundary,
        [&onBoundary](const auto& q, const auto& u)
        { return fe::boundaryConvection(q(onBoundary), q.normal(), u); });

    // For a = (x, 0) and u = (x, 1): a.grad u + div(a) u/2 = (3x/2, 1/2)
    const auto flow = vectorFunction(
        space, [](const point& x) { return vector(x.x(), 0, 0); });
    const auto u = vectorFunction(
        space, [](const point& x) { return vector(x.x(), 1, 0); });
    const auto v =
        vectorFunction(space, [](const point&) { return vector(1, 10, 0); });
    fe::interpolate(cells, a, flow);
    fe::interpolate(boundary, onBoundary, flow);
    EXPECT_NEAR(form(C, u, v), 0.75 + 5, 1e-12);
}

TEST_P(onMesh, ActionDiagonalAndMatrixAgree)
{
    expectOneOperator(space, cells, boundary);
}

TEST_P(onMesh, TransferKeepsLinearFields)
{
    const solutionPlane& plane = mesh.plane();
    const auto linear = [](const point& x)
    { return vector(1 + x.y(), 2 * x.x() - x.y(), 0); };
    const auto global = [&](const point& x)
    { return plane.toGlobal(linear(plane.toLocal(x))); };
    const feVectorField nodal = vectorFunction(space, linear);

    // On straight cells the averages are the values at the centres
    testCase straight(kind, 3, 0);
    const fvMesh& fv = straight.mesh();
    const feMesh boxes(fv, kind.shapes);
    const feSpace boxSpace(boxes, order);
    const fieldTransfer transfer(feDomain(boxes, order), boxSpace);
    const feVectorField onBoxes = vectorFunction(boxSpace, linear);

    volVectorField U(
        IOobject("U", "0", fv), fv, dimensionedVector(dimVelocity, Zero));
    transfer.toField(onBoxes, U);
    forAll(U, celli)
    {
        EXPECT_LT(mag(U[celli] - global(fv.C()[celli])), 1e-13);
    }

    feVectorField back(boxSpace);
    fieldTransfer::fromCells(U, back);

    // OpenFOAM's gradient takes a patch's value to lie along the cell's normal.
    // The nodes of order 4 come nearer to the peak of that error.
    const scalar onPrisms = order == 4 ? 0.11 : 0.1;
    EXPECT_LT(
        max(mag(back - onBoxes)), kind.cellsInBox == 2 ? onPrisms : 1e-12);

    const pointField& points = mesh.mesh().points();
    vectorField atPoints(points.size(), vector::max);
    fieldTransfer::toPoints<vector>(nodal, atPoints);
    forAll(points, i)
    {
        EXPECT_LT(mag(atPoints[i] - global(points[i])), 1e-13);
    }
}

TEST_P(onMesh, FaceFluxesAddUpToTheDivergence)
{
    const feVectorField U = random(5);
    const faceFlux flux(space);
    const polyMesh& poly = mesh.mesh();

    quadratureScalarField divergence(cells);
    fe::evaluate(
        cells,
        divergence,
        [](const auto& q, const auto& u) { return q.weight() * fe::div(u); },
        U);

    scalarField balance(poly.nCells(), Zero);
    const labelList elements = cells.sampleItems();
    forAll(elements, sample)
    {
        balance[mesh.meshCell(elements[sample])] -=
            mesh.plane().depth() * divergence.get(sample);
    }
    forAll(poly.faces(), facei)
    {
        balance[poly.faceOwner()[facei]] += flux(U, facei);
        if (poly.isInternalFace(facei))
        {
            balance[poly.faceNeighbour()[facei]] -= flux(U, facei);
        }
    }
    EXPECT_LT(max(mag(balance)), 1e-13);
}

TEST_P(onMesh, PointsAreLocated)
{
    const scalar z = kind.dim == 3 ? 0.9 : 0;
    for (const point& x : {point(0.3, 0.6, z), point(1, 0.5, z), point::zero})
    {
        const meshLocation location(mesh, mesh.plane().globalPosition(x));
        ASSERT_TRUE(location.found());
        EXPECT_LT(
            mag(mesh.map(location.element(), location.xi()).position - x),
            1e-12);
    }
    EXPECT_FALSE(meshLocation(mesh, mesh.plane().globalPosition({1.01, 0.5, z}))
                     .found());
}

class curvedOperators : public testing::TestWithParam<int>
{
};

TEST_P(curvedOperators, KeepLinearFieldsAndConvectionSkew)
{
    const label order = GetParam();
    for (const meshKind& kind : bentKinds())
    {
        testCase folder(kind, 4);
        feMesh mesh(folder.mesh(), kind.shapes);
        ASSERT_GT(curvedWalls(folder.mesh()).apply(mesh, order), 0);
        const feSpace space(mesh, order);
        const feDomain cells(mesh, order);

        // The ring from radius 1 to 2, over one radian
        EXPECT_NEAR(fe::measure(cells), 1.5, order == 2 ? 2e-3 : 1e-5);

        const feVectorField position =
            vectorFunction(space, [](const point& x) { return x; });
        EXPECT_NEAR(
            fe::integral(
                cells,
                [](const auto&, const auto& u)
                { return fe::div(u) * fe::div(u); },
                position),
            kind.dim * kind.dim * fe::measure(cells),
            1e-11);

        feVectorField u(space);
        feVectorField product(space);
        randomise(u, 1);
        fe::addTested(
            cells,
            product,
            [](const auto&, const auto& a, const auto& v)
            { return fe::convection(a.value, v); },
            position,
            u);
        EXPECT_LT(mag(product.localProduct(u)), 1e-13);
        EXPECT_GT(max(mag(product)), 1e-3);
    }
}

TEST_P(curvedOperators, ActionDiagonalAndMatrixAgree)
{
    std::vector<meshKind> kinds = bentKinds();
    for (const auto shapes :
         {feMesh::cellShapes::native, feMesh::cellShapes::simplices})
    {
        kinds.push_back({"wedge", 2, shapes, 2, 1, false, true});
    }

    const label order = GetParam();
    for (const meshKind& kind : kinds)
    {
        SCOPED_TRACE(kind.name);
        testCase folder(kind);
        feMesh mesh(folder.mesh(), kind.shapes);
        ASSERT_EQ(mesh.plane().axis().has_value(), kind.wedge);
        ASSERT_EQ(curvedWalls(folder.mesh()).apply(mesh, order) > 0, kind.bent);

        expectOneOperator(
            feSpace(mesh, order),
            feDomain(mesh, order),
            feDomain(mesh, mesh.facets(identity(4)), order));
    }
}

INSTANTIATE_TEST_SUITE_P(operators, curvedOperators, testing::Values(2, 3, 4));

INSTANTIATE_TEST_SUITE_P(
    operators,
    onMesh,
    testing::Combine(
        testing::ValuesIn(allStraightKinds()), testing::Values(1, 2, 3, 4)));

} // namespace

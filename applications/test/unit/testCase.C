// SPDX-License-Identifier: GPL-3.0-or-later

#include "testCase.H"

#include "OFstream.H"
#include "Random.H"
#include "StringStream.H"
#include "cellModel.H"

#include <cstdlib>

namespace Foam::test
{

std::ostream& operator<<(std::ostream& os, const meshKind& kind)
{
    return os << kind.name;
}

const std::vector<meshKind>& meshKinds()
{
    static const std::vector<meshKind> kinds{
        {"quadsXY", 2, feMesh::cellShapes::native, 2},
        {"quadsYZ", 2, feMesh::cellShapes::native, 0},
        {"trianglesZX", 2, feMesh::cellShapes::simplices, 1},
        {"hexes", 3, feMesh::cellShapes::native, 2},
        {"tets", 3, feMesh::cellShapes::simplices, 2}};
    return kinds;
}

std::vector<meshKind> allStraightKinds()
{
    std::vector<meshKind> kinds = meshKinds();
    kinds.push_back({"prisms", 3, feMesh::cellShapes::native, 2, 2});
    kinds.push_back({"pyramids", 3, feMesh::cellShapes::native, 2, 6});
    return kinds;
}

const std::vector<meshKind>& bentKinds()
{
    static const std::vector<meshKind> kinds{
        {"bentTriangles", 2, feMesh::cellShapes::simplices, 2, 1, true},
        {"bentHexes", 3, feMesh::cellShapes::native, 2, 1, true}};
    return kinds;
}

namespace
{

//- Fill a box with cells
void addCells(
    const labelList& corners,
    const label count,
    const label centre,
    cellShapeList& shapes)
{
    const cellShape box(cellModel::ref(cellModel::HEX), corners);
    if (count == 1)
    {
        shapes.append(box);
    }
    for (label half = 0; half < 2 && count == 2; ++half)
    {
        const labelList own{0, 1 + half, 2 + half, 4, 5 + half, 6 + half};
        shapes.append(cellShape(
            cellModel::ref(cellModel::PRISM),
            labelList(labelUIndList(corners, own))));
    }
    for (label side = 0; side < 6 && count == 6; ++side)
    {
        labelList own(box.faces()[side].reverseFace());
        own.append(centre);
        shapes.append(cellShape(cellModel::ref(cellModel::PYR), own));
    }
}

} // namespace

testCase::testCase(const meshKind& kind, const label n, const scalar distortion)
    : kind_(kind)
{
    std::string pattern = testing::TempDir() + "feTestXXXXXX";
    folder_ = mkdtemp(pattern.data());

    write(
        "system/controlDict",
        "startTime 0; endTime 1000; deltaT 0.1; writeControl timeStep;"
        "writeInterval 100000; writePrecision 17;");
    writeSchemes("backward", "");
    write("system/fvSolution", "");

    time_ = std::make_unique<Time>(
        Time::controlDictName, folder_.path(), fileName(folder_.name()));
    writeMesh(kind, n, distortion);
}

testCase::~testCase()
{
    mesh_.reset();
    time_.reset();
    rmDir(folder_);
}

void testCase::write(
    const fileName& path, const std::string& body, const word& type) const
{
    mkDir((folder_ / path).path());
    OFstream(folder_ / path)()
        << "FoamFile { version 2.0; format ascii; class " << type << "; object "
        << word(path.name()) << "; }" << nl << body.c_str() << nl;
}

void testCase::writeSchemes(const std::string& ddt, const std::string& fe) const
{
    write(
        "system/fvSchemes",
        "ddtSchemes { default " + ddt + "; } feSchemes { " + fe
            + " } gradSchemes {} divSchemes {} laplacianSchemes {}"
              "interpolationSchemes {} snGradSchemes {}");
}

void testCase::advance(flowRun& run, const label nSteps)
{
    for (label step = 0; step < nSteps; ++step)
    {
        ++*time_;
        run.advance();
    }
}

void testCase::writeMesh(
    const meshKind& kind, const label n, const scalar distortion)
{
    const labelVector cells(n, n, kind.dim == 3 ? n : 1);
    const auto index = [&](const labelVector& at)
    { return at.x() + (n + 1) * (at.y() + (n + 1) * at.z()); };

    Random random(7);
    pointField local((n + 1) * (n + 1) * (cells.z() + 1));
    cellShapeList shapes;
    DynamicList<labelList> boxes;
    faceListList patches(6);

    forAll(local, i)
    {
        const labelVector at(
            i % (n + 1), i / (n + 1) % (n + 1), i / ((n + 1) * (n + 1)));

        for (direction d = 0; d < 3; ++d)
        {
            const bool inner = at[d] > 0 && at[d] < cells[d];
            const scalar shift = inner ? random.position(-1.0, 1.0) : 0;
            local[i][d] = (at[d] + distortion * shift) / n;
        }
        if (kind.dim == 2 && at.z() == 1)
        {
            local[i] = local[index({at.x(), at.y(), 0})] + vector(0, 0, depth);
        }

        if (at.x() < n && at.y() < n && at.z() < cells.z())
        {
            const referenceCell& cube =
                referenceCell::of(referenceCell::hexahedron);
            labelList corners(8);
            forAll(corners, v)
            {
                corners[v] = index(at + labelVector(cube.vertices[v]));
            }
            boxes.append(corners);
        }
    }

    const label nCorners = local.size();
    for (const labelList& corners : boxes)
    {
        addCells(corners, kind.cellsInBox, local.size(), shapes);
        if (kind.cellsInBox == 6)
        {
            local.append(average(pointField(local, corners)));
        }
    }
    for (const cellShape& shape : shapes)
    {
        for (const face& f : shape.faces())
        {
            forAll(patches, side)
            {
                const auto onSide = [&](const label i)
                {
                    const labelVector at(
                        i % (n + 1),
                        i / (n + 1) % (n + 1),
                        i / ((n + 1) * (n + 1)));
                    return i < nCorners
                        && at[side / 2] == side % 2 * cells[side / 2];
                };
                if (std::all_of(f.begin(), f.end(), onSide))
                {
                    patches[side].append(f);
                }
            }
        }
    }
    for (point& x : local)
    {
        x = kind.bent ? point(
                (1 + x.x()) * std::cos(x.y()),
                (1 + x.x()) * std::sin(x.y()),
                x.z())
                      : x;
        if (kind.wedge)
        {
            const scalar angle = x.z() > 0 ? 0.04 : -0.04;
            const scalar r = 1 + x.y();
            x = point(x.x(), r * std::cos(angle), r * std::sin(angle));
        }
    }

    pointField points(local.size());
    forAll(points, i)
    {
        for (direction d = 0; d < 3; ++d)
        {
            points[i][(kind.normal + 1 + d) % 3] = local[i][d];
        }
    }

    wordList types(6, word("patch"));
    if (kind.dim == 2)
    {
        types[4] = types[5] = kind.wedge ? "wedge" : "empty";
    }

    const polyMesh mesh(
        IOobject(polyMesh::defaultRegion, time_->constant(), *time_),
        std::move(points),
        shapes,
        patches,
        {"xMin", "xMax", "yMin", "yMax", "zMin", "zMax"},
        types,
        "unused",
        "patch",
        wordList());
    mesh.write();
}

const fvMesh& testCase::mesh()
{
    if (!mesh_)
    {
        mesh_ = std::make_unique<fvMesh>(IOobject(
            fvMesh::defaultRegion,
            time_->timeName(),
            *time_,
            IOobject::MUST_READ));
    }
    return *mesh_;
}

feScalarField scalarFunction(
    const feSpace& space, const std::function<scalar(const point&)>& function)
{
    const pointField positions = space.positions();
    feScalarField field(space);
    forAll(positions, node)
    {
        field[node] = function(space.mesh().plane().toLocal(positions[node]));
    }
    return field;
}

feVectorField vectorFunction(
    const feSpace& space, const std::function<vector(const point&)>& function)
{
    const pointField positions = space.positions();
    feVectorField field(space);
    forAll(positions, node)
    {
        field.put(
            node, function(space.mesh().plane().toLocal(positions[node])));
    }
    return field;
}

void randomise(feField& field, const label seed)
{
    Random random(seed);
    for (scalar& value : field)
    {
        value = random.position(-1.0, 1.0);
    }
}

std::string fatalMessage(const std::function<void()>& call)
{
    FatalError.throwExceptions();
    FatalIOError.throwExceptions();

    std::string message;
    try
    {
        call();
    }
    catch (const error& fatal)
    {
        message = fatal.message();
    }

    FatalError.dontThrowExceptions();
    FatalIOError.dontThrowExceptions();
    return message;
}

dictionary parse(const std::string& text)
{
    IStringStream stream(text);
    return {stream};
}

} // namespace Foam::test

// SPDX-License-Identifier: GPL-3.0-or-later

#include "Time.H"
#include "base64Layer.H"
#include "foamVtkSeriesWriter.H"
#include "rankMessages.H"
#include "vtkCells.H"
#include "vtkSeries.H"

#include "caseFiles.H"
#include "onMaster.H"
#include <filesystem>
#include <fstream>
#include <sstream>

namespace Foam
{
namespace
{

//- Before version 2.2, a Lagrange hexahedron had its edges in another order
void writeStart(std::ostream& os, const char* type)
{
    os << "<?xml version=\"1.0\"?>\n<VTKFile type=\"" << type
       << "\" version=\"2.2\" byte_order=\"LittleEndian\" "
          "header_type=\"UInt64\">\n<"
       << type << ">\n";
}

std::string escaped(const std::string& text)
{
    std::string result;
    for (const char c : text)
    {
        result += std::string("&<>\"").find(c) == std::string::npos
            ? std::string(1, c)
            : "&#" + std::to_string(int(c)) + ";";
    }
    return string(result).replaceAll("&#38;", "&amp;");
}

//- The attributes of an array of some type
std::string describe(
    const char* type, const word& name, const label nComponents)
{
    return std::string("type=\"") + type + "\" Name=\"" + escaped(name)
        + "\" NumberOfComponents=\"" + (nComponents == 1 ? "1" : "3") + '"';
}

template<class Number>
void writeArray(
    std::ostream& os,
    const std::string& attributes,
    const std::vector<Number>& values)
{
    os << "<DataArray " << attributes << " format=\"binary\">\n";
    const std::uint64_t nBytes = values.size() * sizeof(Number);

    base64Layer encoder(os);
    encoder.write(reinterpret_cast<const char*>(&nBytes), sizeof(nBytes));
    encoder.write(
        reinterpret_cast<const char*>(values.data()), std::streamsize(nBytes));
    encoder.close();
    os << "\n</DataArray>\n";
}

void writePiece(
    std::ostream& os,
    const feSpace& space,
    const vtkSeries::namedFields& fields)
{
    const vtkCells cells(space);
    writeStart(os, "UnstructuredGrid");

    os << "<Piece NumberOfPoints=\"" << cells.nPoints() << "\" NumberOfCells=\""
       << cells.types.size() << "\">\n<Points>\n";
    writeArray(os, describe("Float64", "Points", 3), cells.positions());

    os << "</Points>\n<Cells>\n";
    writeArray(os, describe("Int64", "connectivity", 1), cells.connectivity);
    writeArray(os, describe("Int64", "offsets", 1), cells.offsets);
    writeArray(os, describe("UInt8", "types", 1), cells.types);

    os << "</Cells>\n<PointData>\n";
    for (const auto& [name, field] : fields)
    {
        writeArray(
            os,
            describe("Float64", name, field->nComponents()),
            cells.values(*field));
    }

    os << "</PointData>\n</Piece>\n</UnstructuredGrid>\n</VTKFile>\n";
}

//- Returns false if it could not
template<class Writer>
bool writeFile(const fileName& path, const Writer& write)
{
    std::error_code ignored;
    std::filesystem::create_directories(path.path().c_str(), ignored);

    std::ofstream os(path.c_str());
    write(os);
    os.close();
    return os.good();
}

fileName pieceOf(const fileName& folder, const label rank)
{
    return folder / "processor" + name(rank) + ".vtu";
}

//- For ranks that do not share the master's folder
bool writeThroughMaster(const fileName& folder, const std::string& own)
{
    scalarList sizes(Pstream::nProcs(), Zero);
    sizes[Pstream::myProcNo()] = scalar(own.size());
    sumOverRanks(sizes.data(), sizes.size());

    bool good = true;
    label rank = 0;
    std::string text;
    passToMaster(
        own.data(),
        own.size(),
        [&](const void* bytes, const std::size_t n)
        {
            text.append(static_cast<const char*>(bytes), n);
            if (n > 0 && scalar(text.size()) == sizes[rank])
            {
                good = writeFile(
                           pieceOf(folder, rank++),
                           [&](std::ostream& os) { os << text; })
                    && good;
                text.clear();
            }
        });
    return good;
}

//- The file that joins the pieces in a folder beside it
bool writeIndex(
    const fileName& folder,
    const label nRanks,
    const vtkSeries::namedFields& fields)
{
    std::ofstream os(folder + ".pvtu");
    writeStart(os, "PUnstructuredGrid");

    os << "<PPoints>\n<PDataArray " << describe("Float64", "Points", 3)
       << "/>\n</PPoints>\n<PPointData>\n";
    for (const auto& [name, field] : fields)
    {
        os << "<PDataArray " << describe("Float64", name, field->nComponents())
           << "/>\n";
    }
    os << "</PPointData>\n";

    for (label rank = 0; rank < nRanks; ++rank)
    {
        os << "<Piece Source=\"" << escaped(pieceOf(folder.name(), rank))
           << "\"/>\n";
    }

    os << "</PUnstructuredGrid>\n</VTKFile>\n";
    os.close();
    return os.good();
}

} // namespace
} // namespace Foam

Foam::vtkSeries::vtkSeries(
    const Time& time, const word& name, const feSpace& space)
    : time_(time),
      stem_(time.globalPath() / functionObject::outputPrefix / name / name),
      space_(space)
{
}

Foam::fileName Foam::vtkSeries::write(const namedFields& fields) const
{
    const std::string extension = Pstream::parRun() ? ".pvtu" : ".vtu";
    const fileName base(stem_ + "_" + time_.timeName());
    fileName file(base + extension);

    const auto piece = [&](std::ostream& os)
    { writePiece(os, space_, fields); };
    bool good = false;
    if (Pstream::parRun() && time_.distributed())
    {
        std::ostringstream text;
        piece(text);
        good = writeThroughMaster(base, text.str());
    }
    else
    {
        good = writeFile(
            Pstream::parRun() ? pieceOf(base, Pstream::myProcNo()) : file,
            piece);
    }
    if (const label nRanks = Pstream::nProcs(); Pstream::parRun())
    {
        onMaster([&] { good = writeIndex(base, nRanks, fields) && good; });
    }
    if (!returnReduce(good, andOp<bool>()))
    {
        failToWrite(file);
    }

    const auto addToSeries = [&]
    {
        // Later times belong to the run that this one replaces, if it is a run
        vtk::seriesWriter series;
        series.load(
            stem_ + extension,
            false,
            functionObject::postProcess ? ROOTVGREAT : time_.value());
        series.append(time_.value(), file);
        series.sort();
        series.write(stem_ + extension);
    };
    onMaster(addToSeries);
    return file;
}

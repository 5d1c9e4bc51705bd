// SPDX-License-Identifier: GPL-3.0-or-later
//
// The differences between the releases of OpenFOAM that matter to this
// project. No other file tests the version.

#ifndef foamCompatibility_H
#define foamCompatibility_H

#include "SolverPerformance.H"
#include "fvMesh.H"
#include "writeFile.H"

namespace Foam::compatibility
{

//- True if exprMixed may be written without its fractionExpr "0"
constexpr bool dropsZeroFraction = OPENFOAM < 2312;

//- True if the list of the faces around a wall face may be of a fixed length
constexpr bool limitsWallNeighbours = OPENFOAM < 2312;

//- True if a file's header must have a version
constexpr bool needsHeaderVersion = OPENFOAM < 2312;

//- True if the inlets of an atmospheric boundary layer read zGround
constexpr bool readsGroundHeight = OPENFOAM < 2006;

//- A writeFile that opens its files alike in all releases
class fileWriter : public functionObjects::writeFile
{
public:
    using writeFile::writeFile;

    //- A new file in the folder of the start time
    autoPtr<OFstream> open(const word& name) const
    {
#if OPENFOAM >= 2212
        return newFileAtStartTime(name);
#else
        return createFile(name);
#endif
    }
};

//- A registered object that writes files of its own at each write time
class selfWriting : public regIOobject
{
    virtual bool writeSelf() = 0;

public:
    selfWriting(const word& name, const objectRegistry& registry)
        : regIOobject(
            IOobject(name, registry.instance(), registry, NO_READ, AUTO_WRITE))
    {
    }

#if OPENFOAM >= 2006
    bool writeObject(IOstreamOption, const bool) const override
#else
    bool writeObject(
        IOstream::streamFormat,
        IOstream::versionNumber,
        IOstream::compressionType,
        const bool) const override
#endif
    {
        return const_cast<selfWriting&>(*this).writeSelf();
    }

    bool writeData(Ostream&) const override
    {
        return true;
    }
};

//- Leave a solver's residuals where solverInfo looks for them
template<class Type>
void publish(const fvMesh& mesh, const SolverPerformance<Type>& performance)
{
#if OPENFOAM >= 2312
    mesh.data().setSolverPerformance(performance.fieldName(), performance);
#else
    mesh.setSolverPerformance(performance.fieldName(), performance);
#endif
}

//- What OpenFOAM's solvers have reported in this step, by field
inline const dictionary& performances(const fvMesh& mesh)
{
#if OPENFOAM >= 2312
    return mesh.data().solverPerformanceDict();
#else
    return mesh.solverPerformanceDict();
#endif
}

//- Have equations take their Final solvers and relaxation factors, or not
inline void setFinalIteration(const fvMesh& mesh, const bool on)
{
#if OPENFOAM >= 2312
    const_cast<fvMesh&>(mesh).data().setFinalIteration(on);
#else
    const_cast<fvMesh&>(mesh).data::set("finalIteration", on);
#endif
}

} // namespace Foam::compatibility

#endif

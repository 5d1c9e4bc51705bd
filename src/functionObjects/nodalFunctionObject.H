// SPDX-License-Identifier: GPL-3.0-or-later
//
// What the function objects that read the nodal solution share: a view of the
// flow, and tables under postProcessing/<name>/<start time>.

#ifndef nodalFunctionObject_H
#define nodalFunctionObject_H

#include "fieldReaders.H"
#include "flowView.H"
#include "foamCompatibility.H"
#include "fvMeshFunctionObject.H"

#include <map>

namespace Foam::functionObjects
{

class nodalFunctionObject : public fvMeshFunctionObject
{
    nodalReader reader_;
    compatibility::fileWriter writer_;
    word firstTime_;
    label precision_ = 0;
    std::map<word, autoPtr<OFstream>> files_;

protected:
    //- Named numbers: one row of a table
    using row = std::vector<std::pair<word, scalar>>;

    const flowView flow_;

    //- A file of this name, in the folder of the time at which this was made.
    //  Null unless this rank is to write one.
    autoPtr<OFstream> openBare(const word& fileName) const;

    //- Add the time and a row to a table, whose last comment names its columns
    void writeRow(const word& fileName, const string& title, const row& values);

    //- End a line of a file, or stop if it could not be written
    static void endRow(OFstream& file);

    //- Make each value a result, as for runTimeControl
    void publish(const row& values);

    //- Print a row to the log, if the entry `log` asks for that
    void logRow(const word& title, const row& values) const;

    //- The nodal fields that an entry names. Stops at a pattern with none.
    wordList selectFields(const dictionary& dict, const word& keyword) const;

    //- Stop at a misspelling of these keywords, or of those that all have
    void checkKeywords(const dictionary& dict, wordList own) const;

private:
    void addRow(const word& fileName, const string& title, const row& values);

public:
    nodalFunctionObject(
        const word& name, const Time& time, const dictionary& dict);

    bool read(const dictionary& dict) override;
};

} // namespace Foam::functionObjects

#endif

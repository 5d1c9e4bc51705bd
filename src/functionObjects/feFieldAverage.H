// SPDX-License-Identifier: GPL-3.0-or-later
//
// Averages nodal fields in time, and writes <field>Mean and <field>Prime2Mean
// as the stock fieldAverage does. That one averages the cell values, and so
// loses the fluctuations inside a cell. Here the products are taken at the
// nodes, and only then averaged over each cell.
//
//   keyword           default  meaning
//   fields                     as in fieldAverage: mean, prime2Mean, base time
//   restartOnRestart  no       do not go on from the stored averages
//   restartOnOutput   no       start again after each write

#ifndef feFieldAverage_H
#define feFieldAverage_H

#include "fieldTransfer.H"
#include "nodalFunctionObject.H"
#include "nodalMoments.H"
#include "restartPart.H"
#include "sampleClock.H"

namespace Foam::functionObjects
{

class feFieldAverage : public nodalFunctionObject, private restartPart
{
    struct item
    {
        word field;
        bool writesProducts;
        nodalMoments moments;
        std::unique_ptr<fieldTransfer> transfer;
    };

    std::vector<item> items_;
    bool restartOnOutput_;

    sampleClock clock_;

    void addItem(const word& field, const dictionary& dict);

    fileName statePath() const;
    wordList fieldNames() const;
    void readState();
    void writeRestart() override;

    //- Set a field to the sum of some parts, each times a factor, and write it
    template<class Type>
    void writeSum(
        const item& from,
        const word& name,
        const dimensionSet& dimensions,
        const std::vector<std::pair<const feScalarField*, Type>>& terms);

    void writeScalar(const item& from);
    void writeVector(const item& from);

public:
    TypeName("feFieldAverage");

    feFieldAverage(const word& name, const Time& time, const dictionary& dict);

    bool execute() override;
    bool write() override;
};

} // namespace Foam::functionObjects

#endif

// SPDX-License-Identifier: GPL-3.0-or-later
//
// A stock function object inside one of ours, which lends it other values for a
// while. To OpenFOAM it has the stock type, keywords and files.

#ifndef stockWrapper_H
#define stockWrapper_H

#include "functionObject.H"
#include "polyMesh.H"

namespace Foam
{

class stockWrapper : public functionObject
{
protected:
    autoPtr<functionObject> stock_;

    static bool readsOurRegion(const dictionary& dict)
    {
        return dict.getOrDefault<word>("region", polyMesh::defaultRegion)
            == polyMesh::defaultRegion;
    }

public:
    explicit stockWrapper(autoPtr<functionObject> stock)
        : functionObject(stock->name()), stock_(std::move(stock))
    {
    }

    const word& type() const override
    {
        return stock_->type();
    }

    using functionObject::execute;

    bool execute() override
    {
        return stock_->execute();
    }

    bool write() override
    {
        return stock_->write();
    }

    bool end() override
    {
        return stock_->end();
    }
};

//- From now on, put the objects of a type into a Wrapper, if their library is
//  loaded. Each type needs an Index of its own.
template<class Wrapper, int Index>
void takeOverType(const word& type)
{
    auto* table = functionObject::dictionaryConstructorTablePtr_;
    if (table == nullptr || !table->found(type))
    {
        return;
    }

    static const auto stock = (*table)[type];
    (*table)[type] =
        [](const word& name, const Time& time, const dictionary& dict)
    {
        return autoPtr<functionObject>(
            new Wrapper(stock(name, time, dict), time, dict));
    };
}

} // namespace Foam

#endif

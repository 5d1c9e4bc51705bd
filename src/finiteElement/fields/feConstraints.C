// SPDX-License-Identifier: GPL-3.0-or-later

#include "feConstraints.H"

Foam::Map<Foam::tensor> Foam::feConstraints::transforms(
    const feSpace& space) const
{
    Map<tensor> result(space.rotations());
    forAll(slidingNodes_, i)
    {
        result.set(
            slidingNodes_[i],
            projectors_[i] & space.rotation(slidingNodes_[i]));
    }
    return result;
}

void Foam::feConstraints::project(feField& field) const
{
    for (const label node : nodes_)
    {
        std::fill_n(field.at(node), field.nComponents(), scalar(0));
    }
    forAll(slidingNodes_, i)
    {
        field.transform(slidingNodes_[i], projectors_[i]);
    }
}

void Foam::feConstraints::impose(const feField& values, feField& field) const
{
    project(field);
    for (const label node : nodes_)
    {
        std::copy_n(values.at(node), values.nComponents(), field.at(node));
    }
}

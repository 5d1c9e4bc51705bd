// SPDX-License-Identifier: GPL-3.0-or-later
//
// Has a function called whenever an feMesh has moved. An object that keeps
// anything of the geometry holds one as its last member:
//
//     meshFollower follower_{mesh, [this] { findWeights(); }};
//
// They are called in the order of their making, so all that an object was made
// from is up to date before it. On a mesh that cannot move, nothing is kept.

#ifndef meshFollower_H
#define meshFollower_H

#include "feMesh.H"

namespace Foam
{

class meshFollower
{
    //- The mesh holds it weakly, so either may go first
    std::shared_ptr<std::function<void()>> follow_;

public:
    template<class Function>
    meshFollower(const feMesh& mesh, const Function& follow)
    {
        if (mesh.moves())
        {
            follow_ = std::make_shared<std::function<void()>>(follow);
            mesh.followers_.emplace_back(follow_);
        }
    }

    meshFollower(const meshFollower&) = delete;
    void operator=(const meshFollower&) = delete;
};

} // namespace Foam

#endif

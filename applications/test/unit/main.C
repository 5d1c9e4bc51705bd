// SPDX-License-Identifier: GPL-3.0-or-later
//
// The unit tests of the libraries.

#include <gtest/gtest.h>

#include "error.H"
#include "orgFiles.H"
#include "petscSession.H"

int main(int argc, char* argv[])
{
    testing::InitGoogleTest(&argc, argv);

    Foam::readOrgFiles();
    const Foam::petscSession petsc;

    Foam::messageStream::level = 0;

    return RUN_ALL_TESTS();
}

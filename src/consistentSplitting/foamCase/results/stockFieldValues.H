// SPDX-License-Identifier: GPL-3.0-or-later
//
// Makes the stock surfaceFieldValue and volFieldValue give the elements'
// integrals. They multiply a face's mean by its flux, or square a cell's mean.
// So while one of them writes, it is lent face or cell values that are moved
// just so far that its own formula gives the true result.

#ifndef stockFieldValues_H
#define stockFieldValues_H

namespace Foam
{

class Time;

//- For the function objects that are made from now on
void closeStockFieldValues();

} // namespace Foam

#endif

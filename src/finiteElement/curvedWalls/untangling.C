// SPDX-License-Identifier: GPL-3.0-or-later

#include "untangling.H"

#include "nodeFreedom.H"
#include "quadratureRule.H"
#include "rankMessages.H"

namespace Foam
{
namespace
{

//- Shares of the Jacobian that an element has without the bulges
struct shareRange
{
    scalar low;
    scalar high;

    bool holds(const shareRange& other) const
    {
        return low <= other.low && other.high <= high;
    }
};

//- What an element must keep, and what it asks for if it does not
struct shareRule
{
    shareRange allowed;
    shareRange wanted;
};

constexpr shareRule unfolded{{0.2, VGREAT}, {0.5, VGREAT}};

//- For one that is thinner than its bulge, once it has been far from that. With
//  the first rule alone, a narrow gap of triangles passes 13% too little.
constexpr shareRule rigid{{0.95, 1.05}, {1, 1}};
constexpr shareRange nearRigid{0.2, 5};

//- Over the largest face, at the element's centre
scalar leastHeight(const feMesh& mesh, const label e)
{
    const referenceCell& cell = mesh.reference(e);
    const tensor jacobian = mesh.map(e, cell.centre()).jacobian;

    scalar least = GREAT;
    forAll(cell.faces, face)
    {
        const vector area = cof(jacobian).T() & cell.normal(face);
        least = min(least, mag(det(jacobian)) / mag(area));
    }
    return least;
}

//- Pass a distance on from node to node, less the height of each element
void spreadReach(feScalarField& reach)
{
    const feSpace& space = reach.space();
    for (bool changed = true; changed; changed = onAnyRank(changed))
    {
        reach.maxShares();
        changed = false;
        for (const label e : space.mesh().sweep())
        {
            scalar left = 0;
            for (const label node : space.nodes(e))
            {
                left = max(left, reach[node]);
            }
            left -= left > 0 ? leastHeight(space.mesh(), e) : 0;

            for (const label node : space.nodes(e))
            {
                changed = changed || left > reach[node];
                reach[node] = max(reach[node], left);
            }
        }
    }
}

class untangler
{
    feVectorField& bulges_;
    const feSpace& space_;
    const feMesh& mesh_;
    std::vector<shapeTables> checks_;

    //- The nodes that have moved since their elements were looked at
    bitSet moved_;

    //- The elements that fold, or nearly
    bitSet poor_;

    //- Those that have been examined, and their Jacobians without the bulges
    bitSet looked_;
    Map<List<tensor>> unmoved_;

    //- Those that are to move as a whole, while that is tried for
    bitSet rigid_;
    bool triesRigid_ = false;

    //- Return the shares that an element has. Add up the squares of what they
    //  miss, and for each node the direction that gains.
    shareRange examine(
        const label e,
        const shareRange& wanted,
        scalar& lack,
        vectorList& gains)
    {
        const shapeTables& at = checks_[mesh_.reference(e).shape];
        const shapeTable& shapes = at.ofOrder(space_.order());
        const SubList<label> nodes = space_.nodes(e);
        vectorList own(nodes.size());
        forAll(own, i)
        {
            own[i] = bulges_.get(nodes[i]);
        }

        // An element that is looked at twice will be so again and again
        List<tensor> fresh;
        List<tensor>& unmoved = looked_.set(e) ? fresh : unmoved_(e);
        for (label q = unmoved.size(); q < at.nPoints(); ++q)
        {
            unmoved.resize(at.nPoints());
            unmoved[q] = mesh_.map(e, at, q).jacobian;
        }

        shareRange found{GREAT, -GREAT};
        lack = 0;
        gains = vectorList(nodes.size(), Zero);
        for (label q = 0; q < at.nPoints(); ++q)
        {
            tensor jacobian = unmoved[q];
            const scalar before = det(jacobian);
            forAll(own, i)
            {
                jacobian += shapes[q][i].gradient * own[i];
            }

            const scalar share = det(jacobian) / before;
            found = {min(found.low, share), max(found.high, share)};
            const scalar miss =
                std::clamp(share, wanted.low, wanted.high) - share;
            if (miss != 0)
            {
                lack += sqr(miss);
                const tensor slope = miss / before * cof(jacobian);
                forAll(own, i)
                {
                    gains[i] += shapes[q][i].gradient & slope;
                }
            }
        }
        return found;
    }

    void followMasters()
    {
        const labelList& nodes = space_.hanging().nodes();
        vectorField before(nodes.size());
        forAll(nodes, i)
        {
            before[i] = bulges_.get(nodes[i]);
        }
        bulges_.conform();
        forAll(nodes, i)
        {
            if (magSqr(bulges_.get(nodes[i]) - before[i]) > 0)
            {
                moved_.set(nodes[i]);
            }
        }
    }

    //- Call visit(e, lack, gains) for the poor elements, and count them
    template<class Visitor>
    label forAllPoor(const Visitor& visit)
    {
        followMasters();
        scalar lack = 0;
        vectorList gains;
        for (const label e : mesh_.sweep())
        {
            const SubList<label> nodes = space_.nodes(e);
            if (poor_.test(e)
                || std::any_of(
                    nodes.begin(),
                    nodes.end(),
                    [this](const label node) { return moved_.test(node); }))
            {
                const shareRule& rule = rigid_.test(e) ? rigid : unfolded;
                const shareRange found = examine(e, rule.wanted, lack, gains);
                poor_.set(e, !rule.allowed.holds(found));
                if (triesRigid_ && !rigid_.test(e) && !nearRigid.holds(found)
                    && leastHeight(mesh_, e) < largestIn(e))
                {
                    rigid_.set(e);
                    poor_.set(e);
                }
                if (poor_.test(e))
                {
                    visit(e, lack, gains);
                }
            }
        }
        moved_.reset();
        return label(sumOverRanks(scalar(poor_.count())));
    }

    scalar largestIn(const label e) const
    {
        scalar largest = 0;
        for (const label node : space_.nodes(e))
        {
            largest = max(largest, mag(bulges_.get(node)));
        }
        return largest;
    }

public:
    explicit untangler(feVectorField& bulges)
        : bulges_(bulges), space_(bulges.space()), mesh_(space_.mesh()),
          checks_(forEachShape(
              [k = space_.order()](const referenceCell& cell)
              {
                  pointField points =
                      lagrangeElement::of(cell, k).nodePositions();
                  points.append(
                      quadratureRule::onCell(cell, k == 2 ? 5 : 2 * k).points);

                  // Those leave the tip of a cone room to fold
                  if (!cell.isBox())
                  {
                      points.append(
                          quadratureRule::onCell(cell, 2 * k + 2).points);
                  }
                  return shapeTables(cell, points);
              }))
    {
        for (label node = 0; node < space_.nNodes(); ++node)
        {
            moved_.set(node, magSqr(bulges.get(node)) > 0);
        }
    }

    label nPoor()
    {
        return forAllPoor([](label, scalar, const vectorList&) {});
    }

    void noteMoved(const bitSet& nodes)
    {
        moved_ |= nodes;
    }

    //- While this is on, thin elements try to move as a whole
    void tryRigid(const bool on)
    {
        triesRigid_ = on;
        poor_ |= rigid_;
        rigid_.reset();
    }

    //- Make moves until none is needed, up to some number. Returns their nodes.
    bitSet settle(const nodeFreedom& freedom, const label most)
    {
        bitSet pushed;
        for (label n = 0; n < most && push(freedom); ++n)
        {
            pushed |= moved_;
        }
        return pushed;
    }

    //- Returns false if no move was needed
    bool push(const nodeFreedom& freedom)
    {
        feVectorField total(space_);
        feScalarField count(space_);
        const label n = forAllPoor(
            [&](const label e, const scalar lack, const vectorList& gains)
            {
                const SubList<label> nodes = space_.nodes(e);
                vectorField moves(nodes.size());
                scalar gain = ROOTVSMALL;
                forAll(nodes, i)
                {
                    moves[i] = freedom[nodes[i]] & gains[i];
                    gain += moves[i] & gains[i];
                }

                // An element that cannot be mended must not throw its nodes far
                const scalar factor =
                    min(lack / gain,
                        0.5 * largestIn(e) / (max(mag(moves)) + ROOTVSMALL));
                forAll(nodes, i)
                {
                    total.put(
                        nodes[i], total.get(nodes[i]) + factor * moves[i]);
                    ++count[nodes[i]];
                }
            });

        total.sumShares();
        count.sumShares();
        forAll(count, node)
        {
            if (count[node] > 0)
            {
                bulges_.put(
                    node, bulges_.get(node) + total.get(node) / count[node]);
                moved_.set(node);
            }
        }
        return n > 0;
    }

    //- Keep a share of the bulges within some multiple of a poor element's
    void giveWay(const scalar share, const scalar multiple)
    {
        feScalarField reach(space_);
        for (const label e : poor_)
        {
            const scalar own = multiple * largestIn(e);
            for (const label node : space_.nodes(e))
            {
                reach[node] = max(reach[node], own);
            }
        }
        spreadReach(reach);
        forAll(reach, node)
        {
            if (reach[node] > 0)
            {
                bulges_.put(node, share * bulges_.get(node));
                moved_.set(node);
            }
        }
    }
};

//- Returns the number of curved elements
label addBulges(feMesh& mesh, const feVectorField& bulges)
{
    label nCurved = 0;
    for (label e = 0; e < mesh.nElements(); ++e)
    {
        const SubList<label> nodes = bulges.space().nodes(e);
        vectorField bulge(nodes.size());
        forAll(nodes, i)
        {
            bulge[i] = bulges.get(nodes[i])
                + (mesh.isCurved(e) ? mesh.bulge(e)[i] : vector::zero);
        }
        if (max(magSqr(bulge)) > 0)
        {
            mesh.setBulge(e, bulge);
            ++nCurved;
        }
    }
    return label(sumOverRanks(scalar(nCurved)));
}

} // namespace
} // namespace Foam

Foam::label Foam::bendElements(
    feMesh& mesh, feVectorField& bulges, surfaceFit* fit)
{
    // The worst cells from snappyHexMesh need under 200
    constexpr label mostPushes = 500;

    // A gap of this many bulges changes by under 2% if only one of its walls
    // loses a fifth. The distance from a surface is reported, and needs no such
    // care.
    constexpr scalar narrowGap = 12;
    constexpr scalar kept = 0.8;

    // By then a thousandth is left
    constexpr int mostRounds = 30;

    untangler elements(bulges);
    if (elements.nPoor() > 0)
    {
        const nodeFreedom freedom(bulges, fit);
        elements.tryRigid(true);
        const bitSet pushed = elements.settle(freedom, mostPushes);
        elements.tryRigid(false);
        if (fit != nullptr)
        {
            fit->restore(pushed);
            elements.noteMoved(pushed);
        }
        elements.settle(freedom, mostPushes);

        for (int round = 0; elements.nPoor() > 0; ++round)
        {
            const bool hasHope = round < mostRounds;
            elements.giveWay(
                hasHope ? kept : 0, fit != nullptr ? 1 : narrowGap);
            elements.settle(freedom, hasHope ? mostPushes / mostRounds : 0);
        }
    }
    return addBulges(mesh, bulges);
}

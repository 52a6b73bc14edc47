#pragma once

#include <deque>
#include <vector>

#include "core/continuation/periodic/cycle_starts.h"

namespace phasescope::continuation {

/// Changes in the parameter under this fraction of its scale may be errors of the mesh.
inline constexpr double kFlat = 1e-6;

/// A branch of cycles, in and out of the box.
struct CycleTrace {
    Face face;
    std::vector<CycleRecord> records;
    BranchEnd first = BranchEnd::MetBranch;
    BranchEnd last = BranchEnd::Unfinished;
};

struct CyclePoint {
    SpecialPoint facts;
    bool inBox = false;
};

/// All the branches of cycles that have been met so far.
class CycleBranches {
public:
    CycleBranches(SweptField& field, SteadyBranches& steady, DiagramOptions options, Budget& budget);

    /// Follows the cycles born at each Hopf point that no branch has yet started or ended at.
    void followHopfPoints();
    /// Follows the branch through a cycle. Whether it is a new one.
    bool seed(const Cycle& cycle, double parameter);

    const std::deque<CycleTrace>& traces() const { return traces_; }
    /// The special points of cycles, and those of equilibria with what the cycles add to them.
    std::vector<CyclePoint> allPoints() const;
    /// The parts that meet the box.
    std::vector<CycleBranch> visible() const;

private:
    class Walk;
    struct Doubling {
        CycleStart start;
        CycleRecord origin;
        int depth;
    };
    /// What the cycles have shown about a special point of equilibria.
    struct Note {
        bool visited = false;
        bool onCycle = false;
        Side side = Side::Neither;
    };

    Note& noteOn(std::size_t steadyPoint);
    bool isKnown(const CycleVertex& cycle) const;
    void keep(CycleTrace trace);
    void followDoublings();
    void joinEnds();
    void labelUnclearFolds(const std::vector<CycleRecord>& records, double error);

    SweptField& field_;
    const Window& window_;
    SteadyBranches& steady_;
    DiagramOptions options_;
    Budget& budget_;
    std::deque<CycleTrace> traces_;
    std::vector<CyclePoint> points_;
    std::vector<Note> notes_;
    std::deque<Doubling> doublings_;
    std::size_t doubledCount_ = 0;
    std::vector<CycleRecord> junctions_;  ///< each period doubling, as a cycle that goes round twice
};

/// Whether a cycle lies on the branch between two others, as far as periods and extremes can tell.
bool cycleBetween(const CycleVertex& from, const CycleVertex& to, const CycleVertex& cycle);

/// A Hopf point as a cycle of no size.
CycleRecord recordAtHopf(const Window& window, const SteadyPoint& hopf);

}  // namespace phasescope::continuation

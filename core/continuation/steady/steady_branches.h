#pragma once

#include <deque>
#include <vector>

#include "core/analysis/equilibrium.h"
#include "core/continuation/steady/steady_equations.h"

namespace phasescope::continuation {

/// A branch of equilibria, in and out of the box.
struct SteadyBranch {
    Face face;
    Trace trace;
    std::vector<Stability> stability;  ///< from each station to the next

    bool attracts(std::size_t segment) const { return stability[segment] == Stability::AsymptoticallyStable; }
};

/// A special point of equilibria, in or out of the box, with what it takes to continue it further.
struct SteadyPoint {
    SpecialPoint facts;
    Vector point;
    Face face;
    std::optional<Index> invader;  ///< the pinned variable whose invasion rate vanishes, if that is the cause
};

/// All the branches of equilibria that have been met so far.
class SteadyBranches {
public:
    SteadyBranches(SweptField& field, bool coarse, Budget& budget);

    /// Seeds at a number of values of the parameter, and by descent from points spread over the window.
    void search(double current);
    /// Follows the branch through an equilibrium, and those that it crosses. Whether it is a new one.
    bool seed(const State& state, double parameter);

    const std::deque<SteadyBranch>& branches() const { return branches_; }
    const std::vector<SteadyPoint>& points() const { return points_; }
    /// The parts inside the box.
    std::vector<Branch> visible() const;

private:
    bool isKnown(const Face& face, const Vector& point);
    void follow(const Face& face, const Vector& point);
    void record(SteadyPoint point);
    void descend(std::size_t starts);

    SweptField& field_;
    const Window& window_;
    bool coarse_;
    Budget& budget_;
    std::deque<SteadyBranch> branches_;
    std::vector<SteadyPoint> points_;
    std::vector<Vector> waiting_;
};

}  // namespace phasescope::continuation

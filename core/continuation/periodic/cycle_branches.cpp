#include "core/continuation/periodic/cycle_branches.h"

#include <algorithm>
#include <cmath>

#include "core/continuation/periodic/cycle_walk.h"
#include "core/continuation/steady/steady_labels.h"

namespace phasescope::continuation {
namespace {

constexpr std::size_t kMaxCycleBranches = 16;
constexpr std::size_t kMaxDoubledBranches = 5;  // a chaotic model has no end of them

}  // namespace

bool cycleBetween(const CycleVertex& from, const CycleVertex& to, const CycleVertex& cycle) {
    const auto within = [](double a, double b, double value, double slack) {
        const double margin = 0.25 * std::abs(a - b) + slack;
        return std::min(a, b) - margin <= value && value <= std::max(a, b) + margin;
    };
    bool between = (cycle.parameter - from.parameter) * (cycle.parameter - to.parameter) <= 0 &&
                   within(from.period, to.period, cycle.period, 3e-3 * cycle.period);
    for (std::size_t i = 0; between && i < cycle.min.size(); ++i) {
        const double slack = 1e-2 * (cycle.max[i] - cycle.min[i]) + 1e-6 * std::abs(cycle.max[i]);
        between = within(from.min[i], to.min[i], cycle.min[i], slack) &&
                  within(from.max[i], to.max[i], cycle.max[i], slack);
    }
    return between;
}

CycleRecord recordAtHopf(const Window& window, const SteadyPoint& hopf) {
    const SpecialPoint& facts = hopf.facts;
    return {.vertex = {facts.parameter, *facts.period, facts.state, facts.state},
            .inBox = window.contains(hopf.point),
            .event = true};
}

CycleBranches::CycleBranches(SweptField& field, SteadyBranches& steady, DiagramOptions options,
                             Budget& budget)
    : field_(field), window_(field.window()), steady_(steady), options_(std::move(options)), budget_(budget) {
    const Range& range = window_.range(window_.dimension());
    options_.marks.insert(options_.marks.end(), {range.low, range.high});
}

CycleBranches::Note& CycleBranches::noteOn(std::size_t steadyPoint) {
    notes_.resize(steady_.points().size());
    return notes_[steadyPoint];
}

void CycleBranches::followHopfPoints() {
    for (std::size_t k = 0; k < steady_.points().size() && !budget_.exhausted(); ++k) {
        const SteadyPoint hopf = steady_.points()[k];
        if (hopf.facts.type != Bifurcation::Hopf || std::exchange(noteOn(k).visited, true)) {
            continue;
        }
        const CycleRecord origin = recordAtHopf(window_, hopf);
        std::optional<CycleStart> start = startAtHopf(field_, hopf, options_);
        if (!start) {
            if (hopf.facts.criticality != Criticality::Degenerate) {
                keep({hopf.face, {origin, origin}});  // there are cycles, so their branch is unfinished
            }
            continue;
        }
        noteOn(k).side = sideOf(parameterOf(start->second) - hopf.facts.parameter);
        keep(Walk(*this, std::move(*start), 0).run(origin));
        followDoublings();
    }
}

void CycleBranches::followDoublings() {
    while (!doublings_.empty() && doubledCount_ < kMaxDoubledBranches && !budget_.exhausted()) {
        Doubling doubling = std::move(doublings_.front());
        doublings_.pop_front();
        const auto endsHere = [&](const CycleTrace& trace) {
            const auto isOrigin = [&](const CycleRecord& end) {
                return end.vertex.period == doubling.origin.vertex.period;
            };
            return isOrigin(trace.records.front()) || isOrigin(trace.records.back());
        };
        if (std::ranges::none_of(traces_, endsHere)) {
            ++doubledCount_;
            keep(Walk(*this, std::move(doubling.start), doubling.depth).run(doubling.origin));
        }
    }
}

bool CycleBranches::seed(const Cycle& cycle, double parameter) {
    if (traces_.size() >= kMaxCycleBranches || isKnown({parameter, cycle.period, cycle.min, cycle.max}) ||
        isKnown({parameter, cycle.period / 2, cycle.min, cycle.max})) {
        return false;
    }
    std::optional<CycleStart> start = startAtCycle(field_, cycle, parameter, options_);
    if (!start) {
        return false;
    }
    CycleTrace trace = Walk(*this, *start, 1).run(std::nullopt);
    trace.first = BranchEnd::Closed;
    if (trace.last != BranchEnd::Closed) {
        start->second.tangent *= -1;
        const CycleTrace behind = Walk(*this, std::move(*start), 1).run(std::nullopt);
        trace.records.insert(trace.records.begin(), behind.records.rbegin(), behind.records.rend() - 1);
        trace.first = behind.last;
    }
    const std::size_t before = traces_.size();
    keep(std::move(trace));
    followDoublings();
    return traces_.size() > before;
}

bool CycleBranches::isKnown(const CycleVertex& cycle) const {
    return std::ranges::any_of(traces_, [&](const CycleTrace& trace) {
        return std::ranges::adjacent_find(trace.records, [&](const CycleRecord& a, const CycleRecord& b) {
                   return cycleBetween(a.vertex, b.vertex, cycle);
               }) != trace.records.end();
    });
}

void CycleBranches::keep(CycleTrace trace) {
    std::vector<CycleRecord>& records = trace.records;
    if (records.size() < 2) {
        return;
    }
    // Backward, so that cycles too small for their multiplier to be told from 1 take after the larger ones.
    std::optional<bool> stable;
    for (std::size_t i = records.size() - 1; i-- > 0;) {
        const double a = records[i].growth;
        const double b = records[i + 1].growth;
        if (const double growth = std::abs(a) > std::abs(b) ? a : b; growth != 0) {
            for (std::size_t later = i + 1; !stable && later < records.size(); ++later) {
                records[later].vertex.stable = growth < 0;
            }
            stable = growth < 0;
        }
        records[i].vertex.stable = stable.value_or(false);
    }
    labelUnclearFolds(records, 3 * kFlat);
    if (window_.dimension() == 2) {
        labelUnclearFolds(records, 5e-4);  // corners in the equations make the errors larger
    }
    traces_.push_back(std::move(trace));
    joinEnds();
}

/// Along a canard the parameter stands still to within its error, and multipliers leap. There is a fold if
/// the branch comes out on the side where it went in, with the other stability.
void CycleBranches::labelUnclearFolds(const std::vector<CycleRecord>& records, double error) {
    for (std::size_t i = 1; i + 1 < records.size(); ++i) {
        const CycleVertex& here = records[i].vertex;
        if (here.stable == records[i - 1].vertex.stable) {
            continue;
        }
        const double noise = error * window_.scale(window_.dimension(), here.parameter);
        const auto apart = [&](const CycleRecord& other) {
            return std::abs(other.vertex.parameter - here.parameter) > noise;
        };
        const auto before = std::find_if(std::make_reverse_iterator(records.begin() + static_cast<Index>(i)),
                                         records.rend(), apart);
        const auto after = std::find_if(records.begin() + static_cast<Index>(i), records.end(), apart);
        const auto named = [&](const CyclePoint& point) {
            return std::abs(point.facts.parameter - here.parameter) <= noise;
        };
        if (before != records.rend() && after != records.end() &&
            before->vertex.stable != std::prev(after)->vertex.stable &&
            (before->vertex.parameter < here.parameter) == (after->vertex.parameter < here.parameter) &&
            std::ranges::none_of(points_, named)) {
            points_.push_back({{.type = Bifurcation::CycleFold,
                                .parameter = here.parameter,
                                .state = here.max,
                                .period = here.period,
                                .side = sideOf(after->vertex.parameter - here.parameter),
                                .involvesStable = true},
                               records[i].inBox});
        }
    }
}

/// A doubled cycle stops just short of the simple one, whose branch may only be followed later.
void CycleBranches::joinEnds() {
    const auto joined = [&](const CycleRecord& end) -> std::optional<CycleRecord> {
        const double scale = window_.scale(window_.dimension(), end.vertex.parameter);
        const auto gap = [&](const CycleRecord& junction) {
            return std::max(std::abs(junction.vertex.period / end.vertex.period - 1),
                            4 * std::abs(junction.vertex.parameter - end.vertex.parameter) / scale);
        };
        const auto nearest = std::ranges::min_element(junctions_, {}, gap);
        if (end.event || nearest == junctions_.end() || gap(*nearest) > 1e-2) {
            return std::nullopt;
        }
        CycleRecord record = *nearest;
        record.vertex.stable = end.vertex.stable;
        return record;
    };
    for (CycleTrace& trace : traces_) {
        if (const auto record =
                trace.first == BranchEnd::MetBranch ? joined(trace.records.front()) : std::nullopt) {
            trace.records.insert(trace.records.begin(), *record);
        }
        if (const auto record =
                trace.last == BranchEnd::MetBranch ? joined(trace.records.back()) : std::nullopt) {
            trace.records.push_back(*record);
        }
    }
}

std::vector<CyclePoint> CycleBranches::allPoints() const {
    std::vector<CyclePoint> all;
    for (std::size_t k = 0; k < steady_.points().size(); ++k) {
        const SteadyPoint& point = steady_.points()[k];
        all.push_back({point.facts, window_.contains(point.point)});
        if (k < notes_.size()) {
            SpecialPoint& facts = all.back().facts;
            facts.onCycle = notes_[k].onCycle;
            facts.side = facts.side == Side::Neither ? notes_[k].side : facts.side;
        }
    }
    // Mirror images in a symmetric model have their own states, so they are not the same point.
    for (const CyclePoint& point : points_) {
        const double scale = window_.scale(window_.dimension(), point.facts.parameter);
        const auto same = [&](const CyclePoint& other) {
            bool near = other.facts.type == point.facts.type &&
                        std::abs(other.facts.parameter - point.facts.parameter) < 1e-6 * scale;
            for (std::size_t i = 0; near && i < point.facts.state.size(); ++i) {
                near =
                    std::abs(other.facts.state[i] - point.facts.state[i]) < 1e-3 * window_.box()[i].width();
            }
            return near;
        };
        if (std::ranges::none_of(all, same)) {
            all.push_back(point);
        }
    }
    std::ranges::stable_sort(all, {}, [](const CyclePoint& point) { return point.facts.parameter; });
    return all;
}

std::vector<CycleBranch> CycleBranches::visible() const {
    std::vector<CycleBranch> result;
    const auto inRange = [&](const CycleRecord& record) {
        return window_.inRange(window_.dimension(), record.vertex.parameter);
    };
    const auto shown = [&](const CycleRecord& record) { return record.inBox && inRange(record); };
    const auto exitAt = [&](const CycleRecord& hidden) {
        return inRange(hidden) ? BranchEnd::LeftBox : BranchEnd::LeftRange;
    };
    for (const CycleTrace& trace : traces_) {
        const auto begin = trace.records.begin();
        const auto end = trace.records.end();
        for (auto from = std::find_if(begin, end, shown); from != end;) {
            const auto to = std::find_if_not(from, end, shown);
            const bool cut = trace.first == BranchEnd::Closed && (from != begin || to != end);
            CycleBranch branch{
                .first = from == begin ? (cut ? BranchEnd::MetBranch : trace.first) : exitAt(*(from - 1)),
                .last = to == end ? (cut ? BranchEnd::MetBranch : trace.last) : exitAt(*to)};
            for (auto record = from; record != to; ++record) {
                branch.vertices.push_back(record->vertex);
            }
            if (branch.vertices.size() > 1) {
                branch.vertices.back().stable = branch.vertices[branch.vertices.size() - 2].stable;
                result.push_back(std::move(branch));
            }
            from = std::find_if(to, end, shown);
        }
    }
    return result;
}

}  // namespace phasescope::continuation

#include "core/continuation/parameter_map.h"

namespace phasescope {

std::string_view nameOf(Bifurcation value) {
    switch (value) {
        case Bifurcation::Fold: return "fold";
        case Bifurcation::Transcritical: return "transcritical";
        case Bifurcation::Pitchfork: return "pitchfork";
        case Bifurcation::Hopf: return "hopf";
        case Bifurcation::CycleFold: return "cycle-fold";
        case Bifurcation::Homoclinic: return "homoclinic";
        case Bifurcation::Heteroclinic: return "heteroclinic";
        case Bifurcation::PeriodDoubling: return "period-doubling";
    }
    return {};
}

std::string_view nameOf(Criticality value) {
    switch (value) {
        case Criticality::Supercritical: return "supercritical";
        case Criticality::Subcritical: return "subcritical";
        case Criticality::Degenerate: return "degenerate";
    }
    return {};
}

std::string_view nameOf(RegimeKind value) {
    switch (value) {
        case RegimeKind::DiesOut: return "dies-out";
        case RegimeKind::Steady: return "steady";
        case RegimeKind::Cycles: return "cycles";
        case RegimeKind::SeveralAttractors: return "several-attractors";
        case RegimeKind::ClosedOrbits: return "closed-orbits";
        case RegimeKind::Unbounded: return "unbounded";
        case RegimeKind::Undetermined: return "undetermined";
    }
    return {};
}

std::string_view nameOf(BranchEnd value) {
    switch (value) {
        case BranchEnd::LeftRange: return "left-range";
        case BranchEnd::LeftBox: return "left-box";
        case BranchEnd::Closed: return "closed";
        case BranchEnd::MetBranch: return "met-branch";
        case BranchEnd::InfinitePeriod: return "infinite-period";
        case BranchEnd::Unfinished: return "unfinished";
    }
    return {};
}

std::string_view nameOf(MapPointType value) {
    switch (value) {
        case MapPointType::Cusp: return "cusp";
        case MapPointType::BogdanovTakens: return "bogdanov-takens";
        case MapPointType::Bautin: return "bautin";
    }
    return {};
}

}  // namespace phasescope

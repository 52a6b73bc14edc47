#pragma once

#include <cmath>

namespace phasescope {

struct BracketEnd {
    double at = 0;
    double value = 0;
};

/// Narrows a change of sign by the Illinois method, until a value is 0 or undefined, or the bracket is
/// narrower than `width`. Returns the last probe: at a pole or a jump, its value is not small.
template <typename Function>
BracketEnd narrowBracket(BracketEnd kept, BracketEnd last, double width, Function&& function) {
    if (kept.value == 0) {
        return kept;
    }
    for (int iteration = 0; iteration < 70 && last.value != 0 && std::isfinite(last.value); ++iteration) {
        const double share = iteration % 8 == 7 ? 0.5 : last.value / (last.value - kept.value);
        const double at = last.at + share * (kept.at - last.at);
        if (iteration > 0 && (at == last.at || std::abs(kept.at - last.at) < width)) {
            break;
        }
        const BracketEnd next{at, function(at)};
        if ((next.value < 0) == (last.value < 0)) {
            // Anderson and Björck's weight, which is nearly the secant method on a smooth function.
            const double weight = 1 - next.value / last.value;
            kept.value *= weight > 0.1 ? weight : 0.5;
        } else {
            kept = last;
        }
        last = next;
    }
    return last;
}

}  // namespace phasescope

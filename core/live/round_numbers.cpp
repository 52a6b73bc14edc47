#include "core/live/round_numbers.h"

#include <cmath>

#include "core/analysis/algebra/numbers.h"

namespace phasescope {

double roundStep(double size) {
    const double power = std::pow(10.0, std::floor(std::log10(size) + 1e-9));
    const double leading = size / power + 1e-9;
    return power * (leading >= 5 ? 5 : leading >= 2 ? 2 : 1);
}

double roundToStep(double value, double step) {
    const double rounded = std::round(value / step) * step + 0.0;  // adding 0 turns −0 into 0
    return std::isfinite(rounded) ? withDigits(rounded, 15) : value;
}

Range roundOutward(const Range& range) {
    const double step = roundStep(range.width() / 8);
    return {roundToStep(std::floor(range.low / step + 1e-9) * step, step),
            roundToStep(std::ceil(range.high / step - 1e-9) * step, step)};
}

}  // namespace phasescope

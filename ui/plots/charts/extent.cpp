#include "ui/plots/charts/extent.h"

namespace phasescope {

Range graphRange(const std::vector<Polyline>& graph, const Range& across) {
    constexpr int kProbes = 64;
    std::vector<double> values{0};
    for (const Polyline& line : graph) {
        double next = across.low;
        for (const auto& [x, y] : line) {
            if (x >= next) {
                values.push_back(y);
                next = x + across.width() / kProbes;
            }
        }
    }
    std::ranges::sort(values);
    const double low = values[values.size() / 8];
    const double high = values[values.size() - 1 - values.size() / 8];
    const Range bulk{std::min(0.0, std::max(values.front(), low - (high - low) / 2)),
                     std::max(0.0, std::min(values.back(), high + (high - low) / 2))};
    Extent extent;
    extent.include({bulk.low - 0.05 * bulk.width(), bulk.high + 0.12 * bulk.width()});
    return extent.rounded();
}

}  // namespace phasescope

#include "core/analysis/curves/lattice.h"

#include <algorithm>

#include "core/expression/evaluator.h"

namespace phasescope {

std::vector<double> valuesOnLattice(const Tape& tape, std::span<const double> parameters,
                                    std::span<const double> xs, std::span<const double> ys) {
    Evaluator<Lanes> evaluator(tape, parameters);
    std::vector<double> values(xs.size() * ys.size());
    std::array<Lanes, 2> point;
    for (std::size_t first = 0; first < xs.size(); first += Lanes::kCount) {
        const std::size_t count = std::min(Lanes::kCount, xs.size() - first);
        std::copy_n(&xs[first], count, point[0].values.begin());
        for (std::size_t row = 0; row < ys.size(); ++row) {
            point[1] = ys[row];
            std::copy_n(evaluator.value(0.0, point).values.begin(), count, &values[row * xs.size() + first]);
        }
    }
    return values;
}

}  // namespace phasescope

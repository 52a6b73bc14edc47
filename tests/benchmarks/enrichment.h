#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <span>
#include <vector>

#include <benchmark/benchmark.h>

#include "tests/support/models.h"

namespace phasescope {

/// The library's Rosenzweig–MacArthur model halfway through the drag of K: read from its text for us, and
/// compiled in for Odeint.
struct Enrichment {
    using Point = std::array<double, 2>;
    static constexpr double kTolerance = 1e-8;
    static constexpr double kReferenceTolerance = 1e-13;
    static constexpr double kFirstStep = 0.05;

    ModelPtr model = libraryModel("rosenzweig-macarthur");
    std::vector<double> parameters = parametersOf(*model, {{"K", 5}});

    auto compiledRates() const {
        const auto value = [&](const char* name) { return parameters[model->findParameter(name).value()]; };
        return [r = value("r"), capacity = value("K"), a = value("a"), b = value("b"), c = value("c"),
                d = value("d")](const Point& point, Point& rates, double) {
            const auto [x, y] = point;
            const double response = x / (b + x);
            rates = {r * x * (1 - x / capacity) - a * response * y, y * (c * response - d)};
        };
    }

    /// The centers of the cells of a grid over the view, one state after another.
    std::vector<double> grid(int columns, int rows) const {
        const auto center = [&](std::size_t variable, int cell, int count) {
            const Range& view = model->variables[variable].view;
            return view.low + view.width() * (cell + 0.5) / count;
        };
        std::vector<double> states;
        for (int cell = 0; cell < columns * rows; ++cell) {
            states.push_back(center(0, cell % columns, columns));
            states.push_back(center(1, cell / columns, rows));
        }
        return states;
    }
};

/// Both sides of a pair answer to one reference and one bound. The worst relative error is reported.
inline void checkAgreement(benchmark::State& state, std::span<const double> found,
                           std::span<const double> reference, double bound) {
    bool agrees = found.size() == reference.size();
    double worst = 0;
    for (std::size_t i = 0; i < std::min(found.size(), reference.size()); ++i) {
        const double error = std::abs(found[i] / reference[i] - 1);
        agrees = agrees && error <= bound;
        worst = std::max(worst, error);
    }
    state.counters["error"] = worst;
    if (!agrees) {
        state.SkipWithError("the results differ from the reference");
    }
}

}  // namespace phasescope

#pragma once

#include <cstdint>
#include <random>
#include <string>
#include <vector>

#include <gmock/gmock.h>

#include "core/analysis/equilibria.h"
#include "tests/support/models.h"

namespace phasescope {

/// A model, its parameter values and a box. A box that is too short repeats its last range.
struct System {
    System(const std::string& text, Box view, const std::vector<NamedValue>& changes = {})
        : owner(modelFrom(text)),
          model(*owner),
          parameters(parametersOf(model, changes)),
          box(std::move(view)) {
        box.resize(model.dimension(), box.back());
    }

    Equilibria equilibria() const { return findEquilibria(model, parameters, box); }

    ModelPtr owner;
    const Model& model;
    std::vector<double> parameters;
    Box box;
};

/// Rosenzweig and MacArthur's: predators invade at K = 1.5, and a cycle is born at K = 4.
inline System enrichment(double capacity, Box view = {{0, 9}, {0, 6}}) {
    return {"x'=x*(1-x/K)-x*y/(1+x)\ny'=y*(x/(1+x)-d)\nK=3\nd=0.6", std::move(view), {{"K", capacity}}};
}

/// r' = r·growth and θ' = 1, where `growth` is written in terms of q = r².
inline System radial(const std::string& growth) {
    return {"q=x^2+y^2\nx'=x*(" + growth + ")-y\ny'=y*(" + growth + ")+x", {{-2, 2}}};
}

inline auto isNear(const State& expected, double tolerance = 1e-9) {
    return testing::Pointwise(testing::DoubleNear(tolerance), expected);
}

/// The same numbers on every platform, which the standard distributions do not promise.
class Dice {
public:
    explicit Dice(std::uint32_t seed) : engine_(seed) {}
    double between(double low, double high) {
        return low + (high - low) * static_cast<double>(engine_()) / 4294967296.0;
    }
    int upTo(int count) { return static_cast<int>(between(0, count)); }

private:
    std::mt19937 engine_;
};

inline std::string literal(double value) {
    return "(" + plainText(value) + ")";
}

}  // namespace phasescope

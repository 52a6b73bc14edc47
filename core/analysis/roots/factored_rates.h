#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <vector>

#include "core/expression/tape.h"
#include "core/model/model.h"

namespace phasescope {

/// One factor of each rate. Every equilibrium is a root of some such system, and most are simple roots:
/// for predators and prey, the systems are the four ways of being present or absent.
using FactorChoice = std::vector<std::size_t>;

struct FactoredRates {
    Tape values;  ///< of all the factors
    Tape gradients;
    std::vector<std::optional<std::size_t>> variableOf;  ///< for each factor that is just a variable
    std::vector<FactorChoice> choices;
    bool exhaustive = true;  ///< otherwise there are too many choices, and these are a sample
};

FactoredRates factorRates(const Model& model, std::span<const double> parameters, const Box& box);

}  // namespace phasescope

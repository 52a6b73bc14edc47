#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "core/model/read_model.h"

namespace phasescope {

/// A function of the state, with a value for each of its parameters.
struct ScalarField {
    Graph graph;
    NodeId node = 0;
    std::vector<double> parameters;
};

/// An expression read against the model. Give `equilibrium` if it was read with
/// ExpressionOptions::equilibrium; without one, those coordinates are undefined.
ScalarField fieldOf(const Expression& expression, std::span<const double> parameters,
                    std::span<const double> equilibrium = {});

/// x' and x'/x.
ScalarField rateField(const Model& model, std::span<const double> parameters, std::size_t variable);
ScalarField perHeadField(const Model& model, std::span<const double> parameters, std::size_t variable);

/// dV/dt along the model's orbits, for a V made by one of the functions above.
ScalarField orbitalDerivative(const Model& model, ScalarField function);

/// The divergence of B·f, likewise.
ScalarField weightedDivergence(const Model& model, ScalarField weight);

/// One value for each of the states, which lie one after another as in an Orbit.
std::vector<double> valuesAlong(const ScalarField& field, std::span<const double> states,
                                std::size_t dimension);

}  // namespace phasescope

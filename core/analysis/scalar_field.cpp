#include "core/analysis/scalar_field.h"

#include "core/analysis/algebra/numbers.h"
#include "core/expression/calculus.h"

namespace phasescope {

ScalarField fieldOf(const Expression& expression, std::span<const double> parameters,
                    std::span<const double> equilibrium) {
    ScalarField field{expression.graph, expression.node, {parameters.begin(), parameters.end()}};
    field.parameters.insert(field.parameters.end(), equilibrium.begin(), equilibrium.end());
    field.parameters.resize(expression.names.parameters.size(), kNoValue);
    return field;
}

ScalarField rateField(const Model& model, std::span<const double> parameters, std::size_t variable) {
    return {model.graph, model.rates[variable], {parameters.begin(), parameters.end()}};
}

ScalarField perHeadField(const Model& model, std::span<const double> parameters, std::size_t variable) {
    ScalarField field = rateField(model, parameters, variable);
    field.node = model.variables[variable].population
                     ? model.reducedRates[variable]
                     : field.graph.divide(field.node, field.graph.variable(variable));
    return field;
}

ScalarField orbitalDerivative(const Model& model, ScalarField function) {
    Graph& graph = function.graph;
    NodeId sum = derivative(graph, function.node, graph.time());
    for (std::size_t i = 0; i < model.dimension(); ++i) {
        sum = graph.add(sum,
                        graph.multiply(derivative(graph, function.node, graph.variable(i)), model.rates[i]));
    }
    function.node = sum;
    return function;
}

ScalarField weightedDivergence(const Model& model, ScalarField weight) {
    Graph& graph = weight.graph;
    NodeId sum = graph.constant(0);
    for (std::size_t i = 0; i < model.dimension(); ++i) {
        const NodeId flux = graph.multiply(weight.node, model.rates[i]);
        sum = graph.add(sum, derivative(graph, flux, graph.variable(i)));
    }
    weight.node = sum;
    return weight;
}

std::vector<double> valuesAlong(const ScalarField& field, std::span<const double> states,
                                std::size_t dimension) {
    Evaluator<double> evaluator(Tape(field.graph, field.node), field.parameters);
    std::vector<double> values(states.size() / dimension);
    for (std::size_t k = 0; k < values.size(); ++k) {
        values[k] = evaluator.value(0, states.subspan(k * dimension, dimension));
    }
    return values;
}

}  // namespace phasescope

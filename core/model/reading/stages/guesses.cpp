#include "core/model/reading/stages/guesses.h"

#include <algorithm>
#include <cmath>

#include "core/expression/evaluator.h"

namespace phasescope::reading {
namespace {

/// The least round number that is not below `size`.
double roundUp(double size) {
    size = std::clamp(size, 1e-290, 1e290);
    const double exponent = std::floor(std::log10(size)) - 1;
    for (const double digits : {10, 15, 20, 30, 40, 50, 60, 80}) {
        const double round =
            exponent < 0 ? digits / std::pow(10, -exponent) : digits * std::pow(10, exponent);
        if (round >= size * (1 - 1e-9)) {
            return round;
        }
    }
    return std::pow(10, exponent + 2);
}

/// Learns the scale of the variables by moving one at a time and watching where the rates change sign.
class Probe {
public:
    explicit Probe(const Model& model)
        : model_(model), rates_(model.reducedRateTape, model.parameterValues()), values_(model.dimension()) {}

    /// For each rate, how far along the variable it changes sign, or 0. Of a few changes the last counts;
    /// of many, as with a sine, the second.
    std::vector<double> reaches(std::size_t variable, double direction) {
        State state = model_.initialState();
        std::vector<std::vector<double>> changes(state.size());
        std::vector<double> signs(state.size());
        const bool isLarge = model_.reducedRateTape.program().body.size() * state.size() > 50'000;
        const int perDecade = isLarge ? 1 : 8;
        for (int k = -8 * perDecade; k <= 12 * perDecade; ++k) {
            const double size = std::pow(10, (k - 0.5) / perDecade);
            state[variable] = direction * size;
            rates_.evaluate(model_.startTime, state, values_);
            for (std::size_t i = 0; i < state.size(); ++i) {
                if (values_[i] * signs[i] < 0) {
                    changes[i].push_back(size * std::pow(10, -0.5 / perDecade));
                }
                signs[i] = std::abs(values_[i]) > 0 ? std::copysign(1.0, values_[i]) : signs[i];
            }
        }
        std::vector<double> result(state.size());
        std::ranges::transform(changes, result.begin(), [](const std::vector<double>& places) {
            return places.size() > 4 ? places[1] : places.empty() ? 0 : places.back();
        });
        return result;
    }

    /// Whether no orbit seems to leave the positive orthant, as is the case with populations.
    bool keepsPositive() {
        for (std::size_t i = 0; i < values_.size(); ++i) {
            const Variable& variable = model_.variables[i];
            for (const double size : {1e-3, 0.7, 1e3}) {
                State state(values_.size(), size);
                state[i] = 0;
                rates_.evaluate(model_.startTime, state, values_);
                if (variable.initial < 0 ||
                    (values_[i] < 0 && !variable.population && !variable.heldAtZero)) {
                    return false;
                }
            }
        }
        return true;
    }

private:
    const Model& model_;
    Evaluator<double> rates_;
    std::vector<double> values_;
};

bool isLinearWithoutInput(const Model& model) {
    const std::vector<double> atOrigin =
        evaluate(model.rateTape, model.parameterValues(), State(model.dimension()));
    return std::ranges::none_of(model.jacobian,
                                [&](NodeId entry) { return model.graph.dependsOnVariables(entry); }) &&
           std::ranges::all_of(atOrigin, [](double rate) { return rate == 0; });
}

Range guessedView(const Model& model, std::size_t index, Probe& probe, bool positive) {
    double start = 0;
    for (const State& each : model.starts) {
        start = std::max(start, std::abs(each[index]));
        positive = positive && each[index] >= 0;
    }
    double reach = 0;
    for (const double direction : {1.0, -1.0}) {
        const std::vector<double> reaches = probe.reaches(index, direction);
        // With one variable, a negative equilibrium is part of the picture, except for a stock. Those are
        // written N or P, where an abstract variable is x.
        const Variable& first = model.variables[0];
        const bool stock =
            first.heldAtZero || (first.population && first.name[0] >= 'A' && first.name[0] <= 'Z');
        positive = positive && (direction > 0 || model.dimension() > 1 || reaches[0] == 0 || stock);
        for (std::size_t rate = 0; rate < reaches.size() && (direction > 0 || !positive); ++rate) {
            // A sign change far beyond the start says more about a weak coupling than about this variable.
            const bool telling = start == 0 || reaches[rate] < 100 * start || (rate == index && positive);
            reach = telling ? std::max(reach, reaches[rate]) : reach;
        }
    }
    const double margin = model.dimension() == 1 && positive ? 1.4 : 2;
    const double size = start + reach > 0 ? roundUp(std::max(1.4 * start, margin * reach)) : 2;
    return {positive ? 0 : -size, size};
}

}  // namespace

void guessRanges(Model& model) {
    for (Parameter& parameter : model.parameters) {
        if (!parameter.rangeGiven) {
            const double size = parameter.value == 0 ? 1
                                                     : std::max(roundUp(2.5 * std::abs(parameter.value)),
                                                                std::abs(parameter.value));
            parameter.range = {parameter.value > 0 ? 0 : -size, size};
        }
    }
    Probe probe(model);
    const bool positive = probe.keepsPositive() &&
                          !(isLinearWithoutInput(model) && (model.dimension() > 1 || model.starts.empty()));
    for (std::size_t i = 0; i < model.dimension(); ++i) {
        if (!model.variables[i].viewGiven) {
            model.variables[i].view = guessedView(model, i, probe, positive);
        }
    }
}

}  // namespace phasescope::reading

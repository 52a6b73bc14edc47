#include "core/integrate/model_traits.h"

#include <algorithm>
#include <array>
#include <cmath>

#include "core/expression/evaluator.h"

namespace phasescope {

std::vector<double> scalesFor(const Model& model, const StepOptions& options) {
    std::vector<double> scales = options.scales;
    for (std::size_t i = scales.size(); i < model.dimension(); ++i) {
        scales.push_back(model.variables[i].view.width());
    }
    return scales;
}

std::vector<bool> populationsInEffect(const Model& model, std::span<const double> parameters,
                                      std::span<const double> scales) {
    const std::size_t count = model.dimension();
    std::vector<bool> found(count);
    if (std::ranges::all_of(model.variables, &Variable::population)) {
        return found;
    }
    Evaluator<Interval> evaluator(model.rateTape, parameters);
    std::vector<Interval> rates(count);
    const Interval anything(-1e100, 1e100);
    for (std::size_t i = 0; i < count; ++i) {
        if (model.variables[i].population) {
            continue;
        }
        std::vector<Interval> box(count, anything);
        box[i] = 0.0;
        evaluator.evaluate(anything, box, rates);
        if (!rates[i].isPoint() || rates[i].low != 0) {
            continue;
        }
        // 1 − exp(−x) vanishes too, but rounding leaves nothing of it, and its bounds show that.
        constexpr double kUnremarkable = 0.37;
        std::ranges::transform(scales.first(count), box.begin(),
                               [](double scale) { return kUnremarkable * scale; });
        box[i] = 1e-30 * scales[i];
        evaluator.evaluate(kUnremarkable, box, rates);
        found[i] = !rates[i].isEmpty() && rates[i].width() < 1e-10 * rates[i].magnitude();
    }
    return found;
}

bool mayJump(const Model& model) {
    // Abs and Sqrt count because of x/|x|.
    constexpr std::array kJumps{Op::Heaviside, Op::Sign, Op::Floor, Op::Mod,
                                Op::Atan2,     Op::Not,  Op::Abs,   Op::Sqrt};
    return std::ranges::any_of(model.rateTape.program().body, [&](const Tape::Instruction& instruction) {
        return instruction.op >= Op::Less || std::ranges::count(kJumps, instruction.op) > 0;
    });
}

double longestStep(const Model& model, double duration) {
    if (model.autonomous) {
        return INFINITY;
    }
    return std::isfinite(duration) ? std::clamp(model.step, duration / 4000, duration / 200) : model.step;
}

bool hasEscaped(const StepOptions& options, std::span<const double> state) {
    for (std::size_t i = 0; options.escape && i < std::min(options.escape->size(), state.size()); ++i) {
        if (!(*options.escape)[i].contains(state[i])) {
            return true;
        }
    }
    return false;
}

bool allFinite(std::span<const double> values) {
    return std::ranges::all_of(values, [](double value) { return std::isfinite(value); });
}

}  // namespace phasescope

#pragma once

#include <span>
#include <vector>

#include "core/expression/interval.h"
#include "core/expression/lanes.h"
#include "core/expression/tape.h"
#include "core/expression/taylor.h"

namespace phasescope {

/// Runs a tape on double, Lanes, Interval or Taylor, without allocating. Use one for each thread.
/// An undefined value, 0/0 included, is NaN.
template <typename Number>
class Evaluator {
public:
    Evaluator(Tape tape, std::span<const double> parameters);

    void setParameters(std::span<const double> parameters);
    /// For parameters that are themselves intervals, series or lanes.
    void setVaryingParameters(std::span<const Number> parameters);

    /// Writes one value for each output of the tape.
    void evaluate(const Number& time, std::span<const Number> state, std::span<Number> outputs);

    /// For a tape of one output.
    Number value(const Number& time, std::span<const Number> state) {
        Number result{};
        evaluate(time, state, std::span(&result, 1));
        return result;
    }

    /// For a caller that runs the body of the tape itself, in a loop of its own.
    std::span<Number> registers() { return registers_; }

private:
    Tape tape_;
    std::vector<Number> registers_;
};

extern template class Evaluator<double>;
extern template class Evaluator<Lanes>;
extern template class Evaluator<Interval>;
extern template class Evaluator<Taylor>;

/// Every output at one point. It allocates, so keep an Evaluator for loops.
std::vector<double> evaluate(const Tape& tape, std::span<const double> parameters,
                             std::span<const double> state = {}, double time = 0);

/// The same under XPPAUT's rule, that 0/0 is 0; so is 0 times anything.
std::vector<double> evaluateLeniently(const Tape& tape, std::span<const double> parameters,
                                      std::span<const double> state, double time);

}  // namespace phasescope

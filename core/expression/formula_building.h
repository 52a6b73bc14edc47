#pragma once

#include <string>
#include <utility>
#include <vector>

#include "core/expression/formula.h"

namespace phasescope {

inline Formula numberFormula(double number) {
    return {.kind = Formula::Kind::Number, .number = number};
}

inline Formula nameFormula(std::string name) {
    return {.kind = Formula::Kind::Name, .text = std::move(name)};
}

/// Moves the operands in, where a braced list would copy whole trees.
template <typename... Operands>
Formula compound(Formula::Kind kind, std::string text, Operands... operands) {
    Formula result{.kind = kind, .text = std::move(text)};
    (result.operands.push_back(std::move(operands)), ...);
    return result;
}

inline Formula negated(Formula operand) {
    return compound(Formula::Kind::Negate, "", std::move(operand));
}

/// A Sum or a Product, or the operand itself if there is only one.
inline Formula chained(Formula::Kind kind, std::vector<Formula> operands) {
    if (operands.size() == 1) {
        return std::move(operands.front());
    }
    return {.kind = kind, .operands = std::move(operands)};
}

}  // namespace phasescope

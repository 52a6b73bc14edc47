#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

namespace phasescope {

/// What a node of an expression computes. Truth values are 0 and 1; anything but 0 counts as true.
enum class Op : std::uint8_t {
    // No operand
    Constant,
    Time,
    Variable,
    Parameter,
    // One operand
    Negate,
    Square,
    Exp,
    Log,
    Log10,
    Sqrt,
    Abs,
    Sin,
    Cos,
    Tan,
    Asin,
    Acos,
    Atan,
    Sinh,
    Cosh,
    Tanh,
    Heaviside,
    Sign,
    Floor,
    Erf,
    Erfc,
    LogGamma,
    Not,
    // Two operands
    Add,
    Subtract,
    Multiply,
    Divide,
    Power,
    Atan2,
    Mod,
    Min,
    Max,
    BesselJ,    ///< order, argument
    BesselY,    ///< order, argument
    Polygamma,  ///< order, argument: the derivatives of LogGamma
    Less,
    LessEqual,
    Equal,
    NotEqual,
    And,
    Or,
    // Three operands
    Select,  ///< condition, then, else; the branch not taken may be undefined
};

constexpr int operandCount(Op op) {
    return (op >= Op::Negate ? 1 : 0) + (op >= Op::Add ? 1 : 0) + (op >= Op::Select ? 1 : 0);
}

/// The built-in function with this lower-case name.
std::optional<Op> builtInFunction(std::string_view name);

/// The name of a built-in function, or the sign of a relation; empty for the other operations.
std::string_view nameOf(Op op);

/// The operation on plain numbers. NaN stands for "undefined" and spreads, through comparisons too.
double compute(Op op, double a, double b = 0, double c = 0);

}  // namespace phasescope

#pragma once

#include <string>
#include <vector>

namespace phasescope {

/// An expression as people read it: names are kept and nothing is expanded or reordered.
/// It holds no brackets; whoever prints it adds those that precedence needs.
struct Formula {
    enum class Kind {
        Number,       ///< `number`, never negative
        Name,         ///< `text`
        Negate,       ///< one operand
        Sum,          ///< two or more operands; a Negate among them is subtracted
        Product,      ///< two or more operands
        Quotient,     ///< numerator, denominator
        Power,        ///< base, exponent
        Call,         ///< the function `text`, built in or the user's, and its arguments
        Relation,     ///< two operands joined by `text`: < > <= >= == != & |
        Conditional,  ///< condition, then, else
    };

    Kind kind = Kind::Number;
    double number = 0;
    std::string text;  ///< UTF-8
    std::vector<Formula> operands;

    bool operator==(const Formula&) const = default;
};

}  // namespace phasescope

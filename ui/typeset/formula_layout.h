#pragma once

#include <string_view>

#include "core/expression/formula.h"
#include "ui/typeset/math_box.h"

namespace phasescope {

/// The formula as a textbook prints it, with the brackets that precedence needs and no others.
MathBox typesetFormula(const Formula& formula, double size);

/// `left = formula`. A sum wider than `width` continues on further lines.
MathBox typesetEquation(const MathBox& left, const Formula& formula, double size, double width);

/// d(variable)/dt as a fraction.
MathBox typesetDerivative(std::string_view variable, double size);

}  // namespace phasescope

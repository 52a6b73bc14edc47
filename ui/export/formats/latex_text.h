#pragma once

#include <QString>

#include "core/expression/formula.h"

namespace phasescope {

// These need the package amsmath and no other.

/// Marked-up text, for text mode. Whatever a user typed stays text.
QString latexText(const QString& marked);

/// Marked-up mathematics and numbers, for math mode.
QString latexMaths(const QString& marked);

/// For math mode, with the brackets that precedence needs.
QString latexFormula(const Formula& formula);

}  // namespace phasescope

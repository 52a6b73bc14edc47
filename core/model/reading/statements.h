#pragma once

#include "core/model/reading/outline.h"

namespace phasescope::reading {

/// The number of tokens, if there is no `=`.
std::size_t placeOfEquals(Tokens tokens);

/// Whether a left side makes its statement a differential equation.
bool startsWithDerivative(Tokens left);

/// Whether the line opens like "where r = 2" or "avec r = 2".
bool startsWithLinkWord(Tokens tokens);

/// Adds each `left = right` of a line.
void addStatements(Tokens tokens, std::vector<Statement>& statements);

}  // namespace phasescope::reading

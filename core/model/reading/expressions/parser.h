#pragma once

#include <vector>

#include "core/expression/formula.h"
#include "core/model/reading/expressions/word.h"
#include "core/model/reading/report.h"

namespace phasescope::reading {

/// One whole expression, from words that are not empty.
Formula parseExpression(std::vector<Word> words, Report& report);

}  // namespace phasescope::reading

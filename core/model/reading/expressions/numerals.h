#pragma once

#include <vector>

#include "core/model/reading/expressions/word.h"
#include "core/model/reading/report.h"

namespace phasescope::reading {

/// Makes one number of `2 000 000`, and of `0,5` wherever the comma cannot separate arguments.
std::vector<Word> joinNumerals(std::vector<Word> words, Report& report);

double valueOf(const Token& number);

}  // namespace phasescope::reading

#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "core/fit/data_table.h"

namespace phasescope::table {

inline bool isDigit(char character) {
    return character >= '0' && character <= '9';
}

std::string_view takeDigits(std::string_view& text);

/// Thousands may be grouped by spaces, apostrophes or the mark that is not the decimal one.
std::optional<double> numberIn(std::string_view text, DecimalMark mark);

/// A number as it is printed, made fit for numberIn(): 6,1e3 for 6,1 × 10³, and 13 for 13* or 13 (a).
std::string withoutTypography(std::string_view text);

}  // namespace phasescope::table

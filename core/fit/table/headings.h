#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/model/model.h"

namespace phasescope::table {

using WordList = std::vector<std::string>;

/// From the weakest to the strongest.
enum class Likeness { None, Partial, Meaning, Name };

struct VariableMatch {
    Likeness likeness = Likeness::None;
    std::size_t variable = 0;
};

/// What the title of a series says of it, in English, French or the model's own words.
class Headings {
public:
    explicit Headings(const Model& model);

    VariableMatch variable(std::string_view heading) const;
    /// `Name` for "t" or "time", `Meaning` for a unit such as "year", `Partial` for "census year".
    Likeness time(std::string_view heading) const;
    bool isKnown(std::string_view heading) const;
    /// The variables whose meaning is of a kind with the heading: the predators, for "lynx".
    std::vector<std::size_t> kin(std::string_view heading) const;
    bool countsInYears() const { return countsInYears_; }

private:
    const Model& model_;
    std::vector<std::vector<WordList>> meanings_;  ///< of each variable, in each language
    WordList timeUnits_;
    bool countsInYears_ = false;
};

/// "id", "row" and the like, or nothing at all.
bool isRowNumberHeading(std::string_view heading);

/// "Total", "sd", "ln(N)" and the like: what is computed from the observations.
bool isDerivedHeading(std::string_view heading);

/// "Total 1905–1939", "Mean", "Source: the park" and the like, in place of a time.
bool isSummaryLabel(std::string_view label);

}  // namespace phasescope::table

#pragma once

#include <functional>
#include <optional>

#include "core/analysis/algebra/numbers.h"
#include "core/analysis/scalar_field.h"
#include "core/analysis/signs/criterion_options.h"

namespace phasescope {

struct Cover {
    bool complete = false;
    std::optional<State> obstacle;  ///< where even a tiny box failed
};

/// Halves the box until `holds` accepts every part.
Cover coverBox(const Box& box, const CriterionOptions& options,
               const std::function<bool(const Intervals&)>& holds);

/// Proves that a function is negative in the box; or that it is never positive, unless `strict`.
/// At the `center`, if there is one, it is taken to be 0.
Cover proveNegative(const ScalarField& field, const Box& box, const std::optional<State>& center, bool strict,
                    const CriterionOptions& options);

/// Whether algebra alone shows it to be 0 everywhere.
bool cancelsOut(const ScalarField& field);

}  // namespace phasescope

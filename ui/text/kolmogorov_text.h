#pragma once

#include <QString>

#include "core/analysis/course/kolmogorov.h"

namespace phasescope {

/// ✓, ✗ or ?
QString truthMark(Truth truth);
QString truthMark(std::optional<bool> holds);

/// Says what f and g are.
QString kolmogorovForm(const Model& model);

/// One condition, what it means, and what was found.
QString kolmogorovLine(const KolmogorovCondition& condition, const KolmogorovResult& result,
                       const Model& model);

/// Whether the species coexist; without a result, that the model is not of the form.
QString kolmogorovConclusion(const std::optional<KolmogorovResult>& result);

}  // namespace phasescope

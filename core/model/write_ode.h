#pragma once

#include <optional>
#include <string>

#include "core/model/diagnostic.h"
#include "core/model/model.h"

namespace phasescope {

enum class OdeSolver { Adaptive, Euler, Heun, Rk4 };

struct OdeText {
    std::string text;                   ///< empty if there is a refusal
    std::optional<Diagnostic> refusal;  ///< what XPPAUT could not take
};

/// The model in the plain syntax that XPPAUT runs. Its `#:` comments let readModel() give the same model
/// back, but for the names that XPPAUT cannot take. The first start is the initial state.
OdeText writeOde(const Model& model, OdeSolver solver = OdeSolver::Adaptive);

}  // namespace phasescope

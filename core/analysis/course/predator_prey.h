#pragma once

#include <string>
#include <vector>

#include "core/model/diagnostic.h"

namespace phasescope {

enum class GrowthLaw { Malthus, Logistic, Allee, Typed };
enum class Response { Linear, Gause, HollingI, HollingII, HollingIII, Typed };
enum class Harvesting { None, ConstantCatch, EffortOnPrey, EffortOnBoth };

/// x' = x g(x) − y F(x) − catch, y' = y (γ F(x) − d) − catch.
struct PredatorPreyChoice {
    GrowthLaw growth = GrowthLaw::Logistic;
    Response response = Response::HollingII;
    Harvesting harvesting = Harvesting::None;
    std::string typedGrowth;    ///< g, the growth per head, in x; its new names become parameters
    std::string typedResponse;  ///< F, what one predator eats, in x and perhaps y

    bool operator==(const PredatorPreyChoice&) const = default;
};

struct PredatorPreyText {
    std::string text;  ///< in the model language; empty if a typed part has an error
    /// Their places are in the typed text.
    std::vector<Diagnostic> growthDiagnostics;
    std::vector<Diagnostic> responseDiagnostics;
};

PredatorPreyText buildPredatorPrey(const PredatorPreyChoice& choice);

/// The expression that a choice stands for, such as "r*(1 - x/K)": to show, or to start typing from.
/// Empty for Typed.
std::string formulaOf(GrowthLaw growth);
std::string formulaOf(Response response);

}  // namespace phasescope

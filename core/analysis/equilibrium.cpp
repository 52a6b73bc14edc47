#include "core/analysis/equilibrium.h"

#include "core/analysis/local/classify.h"

namespace phasescope {

Equilibrium classifyEquilibrium(const Model& model, std::span<const double> parameters, const Box& box,
                                const State& state) {
    Equations rates(model, parameters, box);
    return classify(model, rates, state);
}

std::string_view nameOf(EquilibriumType type) {
    switch (type) {
        case EquilibriumType::Sink: return "sink";
        case EquilibriumType::Source: return "source";
        case EquilibriumType::SemiStable: return "semi-stable";
        case EquilibriumType::Saddle: return "saddle";
        case EquilibriumType::SaddleFocus: return "saddle-focus";
        case EquilibriumType::StableNode: return "stable-node";
        case EquilibriumType::UnstableNode: return "unstable-node";
        case EquilibriumType::StableFocus: return "stable-focus";
        case EquilibriumType::UnstableFocus: return "unstable-focus";
        case EquilibriumType::StableStar: return "stable-star";
        case EquilibriumType::UnstableStar: return "unstable-star";
        case EquilibriumType::StableDegenerateNode: return "stable-degenerate-node";
        case EquilibriumType::UnstableDegenerateNode: return "unstable-degenerate-node";
        case EquilibriumType::Center: return "center";
        case EquilibriumType::WeakFocus: return "weak-focus";
        case EquilibriumType::NonHyperbolic: break;
    }
    return "non-hyperbolic";
}

std::string_view nameOf(Stability stability) {
    switch (stability) {
        case Stability::AsymptoticallyStable: return "asymptotically-stable";
        case Stability::Stable: return "stable";
        case Stability::Unstable: return "unstable";
        case Stability::Undetermined: break;
    }
    return "undetermined";
}

}  // namespace phasescope

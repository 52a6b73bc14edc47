#include "core/analysis/course/builder/parts.h"

namespace phasescope::builder {

Part partOf(GrowthLaw growth) {
    const Knob rate{"r", 1, "0.1 3", {"prey growth rate", "croissance des proies"}};
    const Knob capacity{"K", 4, "0.5 10", {"carrying capacity", "capacité de charge"}};
    const Knob threshold{"m", 1, "0.1 3", {"Allee threshold", "seuil d’Allee"}};
    switch (growth) {
        case GrowthLaw::Malthus:
            return {{"Malthusian growth", "Croissance malthusienne"}, "r", "r*x", {rate}};
        case GrowthLaw::Logistic:
            return {{"Logistic growth", "Croissance logistique"},
                    "r*(1 - x/K)",
                    "r*x*(1 - x/K)",
                    {capacity, rate}};
        case GrowthLaw::Allee:
            return {{"Allee effect", "Effet Allee"},
                    "r*(1 - x/K)*(x/m - 1)",
                    "r*x*(1 - x/K)*(x/m - 1)",
                    {capacity, threshold, rate}};
        case GrowthLaw::Typed: break;
    }
    return {{"Custom growth", "Croissance personnalisée"}};
}

Part partOf(Response response) {
    const auto attack = [](double value) {
        return Knob{"b", value, "0.1 2", {"attack rate", "taux d’attaque"}};
    };
    const auto saturating = [](double value) {
        return std::vector<Knob>{{"a", value, "0.2 5", {"maximum intake", "consommation maximale"}},
                                 {"b", value, "0.2 5", {"half-saturation density", "demi-saturation"}}};
    };
    const Knob power{"alpha", 0.5, "0.1 1", {"exponent", "exposant"}};
    const Knob corner{"xsat", 3.5, "0.5 5", {"saturation density", "densité de saturation"}};
    switch (response) {
        case Response::Linear:
            return {{"linear response", "réponse linéaire"}, "b*x", "b*x*y", {attack(0.5)}, "0.5*x"};
        case Response::Gause:
            return {{"Gause’s response", "réponse de Gause"},
                    "b*x^alpha",
                    "b*x^alpha*y",
                    {attack(0.7), power},
                    "0.7*x^0.5"};
        case Response::HollingI:
            return {{"Holling I", "Holling I"},
                    "b*min(x, xsat)",
                    "b*min(x, xsat)*y",
                    {attack(0.45), corner},
                    "0.45*min(x, 3.5)"};
        case Response::HollingII:
            return {
                {"Holling II", "Holling II"}, "a*x/(b + x)", "a*x*y/(b + x)", saturating(2), "2*x/(2 + x)"};
        case Response::HollingIII:
            return {{"Holling III", "Holling III"},
                    "a*x^2/(b^2 + x^2)",
                    "a*x^2*y/(b^2 + x^2)",
                    saturating(1.5),
                    "1.5*x^2/(1.5^2 + x^2)"};
        case Response::Typed: break;
    }
    return {{"custom response", "réponse personnalisée"}};
}

Part partOf(Harvesting harvesting) {
    const Knob effort{"E", 0.1, "0 1", {"fishing effort", "effort de pêche"}};
    switch (harvesting) {
        case Harvesting::ConstantCatch:
            return {{"constant catch", "prélèvement constant"},
                    "P",
                    "",
                    {{"P", 0.1, "0 1.2", {"catch", "prélèvement"}}}};
        case Harvesting::EffortOnPrey: return {{"prey fished", "pêche des proies"}, "E*x", "", {effort}};
        case Harvesting::EffortOnBoth:
            return {{"both fished", "pêche des deux espèces"}, "E*x", "E", {effort}};
        case Harvesting::None: break;
    }
    return {};
}

}  // namespace phasescope::builder

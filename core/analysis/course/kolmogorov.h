#pragma once

#include <array>
#include <optional>
#include <span>
#include <string_view>

#include "core/analysis/criteria.h"

namespace phasescope {

/// For x' = x f(x, y) and y' = y g(x, y), where the prey x is the model's first variable.
enum class KolmogorovRule {
    PredatorsHarmPrey,  ///< ∂f/∂y < 0
    PreyFeedPredators,  ///< ∂g/∂x > 0
    RarePreyGrow,       ///< f(0, 0) > 0
    HasA,               ///< some A > 0 has f(0, A) = 0
    HasB,               ///< some B > 0 has f(B, 0) = 0
    HasC,               ///< some C > 0 has g(C, 0) = 0
};

enum class Truth { Holds, Fails, Undetermined };

struct KolmogorovCondition {
    KolmogorovRule rule = KolmogorovRule::PredatorsHarmPrey;
    Truth truth = Truth::Undetermined;
    bool proved = false;           ///< by algebra or interval arithmetic, not by sampling
    std::optional<State> witness;  ///< where one of the first three fails, or one of the last three holds

    bool operator==(const KolmogorovCondition&) const = default;
};

struct KolmogorovResult {
    std::array<KolmogorovCondition, 6> conditions;  ///< in the order of KolmogorovRule
    std::optional<double> a;                        ///< the least of each, in the view or not
    std::optional<double> b;
    std::optional<double> c;
    /// True if C < B, false if the predators die out. Absent where the conditions do not decide.
    std::optional<bool> coexistence;
    Box box;  ///< where the two derivatives were judged: from the origin past the view, A, B and C

    bool operator==(const KolmogorovResult&) const = default;
};

/// Whether there are two variables, no t, and each rate is 0 when its own variable is.
bool hasKolmogorovForm(const Model& model, std::span<const double> parameters, const Box& view);

/// Nothing unless the model has that form.
std::optional<KolmogorovResult> checkKolmogorov(const Model& model, std::span<const double> parameters,
                                                const Box& view, const CriterionOptions& options = {});

/// The names that JSON uses: "df/dy<0", "holds".
std::string_view nameOf(KolmogorovRule rule);
std::string_view nameOf(Truth truth);

}  // namespace phasescope

#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <string_view>

#include "core/analysis/equilibria.h"
#include "core/analysis/scalar_field.h"
#include "core/analysis/signs/criterion_options.h"

namespace phasescope {

enum class LyapunovVerdict {
    Strict,     ///< V is least at the equilibrium, and dV/dt < 0 everywhere else in the box
    Weak,       ///< the same with dV/dt ≤ 0
    Conserved,  ///< dV/dt = 0, whether V has a minimum or not
    Fails,
};

enum class LyapunovFault {
    None,
    Increases,      ///< dV/dt > 0 at the witness
    NotDefinite,    ///< V is no larger at the witness than at the equilibrium
    Undefined,      ///< V or dV/dt has no value at the witness
    Constant,       ///< V does not depend on the state
    NoEquilibrium,  ///< the box holds none for V to be about
    NotAutonomous,
};

struct LyapunovResult {
    LyapunovVerdict verdict = LyapunovVerdict::Fails;
    bool proved = false;  ///< by algebra or interval arithmetic, not by sampling
    LyapunovFault fault = LyapunovFault::None;
    /// V − V(equilibrium) > 0 elsewhere in the box. With Conserved, that makes the equilibrium stable.
    bool definite = false;
    std::optional<std::size_t> equilibrium;  ///< the one that V is about, in Equilibria::points
    std::optional<State> witness;            ///< of the fault; for Weak, another point where dV/dt = 0
    ScalarField function;                    ///< V, for levelSets() and valuesAlong()
    ScalarField derivative;                  ///< dV/dt, for sampleValues()
};

/// Judges V over the box, about the `selected` equilibrium or else the one that suits it best.
/// See docs/methods/criteria.md.
LyapunovResult checkLyapunov(const Model& model, std::span<const double> parameters, const Box& box,
                             const Expression& function, const Equilibria& equilibria,
                             std::optional<std::size_t> selected = {}, const CriterionOptions& options = {});

enum class DulacVerdict { NoCycles, Inconclusive };

enum class DulacFault {
    None,
    ChangesSign,  ///< see the witnesses
    Vanishes,     ///< the divergence is 0 over a whole region
    NotSmooth,    ///< B·f has a pole, a jump or no value inside the box
    NotPlanar,    ///< the criterion is for two variables
    NotAutonomous,
};

struct DulacResult {
    DulacVerdict verdict = DulacVerdict::Inconclusive;
    bool proved = false;  ///< of NoCycles: by interval arithmetic, not by sampling
    DulacFault fault = DulacFault::None;
    int sign = 0;  ///< of the divergence, if it keeps one
    std::optional<State> positiveAt;
    std::optional<State> negativeAt;
    ScalarField divergence;  ///< of B·f, for sampleValues()
};

/// Whether B rules out closed orbits that lie wholly inside the box.
DulacResult checkDulac(const Model& model, std::span<const double> parameters, const Box& box,
                       const Expression& weight, const CriterionOptions& options = {});

/// The names that JSON uses: "strict", "no-cycles".
std::string_view nameOf(LyapunovVerdict verdict);
std::string_view nameOf(DulacVerdict verdict);

}  // namespace phasescope

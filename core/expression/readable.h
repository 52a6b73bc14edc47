#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/expression/formula.h"
#include "core/expression/graph.h"

namespace phasescope {

struct InputNames {
    std::vector<std::string> variables;
    std::vector<std::string> parameters;
    std::string time = "t";
};

/// A node as one would write it by hand, like terms and like factors gathered.
/// Nothing if the formula would be too long to read.
std::optional<Formula> readableFormula(const Graph& graph, NodeId node, const InputNames& names);

/// One line in the plain syntax that both Phasescope and XPPAUT read, such as "r*x*(1 - x/K)".
std::string plainText(const Formula& formula);

/// The shortest text that reads back as the same number, in every locale.
std::string plainText(double number);

}  // namespace phasescope

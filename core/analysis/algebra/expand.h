#pragma once

#include <optional>
#include <vector>

#include "core/expression/graph.h"

namespace phasescope {

/// Terms whose sum is `node` wherever that is defined: products multiplied out and like terms gathered,
/// without any rounding. What cancels on paper cancels here, which interval arithmetic alone could never
/// show. Nothing if there would be too many.
std::optional<std::vector<NodeId>> expandedTerms(Graph& graph, NodeId node);

}  // namespace phasescope

#pragma once

#include <cmath>

#include "core/expression/graph.h"

namespace phasescope {

/// node · base^exponent, written as a quotient if the exponent is negative.
inline NodeId timesPower(Graph& graph, NodeId node, NodeId base, double exponent) {
    const double size = std::abs(exponent);
    const NodeId power = size == 1 ? base : graph.apply(Op::Power, base, graph.constant(size));
    return graph.apply(exponent < 0 ? Op::Divide : Op::Multiply, node, power);
}

}  // namespace phasescope

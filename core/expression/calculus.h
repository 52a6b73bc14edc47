#pragma once

#include <optional>
#include <span>
#include <utility>
#include <vector>

#include "core/expression/graph.h"

namespace phasescope {

/// The derivative with respect to `input`: graph.time(), graph.variable(i) or graph.parameter(i).
/// At a corner or a jump it gives a one-sided value; Interval::regularity tells where that happens.
NodeId derivative(Graph& graph, NodeId node, NodeId input);

/// Row by row: the derivative of nodes[i] with respect to inputs[j] is at i * inputs.size() + j.
std::vector<NodeId> derivatives(Graph& graph, std::span<const NodeId> nodes, std::span<const NodeId> inputs);

/// `node` with the first of each pair replaced by the second, all at once.
NodeId substitute(Graph& graph, NodeId node, std::span<const std::pair<NodeId, NodeId>> replacements);

/// The g with node = input · g, if every term shows that factor and g has no pole at input = 0.
/// Neither √x nor x(1 − P/x) has the factor x.
std::optional<NodeId> divideOut(Graph& graph, NodeId node, NodeId input);

/// Whether the form of `node` makes it 0 at input = 0, unknown exponents being taken as positive.
bool vanishesWith(const Graph& graph, NodeId node, NodeId input);

}  // namespace phasescope

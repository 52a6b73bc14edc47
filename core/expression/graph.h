#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <unordered_map>
#include <utility>
#include <vector>

#include "core/expression/operation.h"

namespace phasescope {

/// A node's place in its Graph, valid in every copy of it. Operands always come before their users.
using NodeId = std::uint32_t;

struct Node {
    Op op = Op::Constant;
    std::array<NodeId, 3> operands{};
    double value = 0;       ///< of a Constant
    std::size_t index = 0;  ///< of a Variable or a Parameter

    bool operator==(const Node&) const = default;
};

/// Expressions of time, variables and parameters. Equal expressions share one node, and trivial
/// work (0·x, x+0, x−x, constants) is folded as nodes are made. Copy a graph to extend it.
/// Derivatives and the like are in calculus.h.
class Graph {
public:
    NodeId constant(double value);
    NodeId time();
    NodeId variable(std::size_t index);
    NodeId parameter(std::size_t index);

    NodeId apply(Op op, NodeId a, NodeId b = 0, NodeId c = 0);
    NodeId add(NodeId a, NodeId b) { return apply(Op::Add, a, b); }
    NodeId subtract(NodeId a, NodeId b) { return apply(Op::Subtract, a, b); }
    NodeId multiply(NodeId a, NodeId b) { return apply(Op::Multiply, a, b); }
    NodeId divide(NodeId a, NodeId b) { return apply(Op::Divide, a, b); }
    NodeId negate(NodeId a) { return apply(Op::Negate, a); }

    /// By value, since making a node moves the others.
    Node operator[](NodeId id) const { return nodes_[id]; }
    std::size_t size() const { return nodes_.size(); }

    std::optional<double> constantValue(NodeId id) const;
    bool isZero(NodeId id) const { return constantValue(id) == 0.0; }

    /// The roots and all that they are made of, operands first.
    std::vector<NodeId> reachable(std::span<const NodeId> roots) const;
    bool dependsOn(NodeId id, NodeId input) const;
    bool dependsOnTime(NodeId id) const { return (inputs_[id] & kUsesTime) != 0; }
    bool dependsOnVariables(NodeId id) const { return (inputs_[id] & kUsesVariables) != 0; }

private:
    struct NodeHash {
        std::size_t operator()(const Node& node) const;
    };
    static constexpr unsigned kUsesTime = 1;
    static constexpr unsigned kUsesVariables = 2;

    NodeId intern(const Node& node, unsigned inputs);

    std::vector<Node> nodes_;
    std::vector<unsigned> inputs_;
    std::unordered_map<Node, NodeId, NodeHash> known_;
};

}  // namespace phasescope

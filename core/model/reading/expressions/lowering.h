#pragma once

#include <map>
#include <set>
#include <utility>
#include <vector>

#include "core/expression/graph.h"
#include "core/model/reading/expressions/scope.h"

namespace phasescope::reading {

/// Turns formulas into nodes, expanding definitions and functions.
class Lowering {
public:
    Lowering(const Scope& scope, Graph& graph) : scope_(scope), graph_(graph), sizeAtStart_(graph.size()) {}

    /// `span` is where to report that the expression is too large.
    NodeId lower(const Formula& formula, TextSpan span);
    /// Refuses a definition that goes round in a circle. A function is tried with the time for each argument.
    NodeId lower(const Symbol& definition);
    /// The parts of formulas visited so far.
    std::size_t work() const { return work_; }

private:
    using Application = std::pair<const Symbol*, std::vector<NodeId>>;

    NodeId nodeOf(const Formula& formula, const Application& within, std::size_t depth);
    NodeId combine(const Formula& formula, std::vector<NodeId> operands);
    NodeId nodeOfName(const std::string& name, const Application& within, std::size_t depth);
    NodeId expand(const Application& application, std::size_t depth);

    const Scope& scope_;
    Graph& graph_;
    std::size_t sizeAtStart_;
    std::size_t work_ = 0;
    TextSpan span_;
    std::map<Application, NodeId> expanded_;
    std::set<const Symbol*> expanding_;
};

}  // namespace phasescope::reading

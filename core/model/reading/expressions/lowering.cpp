#include "core/model/reading/expressions/lowering.h"

#include <algorithm>
#include <array>
#include <numeric>

#include "core/model/limits.h"
#include "core/model/reading/report.h"

namespace phasescope::reading {
namespace {

NodeId relationNode(Graph& graph, std::string sign, NodeId a, NodeId b) {
    if (sign[0] == '>') {
        sign[0] = '<';
        std::swap(a, b);
    }
    constexpr std::array kRelations{Op::Less, Op::LessEqual, Op::Equal, Op::NotEqual, Op::And, Op::Or};
    return graph.apply(*std::ranges::find(kRelations, sign, nameOf), a, b);
}

}  // namespace

NodeId Lowering::lower(const Formula& formula, TextSpan span) {
    span_ = span;
    expanding_.clear();
    return nodeOf(formula, {}, 0);
}

NodeId Lowering::lower(const Symbol& definition) {
    span_ = definition.span;
    expanding_.clear();
    return expand({&definition, std::vector(definition.arguments.size(), graph_.time())}, 0);
}

NodeId Lowering::nodeOf(const Formula& formula, const Application& within, std::size_t depth) {
    requireWithin(depth, limits::kExpandedNesting, DiagnosticCode::NestedTooDeeply, span_);
    constexpr std::size_t kVisitsPerOperation = 5;
    requireWithin(std::max(graph_.size() - sizeAtStart_, ++work_ / kVisitsPerOperation), limits::kOperations,
                  DiagnosticCode::TooManyOperations, span_);
    if (formula.kind == Formula::Kind::Name) {
        return nodeOfName(formula.text, within, depth);
    }
    std::vector<NodeId> operands;
    operands.reserve(formula.operands.size());
    for (const Formula& operand : formula.operands) {
        operands.push_back(nodeOf(operand, within, depth + 1));
    }
    const Symbol* function =
        formula.kind == Formula::Kind::Call ? scope_.findSameCase(formula.text) : nullptr;
    if (function && !function->arguments.empty()) {
        return expand({function, std::move(operands)}, depth + 1);
    }
    const NodeId node = combine(formula, std::move(operands));
    requireWithin(graph_.size() - sizeAtStart_, limits::kOperations, DiagnosticCode::TooManyOperations,
                  span_);
    return node;
}

NodeId Lowering::combine(const Formula& formula, std::vector<NodeId> operands) {
    const auto folded = [&](Op op) {
        return std::accumulate(operands.begin() + 1, operands.end(), operands[0],
                               [&](NodeId a, NodeId b) { return graph_.apply(op, a, b); });
    };
    switch (formula.kind) {
        case Formula::Kind::Negate: return graph_.negate(operands[0]);
        case Formula::Kind::Sum: return folded(Op::Add);
        case Formula::Kind::Product: return folded(Op::Multiply);
        case Formula::Kind::Quotient: return folded(Op::Divide);
        case Formula::Kind::Power: return folded(Op::Power);
        case Formula::Kind::Relation: return relationNode(graph_, formula.text, operands[0], operands[1]);
        case Formula::Kind::Conditional:
            return graph_.apply(Op::Select, operands[0], operands[1], operands[2]);
        case Formula::Kind::Call:
            return graph_.apply(*builtInFunction(formula.text), operands.front(), operands.back());
        default: return graph_.constant(formula.number);
    }
}

NodeId Lowering::nodeOfName(const std::string& name, const Application& within, std::size_t depth) {
    if (within.first) {
        const std::vector<std::string>& arguments = within.first->arguments;
        if (const auto found = std::ranges::find(arguments, name); found != arguments.end()) {
            return within.second[static_cast<std::size_t>(found - arguments.begin())];
        }
    }
    const Symbol& symbol = *scope_.findSameCase(name);
    switch (symbol.kind) {
        case Symbol::Kind::Time: return graph_.time();
        case Symbol::Kind::Variable: return graph_.variable(symbol.index);
        case Symbol::Kind::Parameter: return graph_.parameter(symbol.index);
        case Symbol::Kind::Constant: return graph_.constant(symbol.value);
        case Symbol::Kind::Definition: break;
    }
    // A function of t alone may be named without its argument.
    return expand({&symbol, std::vector(symbol.arguments.size(), graph_.time())}, depth + 1);
}

NodeId Lowering::expand(const Application& application, std::size_t depth) {
    const Symbol& symbol = *application.first;
    if (const auto known = expanded_.find(application); known != expanded_.end()) {
        return known->second;
    }
    if (!expanding_.insert(&symbol).second) {
        refuse(symbol.arguments.empty() ? DiagnosticCode::CircularDefinition
                                        : DiagnosticCode::UnsupportedRecursion,
               symbol.span, {symbol.name});
    }
    const NodeId node = nodeOf(symbol.formula, application, depth);
    expanding_.erase(&symbol);
    expanded_.emplace(application, node);
    return node;
}

}  // namespace phasescope::reading

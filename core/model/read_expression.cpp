#include <algorithm>

#include "core/expression/evaluator.h"
#include "core/expression/formula_building.h"
#include "core/model/limits.h"
#include "core/model/read_model.h"
#include "core/model/reading/stages/draft.h"

namespace phasescope {
namespace reading {
namespace {

/// Joins a variable and a star into one name where the star cannot be a product: `x*)`, `x* - 1`, `x*^2`.
/// A star that touches the name before it but not what follows, as in `x* ln(x/x*)`, is joined too,
/// provided that the text has such an undoubted star elsewhere. In that text, `x*y` could be either:
/// it is joined if no other star is a product, and noted in `doubts`.
std::vector<Token> withStarredNames(Tokens tokens, const Scope& scope, std::vector<Diagnostic>& doubts) {
    const auto isStar = [&](std::size_t i) {
        if (i == 0 || !tokens[i].is("*") || tokens[i].afterSpace || !tokens[i - 1].isName()) {
            return false;
        }
        const Symbol* symbol = scope.find(tokens[i - 1].text);
        return !symbol ||
               symbol->kind == Symbol::Kind::Variable;  // letters run together may end in a variable
    };
    const auto isUndoubted = [&](std::size_t i) {
        if (i + 1 == tokens.size()) {
            return true;
        }
        const Token& after = tokens[i + 1];
        const bool isSignOfFactor =
            after.is("-") && !after.afterSpace && i + 2 < tokens.size() && tokens[i + 2].isNumber();
        return after.kind == Token::Kind::Sign && !after.opens() && !after.is("√") && !isSignOfFactor;
    };
    bool usesStars = false;
    bool usesProducts = false;
    for (std::size_t i = 0; i < tokens.size(); ++i) {
        usesStars = usesStars || (isStar(i) && isUndoubted(i));
        usesProducts = usesProducts || (tokens[i].is("*") && !tokens[i].afterSpace && !isStar(i));
    }
    std::vector<Token> joined;
    for (std::size_t i = 0; i < tokens.size(); ++i) {
        const bool sure = isStar(i) && (isUndoubted(i) || (usesStars && tokens[i + 1].afterSpace));
        const bool doubtful = !sure && isStar(i) && usesStars && scope.find(tokens[i - 1].text);
        if (doubtful) {
            doubts.push_back(
                {DiagnosticCode::AmbiguousStar, {tokens[i - 1].text}, spanOf(tokens.subspan(i - 1, 2))});
            if (usesProducts) {
                throw Refusal{doubts.back()};
            }
        }
        if (sure || doubtful) {
            joined.back().text += '*';
            ++joined.back().span.length;
        } else {
            joined.push_back(tokens[i]);
        }
    }
    return joined;
}

std::vector<Token> expressionTokens(std::string_view text) {
    requireWithin(text.size(), limits::kTextBytes, DiagnosticCode::TextTooLong, {1, 1, 0});
    std::vector<Token> tokens;
    for (const Line& line : logicalLines(text)) {
        std::ranges::move(tokenise(line), std::back_inserter(tokens));
    }
    const auto equals = std::ranges::find_if(tokens, [](const Token& token) { return token.is("="); });
    const auto mayBeInHeading = [](const Token& token) {
        return token.isName() || token.nesting() != 0 || token.is(",");
    };
    if (equals != tokens.end() && std::all_of(tokens.begin(), equals, mayBeInHeading)) {
        tokens.erase(tokens.begin(), equals + 1);
    }
    if (tokens.empty()) {
        refuse(DiagnosticCode::MissingOperand, {1, 1, 0});
    }
    return tokens;
}

void renameCoordinates(Formula& formula, const Scope& scope) {
    const Symbol* symbol = formula.kind == Formula::Kind::Name ? scope.findSameCase(formula.text) : nullptr;
    if (symbol && symbol->formula.text.ends_with('*')) {
        formula.text = symbol->formula.text;
    }
    for (Formula& operand : formula.operands) {
        renameCoordinates(operand, scope);
    }
}

/// As a Lyapunov function should, wherever the equilibrium is. One arbitrary place is tried.
bool vanishesAtEquilibrium(const Model& model, const Expression& expression) {
    State place;
    while (place.size() < model.dimension()) {
        place.push_back(0.7 + 0.37 * static_cast<double>(place.size()));
    }
    std::vector<double> parameters = model.parameterValues();
    parameters.insert(parameters.end(), place.begin(), place.end());
    parameters.resize(expression.names.parameters.size(), 1);
    return evaluate(Tape(expression.graph, expression.node), parameters, place)[0] == 0;
}

Expression expressionOf(const Model& model, std::string_view text, const ExpressionOptions& options,
                        Draft& draft) {
    Expression expression{.graph = model.graph, .names = model.inputNames()};
    std::vector<Token> tokens = expressionTokens(text);
    declareModel(model, draft.scope);
    const auto addParameter = [&](const std::string& name) {
        draft.scope.declare({.kind = Symbol::Kind::Parameter, .name = name});
        expression.names.parameters.push_back(name);
    };
    std::vector<Diagnostic> doubts;
    if (options.equilibrium) {
        for (const Variable& variable : model.variables) {
            addParameter(variable.name + '*');
            if (!draft.scope.findSameCase(variable.name + "_eq")) {
                draft.scope.declare({.kind = Symbol::Kind::Definition,
                                     .name = variable.name + "_eq",
                                     .formula = nameFormula(variable.name + '*')});
            }
        }
        tokens = withStarredNames(tokens, draft.scope, doubts);
    }
    std::ranges::for_each(options.extraNames, addParameter);
    expression.formula = draft.parseDeclared(tokens);
    renameCoordinates(expression.formula, draft.scope);
    expression.node = Lowering(draft.scope, expression.graph).lower(expression.formula, spanOf(tokens));
    for (std::size_t i = 0; options.equilibrium && i < model.dimension(); ++i) {
        const NodeId coordinate = expression.graph.parameter(model.parameters.size() + i);
        expression.usesEquilibrium =
            expression.usesEquilibrium || expression.graph.dependsOn(expression.node, coordinate);
    }
    if (!doubts.empty()) {
        if (!vanishesAtEquilibrium(model, expression)) {
            throw Refusal{doubts.front()};
        }
        draft.report.warn(DiagnosticCode::StarReading, doubts.front().span, doubts.front().arguments);
    }
    return expression;
}

}  // namespace
}  // namespace reading

ExpressionResult readExpression(const Model& model, std::string_view text, const ExpressionOptions& options) {
    const ReadOptions nothingNew;
    reading::Draft draft(nothingNew);
    ExpressionResult result;
    draft.report.attempt([&] { result.expression = reading::expressionOf(model, text, options, draft); });
    result.diagnostics = draft.report.diagnostics();
    return result;
}

}  // namespace phasescope

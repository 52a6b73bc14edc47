#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/model/diagnostic.h"
#include "core/model/model.h"

namespace phasescope {

struct NamedValue {
    std::string name;
    double value = 0;

    bool operator==(const NamedValue&) const = default;
};

struct ReadOptions {
    /// For the editor: an undeclared name becomes a parameter of value 1, instead of an error.
    bool createParameters = false;
    /// Undeclared names that may be used all the same, as parameters with these values (`--set`).
    /// Those that the text declares, or never uses, have no effect.
    std::vector<NamedValue> supplied;
};

/// An undeclared name that was made a parameter, but could be a product: `bxy`.
struct AmbiguousName {
    std::string name;
    std::vector<std::string> factors;  ///< b, x, y
    std::string replacement;           ///< "b*x*y", to put at each span for the other reading
    std::vector<TextSpan> spans;
};

struct ReadResult {
    ModelPtr model;                       ///< null if there is an error
    std::vector<Diagnostic> diagnostics;  ///< errors first, each kind in the order of the text
    std::vector<std::string> createdParameters;
    std::vector<AmbiguousName> ambiguousNames;
};

/// Reads UTF-8 text in the language of docs/model-language.md. For a file, call decodeText() first.
ReadResult readModel(std::string_view text, const ReadOptions& options = {});

struct ExpressionOptions {
    /// Lets the text name an equilibrium's coordinates: `x_eq`, or `x*` where no operand follows.
    bool equilibrium = false;
    std::vector<std::string> extraNames;
};

/// An expression in a copy of the model's graph. Its parameters are the model's, then (if allowed)
/// one equilibrium coordinate for each variable, then the extra names.
struct Expression {
    Graph graph;
    NodeId node = 0;
    Formula formula;  ///< an equilibrium's coordinate is the Name "x*"
    InputNames names;
    bool usesEquilibrium = false;
};

struct ExpressionResult {
    std::optional<Expression> expression;
    std::vector<Diagnostic> diagnostics;
};

/// Reads one expression, which may use every name of the model. A leading `V =` is skipped.
ExpressionResult readExpression(const Model& model, std::string_view text,
                                const ExpressionOptions& options = {});

}  // namespace phasescope

#include "core/analysis/course/builder/typed_part.h"

#include <algorithm>
#include <optional>

#include "core/model/read_model.h"

namespace phasescope::builder {
namespace {

constexpr std::size_t kMostTypedNames = 20;

/// The name to declare so that a diagnostic goes away, if that is all it takes. `hx` asks for h.
std::optional<std::string> wantedName(const Diagnostic& diagnostic, const std::vector<std::string>& known) {
    const auto isVariable = [](char letter) { return letter == 'x' || letter == 'y'; };
    const std::string name = diagnostic.arguments.empty() ? "" : diagnostic.arguments[0];
    if (diagnostic.code == DiagnosticCode::CaseReading) {
        return diagnostic.arguments[1] == "x" || diagnostic.arguments[1] == "y" ? std::nullopt
                                                                                : std::optional(name);
    }
    if (diagnostic.code != DiagnosticCode::UnknownName &&
        diagnostic.code != DiagnosticCode::UnknownFunction) {
        return std::nullopt;
    }
    const auto isLetter = [](char letter) { return (letter | 0x20) >= 'a' && (letter | 0x20) <= 'z'; };
    if (name.size() <= 3 && isVariable(name.back()) && std::ranges::all_of(name, isLetter)) {
        for (const char letter : name) {
            if (!isVariable(letter) && std::ranges::find(known, std::string(1, letter)) == known.end()) {
                return std::string(1, letter);
            }
        }
    }
    // r(1 − x) is a product, but sinn(x) is a slip.
    const bool usable = diagnostic.code == DiagnosticCode::UnknownName || name.size() <= 2;
    return usable && !name.ends_with('\'') ? std::optional(name) : std::nullopt;
}

}  // namespace

std::vector<Diagnostic> readTyped(Part& part, const std::string& text, const std::string& factor,
                                  const Part& usual) {
    const ModelPtr species = readModel("x' = 1\ny' = 1").model;
    ExpressionOptions options;
    ExpressionResult read = readExpression(*species, text, options);
    for (auto next = read.diagnostics.begin();
         next != read.diagnostics.end() && options.extraNames.size() < kMostTypedNames;) {
        if (const auto name = wantedName(*next++, options.extraNames)) {
            options.extraNames.push_back(*name);
            read = readExpression(*species, text, options);
            next = read.diagnostics.begin();
        }
    }
    if (read.expression) {
        part.formula = "(" + plainText(read.expression->formula) + ")";
        part.term = factor + "*" + part.formula;
        for (const std::string& name : options.extraNames) {
            const auto same = std::ranges::find(usual.knobs, name, &Knob::name);
            part.knobs.push_back({name, same == usual.knobs.end() ? 1 : same->value});
        }
    }
    return read.diagnostics;
}

}  // namespace phasescope::builder

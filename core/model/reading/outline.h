#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "core/model/reading/report.h"
#include "core/model/reading/tokens.h"

namespace phasescope::reading {

/// `name = body`, with the body not yet parsed: that needs every name of the text.
struct Statement {
    enum class Kind { Equation, Parameter, Constant, Initial, Definition, Derived, Auxiliary };

    Kind kind = Kind::Definition;
    std::string name;  ///< for an Equation, the derivative: x' or x''
    TextSpan span;
    std::vector<std::string> arguments;
    std::vector<Token> body;
    bool listed = false;             ///< an item of `par`, `init` or the like
    std::vector<Token> coefficient;  ///< the ε of ε x' = …
};

struct PresetOutline {
    std::string name;
    std::vector<Statement> items;
};

/// An item of an `@` line.
struct Option {
    std::string key;  ///< in lower case
    Line value;
};

/// A text cut into statements and sorted by kind.
struct Outline {
    std::vector<Statement> statements;
    std::vector<PresetOutline> presets;
    std::vector<Option> options;
    std::vector<Line> directives;  ///< what follows `#:`
};

Outline outlineOf(std::string_view text, Report& report);

/// `a=1, b=2 c`: items apart by commas or spaces, a bare name meaning 0.
std::vector<Statement> listItems(Tokens tokens, Statement::Kind kind);

}  // namespace phasescope::reading

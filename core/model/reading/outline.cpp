#include "core/model/reading/outline.h"

#include <algorithm>
#include <array>
#include <optional>

#include "core/model/limits.h"
#include "core/model/names.h"

namespace phasescope::reading {
namespace {

struct RefusedCommand {
    std::string_view prefix;
    std::string_view word;
    DiagnosticCode code;
};

constexpr auto kRefusedCommands = std::to_array<RefusedCommand>({
    {"w", "wiener", DiagnosticCode::UnsupportedNoise},
    {"m", "markov", DiagnosticCode::UnsupportedMarkov},
    {"t", "table", DiagnosticCode::UnsupportedTable},
    {"g", "global", DiagnosticCode::UnsupportedEvent},
    {"v", "volterra", DiagnosticCode::UnsupportedIntegral},
    {"so", "solve", DiagnosticCode::UnsupportedAlgebraic},
    {"sp", "special", DiagnosticCode::UnsupportedWord},
    {"ex", "export", DiagnosticCode::UnsupportedWord},
    {"op", "options", DiagnosticCode::UnsupportedWord},
});

std::size_t placeOfEquals(Tokens tokens) {
    return static_cast<std::size_t>(std::ranges::find_if(tokens, [](const Token& t) { return t.is("="); }) -
                                    tokens.begin());
}

void refuseArraysAndIntegrals(Tokens tokens) {
    for (std::size_t i = 0; i < tokens.size(); ++i) {
        const Tokens rest = tokens.subspan(i);
        if (rest[0].is("[") && rest.size() > 2 && rest[2].is("..")) {
            refuse(DiagnosticCode::UnsupportedArray, spanOf(rest.first(3)), {"[i..j]"});
        }
        if (startsWith(rest, {"int", "{"}) || startsWith(rest, {"int", "["})) {
            refuse(DiagnosticCode::UnsupportedIntegral, rest[0].span, {"int"});
        }
    }
}

/// The derivative that `dx/dt`, `d²x/dt²` or `d/dt x` means.
std::optional<std::string> leibnizDerivative(Tokens left) {
    std::string text;
    for (const Token& token : left) {
        text += token.nesting() == 0 && !token.is("^") ? token.text : "";
    }
    const std::size_t slash = text.find('/');
    if (slash == std::string::npos || lowerCase(text.substr(0, 1)) != "d") {
        return std::nullopt;
    }
    std::string name = text.substr(1, slash - 1);
    const std::string below = text.substr(slash + 1);
    std::size_t order = 1;
    if (!name.empty() && name[0] > '1' && name[0] <= '9' && below.ends_with(name[0])) {
        order = static_cast<std::size_t>(name[0] - '0');
        name.erase(0, 1);
    }
    const std::string time = lowerCase(order > 1 ? below.substr(0, below.size() - 1) : below);
    if (name.empty() && time.starts_with("dt")) {
        name = below.substr(2);
    } else if (time != "dt" && time != "dτ" && time != "dtau") {
        return std::nullopt;
    }
    const bool isName =
        std::ranges::all_of(
            left, [](const Token& t) { return t.endsOperand() || t.opens() || t.is("/") || t.is("^"); }) &&
        !name.empty() && !isDigit(static_cast<unsigned char>(name[0]));
    return isName ? std::optional(name + std::string(order, '\'')) : std::nullopt;
}

std::vector<Token> withoutTimeArgument(Tokens left) {
    std::vector<Token> kept;
    for (std::size_t i = 0; i < left.size(); ++i) {
        if (startsWith(left.subspan(i), {"(", "t", ")"})) {
            i += 2;
        } else {
            kept.push_back(left[i]);
        }
    }
    return kept;
}

std::vector<std::string> argumentNames(Tokens left) {
    std::vector<std::string> names;
    for (std::size_t i = 2; i < left.size(); i += 2) {
        if (!left[i].isName() || i + 1 == left.size() || !left[i + 1].is(i + 2 == left.size() ? ")" : ",")) {
            refuse(DiagnosticCode::NotAStatement, spanOf(left));
        }
        if (std::ranges::count(names, left[i].text) > 0) {
            refuse(DiagnosticCode::DuplicateName, left[i].span,
                   {left[i].text, std::to_string(left[i].span.line)});
        }
        names.push_back(left[i].text);
        requireWithin(names.size(), limits::kVariables, DiagnosticCode::TooManyVariables, left[i].span);
    }
    return names;
}

/// x' for any way to write that derivative.
std::optional<std::string> derivativeIn(Tokens left) {
    const std::vector<Token> bare = withoutTimeArgument(left);
    return bare.size() == 1 && bare[0].isName() && bare[0].text.ends_with('\'') ? bare[0].text
                                                                                : leibnizDerivative(bare);
}

/// The derivative in `ε x'` or `C*dV/dt`.
std::optional<std::string> scaledDerivativeIn(Tokens left) {
    if (left.size() < 2 || !left[0].endsOperand() || !(left[1].is("*") || left[1].isName())) {
        return std::nullopt;
    }
    return derivativeIn(left.subspan(left[1].is("*") ? 2 : 1));
}

Statement leftSide(Tokens left) {
    using Kind = Statement::Kind;
    const TextSpan span = spanOf(left);
    if (const auto derivative = derivativeIn(left)) {
        return {Kind::Equation, *derivative, span};
    }
    if (const auto derivative = scaledDerivativeIn(left)) {
        return {.kind = Kind::Equation, .name = *derivative, .span = span, .coefficient = {left[0]}};
    }
    if (left.size() == 1 && left[0].text == "0") {
        refuse(DiagnosticCode::UnsupportedAlgebraic, span, {"0="});
    }
    if (startsWith(left, {"?", "(", "?", "+", "1", ")"})) {
        refuse(DiagnosticCode::UnsupportedMap, span, {left[0].text + "(" + left[2].text + "+1)"});
    }
    if (left.size() == 4 && startsWith(left, {"?", "(", "0", ")"})) {
        return {Kind::Initial, left[0].text, span};
    }
    if (left.size() == 2 && startsWith(left, {"!", "?"})) {
        return {Kind::Derived, left[1].text, left[1].span};
    }
    if (left.size() == 1 && left[0].isName()) {
        return {Kind::Definition, left[0].text, span};
    }
    if (left.size() < 4 || !startsWith(left, {"?", "("}) || left[0].text.ends_with('\'')) {
        refuse(DiagnosticCode::NotAStatement, span);
    }
    return {Kind::Definition, left[0].text, left[0].span, argumentNames(left)};
}

/// Where the first statement of a line ends: `r = 0.5, K = 10` and `x' = y; y' = -x` each hold two.
std::size_t statementEnd(Tokens tokens) {
    int depth = 0;
    for (std::size_t i = 0; i < tokens.size(); ++i) {
        depth += tokens[i].nesting();
        if (depth == 0 && (tokens[i].is(";") ||
                           (tokens[i].is(",") && (i + 1 == tokens.size() || tokens[i + 1].isName())))) {
            return i;
        }
    }
    return tokens.size();
}

void addEquations(Tokens tokens, Outline& outline) {
    while (!tokens.empty()) {
        const Tokens own = tokens.first(statementEnd(tokens));
        const std::size_t equals = placeOfEquals(own);
        if (equals == 0 || equals == own.size()) {
            refuse(DiagnosticCode::NotAStatement, spanOf(own.empty() ? tokens : own));
        }
        Statement statement = leftSide(own.first(equals));
        statement.body.assign(own.begin() + static_cast<std::ptrdiff_t>(equals) + 1, own.end());
        if (!statement.body.empty() && statement.body.back().is(".")) {  // the end of a sentence
            statement.body.pop_back();
        }
        if (statement.body.empty()) {
            refuse(DiagnosticCode::MissingOperand, own.back().span);
        }
        outline.statements.push_back(std::move(statement));
        tokens = tokens.subspan(std::min(own.size() + 1, tokens.size()));
    }
}

/// The name may be any text: `aux P.E.=pe`.
Statement auxiliary(Text rest) {
    const Text name = trimmed(Text(rest.begin(), std::ranges::find(rest, U'=', &Character::code)));
    std::vector<Token> body = tokenise(rest.subspan(name.size()));
    if (name.empty() || body.size() < 2) {
        refuse(DiagnosticCode::NotAStatement, spanOf(rest));
    }
    body.erase(body.begin());
    return {Statement::Kind::Auxiliary, utf8(name), spanOf(name), {}, std::move(body)};
}

PresetOutline presetOutline(Text rest) {
    const auto brace = std::ranges::find(rest, U'{', &Character::code);
    const std::vector<Token> tokens = tokenise(Text(brace, rest.end()));
    if (tokens.empty()) {
        refuse(DiagnosticCode::NotAStatement, spanOf(rest));
    }
    const Tokens inside(tokens.begin() + 1,
                        std::ranges::find_if(tokens, [](const Token& t) { return t.is("}"); }));
    return {utf8(trimmed(Text(rest.begin(), brace))), listItems(inside, Statement::Kind::Parameter)};
}

void addOptions(Text text, Outline& outline) {
    const Line plain = plainSigns(text);
    const auto separates = [](char32_t code) { return isSpace(code) || code == U',' || code == U'='; };
    for (auto equals = plain.begin();
         (equals = std::ranges::find(equals, plain.end(), U'=', &Character::code)) != plain.end(); ++equals) {
        const Text before = trimmed(Text(plain.begin(), equals));
        const Text after = trimmed(Text(equals + 1, plain.end()));
        const auto keyStart =
            std::ranges::find_if(before.rbegin(), before.rend(), separates, &Character::code).base();
        Option option{lowerCase(utf8(Text(keyStart, before.end()))),
                      Line(after.begin(), std::ranges::find_if(after, separates, &Character::code))};
        if (option.key.starts_with("meth") && lowerCase(utf8(option.value)).starts_with('d')) {
            refuse(DiagnosticCode::UnsupportedMap, spanOf(option.value), {"meth=discrete"});
        }
        outline.options.push_back(std::move(option));
    }
}

/// XPPAUT's rule is a word, a space, then anything but `=`. The board's `x (0) = 1` and `dN / dt` are let
/// through.
bool isCommand(Tokens tokens) {
    if (tokens.size() < 2 || !tokens[0].isName() || tokens[0].text.ends_with('\'') || !tokens[1].afterSpace ||
        tokens[1].is("=")) {
        return false;
    }
    const Tokens left = tokens.first(placeOfEquals(tokens));
    const std::string word = lowerCase(tokens[0].text);
    if (left.size() == tokens.size() ||
        (tokens[1].isName() && (word == "init" || word == "i" || word.starts_with("au")))) {
        return true;
    }
    return !tokens[1].is("(") && !derivativeIn(left) && !scaledDerivativeIn(left);
}

void addCommand(Text line, Tokens tokens, Outline& outline) {
    using Kind = Statement::Kind;
    const std::string word = lowerCase(tokens[0].text);
    for (const RefusedCommand& command : kRefusedCommands) {
        if (word.starts_with(command.prefix) && command.word.starts_with(word.substr(0, 3))) {
            refuse(command.code, tokens[0].span, {std::string(command.word)});
        }
    }
    takeWord(line);
    if (word.starts_with("au")) {
        outline.statements.push_back(auxiliary(line));
    } else if (word.starts_with("se")) {
        requireWithin(outline.presets.size() + 1, limits::kPresets, DiagnosticCode::TooManyPresets,
                      tokens[0].span);
        outline.presets.push_back(presetOutline(line));
    } else if (const std::size_t list = std::string_view("pni").find(word[0]);
               list != std::string_view::npos) {
        const Kind kind = std::array{Kind::Parameter, Kind::Constant, Kind::Initial}[list];
        std::ranges::move(listItems(tokens.subspan(1), kind), std::back_inserter(outline.statements));
    } else if (placeOfEquals(tokens) < tokens.size() ||
               (!word.starts_with('b') && word != "only")) {  // boundary conditions, and a choice of columns
        refuse(DiagnosticCode::NotAStatement, spanOf(tokens));
    }
}

bool endsFile(Tokens tokens) {
    return !tokens.empty() && tokens[0].isName() && lowerCase(tokens[0].text).starts_with('d') &&
           (tokens.size() == 1 || (tokens[1].isName() && placeOfEquals(tokens) == tokens.size()));
}

void addLine(Text line, Tokens tokens, Outline& outline) {
    const std::string head = utf8(line.first(std::min<std::size_t>(line.size(), 9)));
    if (head.starts_with("#:")) {
        const Text directive = trimmed(line.subspan(2));
        outline.directives.emplace_back(directive.begin(), directive.end());
    } else if (head == "#include ") {
        refuse(DiagnosticCode::UnsupportedWord, spanOf(line), {"#include"});
    } else if (head.starts_with("%[")) {
        refuse(DiagnosticCode::UnsupportedArray, spanOf(line), {"[i..j]"});
    } else if (head.starts_with('@')) {
        addOptions(line.subspan(1), outline);
    } else if (!tokens.empty() && !head.starts_with('"')) {
        refuseArraysAndIntegrals(tokens);
        if (isCommand(tokens)) {
            addCommand(line, tokens, outline);
        } else {
            addEquations(tokens, outline);
        }
    }
}

/// Where the value that starts the tokens ends. In `a=2 b=3` a space ends it, and in `a=0,5` the comma does
/// not.
std::size_t valueEnd(Tokens tokens) {
    int depth = 0;
    for (std::size_t i = 0; i < tokens.size(); ++i) {
        const bool numberFollows = i + 1 < tokens.size() && tokens[i + 1].isNumber();
        const bool startsItem =
            i > 0 && tokens[i].isName() && tokens[i].afterSpace && tokens[i - 1].endsOperand();
        if (depth == 0 && (startsItem || tokens[i].is(";") || (tokens[i].is(",") && !numberFollows))) {
            return i;
        }
        depth += tokens[i].nesting();
    }
    return tokens.size();
}

}  // namespace

std::vector<Statement> listItems(Tokens tokens, Statement::Kind kind) {
    std::vector<Statement> items;
    while (!tokens.empty()) {
        const Token& first = tokens.front();
        tokens = tokens.subspan(startsWith(tokens, {"?", "(", "0", ")"}) ? 4 : 1);
        if (first.is(",") || first.is(";")) {
            continue;
        }
        if (!first.isName()) {
            refuse(DiagnosticCode::UnexpectedText, first.span, {first.text});
        }
        Statement item{kind, first.text, first.span, {}, {{Token::Kind::Number, "0", first.span}}, true};
        if (startsWith(tokens, {"="})) {
            const Tokens value = tokens.subspan(1, valueEnd(tokens.subspan(1)));
            if (value.empty()) {
                refuse(DiagnosticCode::MissingOperand, tokens.front().span);
            }
            item.body.assign(value.begin(), value.end());
            tokens = tokens.subspan(1 + value.size());
        }
        items.push_back(std::move(item));
    }
    return items;
}

Outline outlineOf(std::string_view text, Report& report) {
    Outline outline;
    const std::vector<Line> lines = logicalLines(text);
    for (const Line& line : lines) {
        const std::vector<Token> tokens = tokenise(line);
        if (endsFile(tokens)) {
            const std::string word = lowerCase(tokens[0].text);
            if (word != "done" && &line != &lines.back()) {
                report.warn(DiagnosticCode::RestIgnored, tokens[0].span, {tokens[0].text});
            }
            break;
        }
        report.attempt([&] { addLine(line, tokens, outline); });
    }
    return outline;
}

}  // namespace phasescope::reading

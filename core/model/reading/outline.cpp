#include "core/model/reading/outline.h"

#include <algorithm>
#include <array>
#include <optional>

#include "core/model/limits.h"
#include "core/model/names.h"
#include "core/model/reading/statements.h"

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
        // The decimal comma of `dt=0,01`.
        if (const Text rest = after.subspan(option.value.size());
            rest.size() > 1 && rest[0].code == U',' && isDigit(rest[1].code)) {
            option.value.push_back({U'.', rest[0].line, rest[0].column});
            option.value.insert(option.value.end(), rest.begin() + 1,
                                std::ranges::find_if(rest.subspan(1), separates, &Character::code));
        }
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
        tokens[1].is("=") || startsWithLinkWord(tokens)) {
        return false;
    }
    // `b + x` is the stray denominator of a pasted fraction, not a boundary condition.
    if (tokens[1].kind == Token::Kind::Sign && !tokens[1].opens() && tokens.size() > 2 &&
        tokens[2].afterSpace) {
        return false;
    }
    const Tokens left = tokens.first(placeOfEquals(tokens));
    const std::string word = lowerCase(tokens[0].text);
    if (left.size() == tokens.size() ||
        (tokens[1].isName() && (word == "init" || word == "i" || word.starts_with("au")))) {
        return true;
    }
    return !tokens[1].is("(") && !startsWithDerivative(left);
}

/// XPPAUT goes by the first letter, so that a line of prose can pass for a command.
void warnOfUnusualCommand(const Token& first, Report& report) {
    struct Command {
        std::string_view name;
        std::array<std::string_view, 3> starts;
    };
    constexpr auto kCommands = std::to_array<Command>({{"par", {"par", "pm", "prm"}},
                                                       {"number", {"num", "nb", "nr"}},
                                                       {"init", {"ini", "ic", "int"}},
                                                       {"bndry", {"bn", "bd", "bou"}}});
    const std::string word = lowerCase(first.text);
    for (const Command& command : kCommands) {
        if (word[0] == command.name[0] && word.size() > 2 &&
            std::ranges::none_of(command.starts,
                                 [&](std::string_view start) { return word.starts_with(start); })) {
            report.warn(DiagnosticCode::CommandReading, first.span, {first.text, std::string(command.name)});
        }
    }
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

/// In `r = 5%`, unlike `r = 5 % a rate`, no comment was meant.
void warnOfPercent(Text line, Tokens tokens, Report& report) {
    const auto sign = std::ranges::find(line, U'%', &Character::code);
    if (sign != line.end() && tokens.back().isNumber() &&
        std::ranges::count(line.begin(), sign, U'#', &Character::code) == 0 &&
        (sign + 1 == line.end() || isDigit(sign[-1].code))) {
        report.warn(DiagnosticCode::PercentIgnored, {sign->line, sign->column, 1});
    }
}

/// What follows a statement on a line of its own: more terms, or the `dt = …` under the `dN` of a PDF.
/// Takes the tokens of that line.
bool joinNextLine(std::vector<Token>& tokens, bool isStatement, Text next) {
    std::vector<Token> more = tokenise(next);
    if (tokens.empty() || more.empty() || more[0].span.line > tokens.back().span.line + 1) {
        return false;
    }
    const auto joins = [](const Token& token) {
        return token.is("+") || token.is("-") || token.is("*") || token.is("=");
    };
    if (tokens.size() == 1 && tokens[0].text.starts_with('d') && tokens[0].text.size() > 1 &&
        lowerCase(tokens[0].text) != "done" && startsWith(more, {"dt", "="})) {
        tokens.push_back({Token::Kind::Sign, "/", tokens[0].span});
    } else if (!isStatement || placeOfEquals(more) < more.size() ||
               !(joins(tokens.back()) || joins(more[0])) || startsWith(more, {"done"})) {
        return false;
    }
    more[0].afterSpace = true;
    std::ranges::move(more, std::back_inserter(tokens));
    return true;
}

void addLine(Text line, Tokens tokens, Outline& outline, Report& report) {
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
        warnOfPercent(line, tokens, report);
        if (isCommand(tokens)) {
            warnOfUnusualCommand(tokens[0], report);
            addCommand(line, tokens, outline);
        } else {
            // A brace may gather the equations of a system.
            const bool braced = tokens[0].is("{") && !tokens.back().is("}");
            addStatements(tokens.subspan(braced ? 1 : 0), outline.statements);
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
    for (std::size_t next = 0; next < lines.size();) {
        const Line& line = lines[next++];
        std::vector<Token> tokens = tokenise(line);
        const bool isStatement = placeOfEquals(tokens) < tokens.size() && line[0].code != U'"' &&
                                 line[0].code != U'@' && !isCommand(tokens);
        while (next < lines.size() && joinNextLine(tokens, isStatement, lines[next])) {
            ++next;
        }
        if (endsFile(tokens)) {
            const std::string word = lowerCase(tokens[0].text);
            if (word != "done" && next < lines.size()) {
                report.warn(DiagnosticCode::RestIgnored, tokens[0].span, {tokens[0].text});
            }
            break;
        }
        report.attempt([&] { addLine(line, tokens, outline, report); });
    }
    return outline;
}

}  // namespace phasescope::reading

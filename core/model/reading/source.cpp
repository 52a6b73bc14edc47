#include "core/model/reading/source.h"

#include <algorithm>
#include <array>
#include <utility>

#include "core/model/reading/latex.h"
#include "core/model/unicode.h"

namespace phasescope::reading {
namespace {

struct Respelling {
    std::u32string_view from;  ///< any one of these
    std::u32string_view to;
};

constexpr auto kRespellings = std::to_array<Respelling>({
    {U"−–—‐‑‒﹣", U"-"},
    {U"×·⋅∙•", U" *"},
    {U"∗", U"*"},
    {U"÷∕⁄", U"/"},
    {U"′’‘´`ʹʼ˙\u0307", U"'"},
    {U"″”“\"\u0308", U"''"},
    {U"‴", U"'''"},
    {U"≤⩽", U"<="},
    {U"≥⩾", U">="},
    {U"≠", U"!="},
    {U"ˆ", U"^"},
    {U"½", U"(1/2)"},
    {U"⅓", U"(1/3)"},
    {U"¼", U"(1/4)"},
    {U"¾", U"(3/4)"},
    {U"ẍ", U"x''"},
    {U"ÿ", U"y''"},
    {U"ﬁ", U"fi"},
    {U"ﬂ", U"fl"},
    {U"\u200B\u200C\u200D\u2060\u2061\uFEFF\u00AD", U""},
    {U"\u2062⎧⎪⎨⎩", U" "},
});

/// Characters that stand one for one for plainer ones.
struct Alphabet {
    std::u32string_view fancy;
    std::u32string_view plain;
};
constexpr Alphabet kVariants{U"₀₁₂₃₄₅₆₇₈₉\u00B5ϵϑϕϱℎ∆\u2126∂ⅆⅇℯ", U"0123456789μεθφρhΔΩddee"};
constexpr Alphabet kSuperscripts{U"⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻ⁿᵐᵃᵇᵏᵖʳᵗˣᵅᵝᶿ", U"0123456789+-nmabkprtxαβθ"};
constexpr Alphabet kSubscripts{U"ₐₑₕᵢⱼₖₗₘₙₒₚᵣₛₜᵤᵥₓ", U"aehijklmnoprstuvx"};
constexpr Alphabet kDotted{U"ȦȧḂḃĊċḊḋĖėḞḟĠġḢḣİṀṁṄṅȮȯṖṗṘṙṠṡṪṫẆẇẊẋẎẏŻż",
                           U"AaBbCcDdEeFfGgHhIMmNnOoPpRrSsTtWwXxYyZz"};

/// 0 if the alphabet lacks it.
char32_t plainIn(const Alphabet& alphabet, char32_t code) {
    const std::size_t place = alphabet.fancy.find(code);
    return place == std::u32string_view::npos ? 0 : alphabet.plain[place];
}

/// Equation editors use the styled letters of Unicode's Mathematical Alphanumeric Symbols.
char32_t unstyled(char32_t code) {
    constexpr std::u32string_view kGreekBlock = U"ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡΘΣΤΥΦΧΨΩ∇αβγδεζηθικλμνξοπρςστυφχψω∂εθκφρπ";
    if (code >= 0x1D400 && code < 0x1D6A4) {
        const char32_t letter = (code - 0x1D400) % 52;
        return letter < 26 ? U'A' + letter : U'a' + letter - 26;
    }
    if (code >= 0x1D6A8 && code < 0x1D7CA) {
        return kGreekBlock[(code - 0x1D6A8) % kGreekBlock.size()];
    }
    if (code >= 0x1D7CE && code < 0x1D800) {
        return U'0' + (code - 0x1D7CE) % 10;
    }
    const char32_t variant = plainIn(kVariants, code);
    return variant != 0 ? variant : code;
}

/// Word gives text in the Symbol font as private characters, and an East Asian keyboard as wide ones.
char32_t fromOtherFont(char32_t code) {
    constexpr Alphabet kSymbolFont{U"abcdefghijklmnpqrstuwxyzDFGLPQSWY\u00A2\u00A3\u00B3\u00B4\u00B6\u00D7",
                                   U"αβχδεφγηιφκλμνπθρστυωξψζΔΦΓΛΠΘΣΩΨ′≤≥×∂·"};
    if (code >= 0xF020 && code <= 0xF0FF) {
        const char32_t key = code - 0xF000;
        const char32_t plain = plainIn(kSymbolFont, key);
        return plain != 0 ? plain : key <= U'>' || key == U'[' || key == U']' ? key : code;
    }
    return code > 0xFF00 && code < 0xFF5F ? code - 0xFF00 + U' ' : code;
}

std::u32string respelt(char32_t before, char32_t code, char32_t after) {
    if (code < 0x80 && code != U'"' && code != U'`') {
        return {code};
    }
    if (const char32_t plain = plainIn(kSuperscripts, code)) {
        return (plainIn(kSuperscripts, before) != 0 ? U"" : U"^(") + std::u32string{plain} +
               (plainIn(kSuperscripts, after) != 0 ? U"" : U")");
    }
    if (const char32_t plain = plainIn(kSubscripts, code)) {
        return (plainIn(kSubscripts, before) != 0 ? U"" : U"_") + std::u32string{plain};
    }
    if (const char32_t plain = plainIn(kDotted, code)) {
        return {plain, U'\''};
    }
    for (const Respelling& respelling : kRespellings) {
        if (respelling.from.find(code) != std::u32string_view::npos) {
            return std::u32string(respelling.to);
        }
    }
    return {unstyled(code)};
}

/// Two backslashes end a row in LaTeX.
bool endsInBackslash(Text line) {
    return !line.empty() && line.back().code == U'\\' &&
           (line.size() < 2 || line[line.size() - 2].code != U'\\');
}

/// As in XPPAUT, a comment goes on too, as when a long statement is switched off; but never over a statement.
bool goesOn(Text line, std::u32string_view following) {
    if (!endsInBackslash(line)) {
        return false;
    }
    const std::u32string_view next = following.substr(0, following.find_first_of(U"\r\n"));
    return (line[0].code != U'#' && line[0].code != U'%') ||
           next.find_first_of(U"=#") == std::u32string_view::npos;
}

/// A PDF gives the dot of ẋ before its letter, and the dot of ẋ₁ comes before the subscript. The prime
/// belongs after both.
void placePrimes(Line& plain) {
    for (std::size_t i = 0; i + 1 < plain.size(); ++i) {
        const char32_t next = plain[i + 1].code;
        const bool follows =
            i > 0 && (isLetter(plain[i - 1].code) || isDigit(plain[i - 1].code) || plain[i - 1].code == U'_');
        const bool subscriptGoesOn = follows && plain[i - 1].code == U'_' && isLetter(next);
        if (plain[i].code == U'\'' &&
            ((i == 0 && isLetter(next)) || (follows && (isDigit(next) || next == U'_')) || subscriptGoesOn)) {
            std::swap(plain[i].code, plain[i + 1].code);
        }
    }
}

bool isLineEnd(char32_t code) {
    return code == U'\n' || code == U'\r' || code == 0x2028 || code == 0x2029;
}

}  // namespace

bool isSpace(char32_t code) {
    return code <= U' ' || code == 0xA0 || (code >= 0x2000 && code <= 0x200A) || code == 0x202F ||
           code == 0x205F || code == 0x3000 || code == 0xFEFF;
}

bool isDigit(char32_t code) {
    return code >= U'0' && code <= U'9';
}

bool isLetter(char32_t code) {
    const bool accented = code >= 0xC0 && code < 0x250 && code != U'×' && code != U'÷';
    const bool greekOrCyrillic = code >= U'Α' && code < 0x482;
    const bool combiningMark = code >= 0x300 && code < 0x370;  // the bar of x̄
    return (code >= U'a' && code <= U'z') || (code >= U'A' && code <= U'Z') || accented || greekOrCyrillic ||
           combiningMark;
}

std::vector<Line> logicalLines(std::string_view text) {
    const std::u32string codes = toUtf32(text);
    std::vector<Line> lines;
    Line pending;
    int number = 1;
    int column = 1;
    for (std::size_t i = 0; i <= codes.size(); ++i) {
        if (i < codes.size() && !isLineEnd(codes[i])) {
            if (!pending.empty() || !isSpace(codes[i])) {
                pending.push_back({codes[i], number, column});
            }
            ++column;
            continue;
        }
        if (i + 1 < codes.size() && codes[i] == U'\r' && codes[i + 1] == U'\n') {
            ++i;
        }
        ++number;
        column = 1;
        while (!pending.empty() && isSpace(pending.back().code)) {
            pending.pop_back();
        }
        if (i < codes.size() && goesOn(pending, std::u32string_view(codes).substr(i + 1))) {
            pending.pop_back();
        } else if (!pending.empty()) {
            lines.push_back(std::exchange(pending, {}));
        }
    }
    return lines;
}

Line plainSigns(Text typed) {
    const Line text = withoutLatex(typed);
    Line plain;
    for (std::size_t i = 0; i < text.size(); ++i) {
        const char32_t code = fromOtherFont(text[i].code);
        const char32_t after = i + 1 < text.size() ? text[i + 1].code : 0;
        if (code == U'#' || code == U'%' || (code == U'/' && after == U'/')) {
            break;
        }
        for (const char32_t each : respelt(i > 0 ? text[i - 1].code : 0, code, after)) {
            plain.push_back({each, text[i].line, text[i].column});
        }
    }
    placePrimes(plain);
    return plain;
}

Text trimmed(Text text) {
    while (!text.empty() && isSpace(text.front().code)) {
        text = text.subspan(1);
    }
    while (!text.empty() && isSpace(text.back().code)) {
        text = text.first(text.size() - 1);
    }
    return text;
}

Text takeWord(Text& text) {
    const Text word(text.begin(), std::ranges::find_if(text, isSpace, &Character::code));
    text = trimmed(text.subspan(word.size()));
    return word;
}

std::string utf8(Text text) {
    std::string result;
    for (const Character& character : text) {
        appendUtf8(result, character.code);
    }
    return result;
}

TextSpan spanOf(Text text) {
    if (text.empty()) {
        return {};
    }
    const Character& first = text.front();
    const auto end =
        std::ranges::find_if(text, [&](const Character& each) { return each.line != first.line; });
    return {first.line, first.column, std::prev(end)->column - first.column + 1};
}

}  // namespace phasescope::reading

#include "core/fit/table/cell.h"

#include <algorithm>
#include <array>

#include "core/fit/table/numeral.h"
#include "core/model/names.h"
#include "core/model/unicode.h"

namespace phasescope::table {
namespace {

/// One spelling for each kind of space, dash and apostrophe; nothing invisible; no spaces at the ends.
std::string tidied(std::string_view text) {
    constexpr std::u32string_view kSpaces = U"\t\n\r\u00A0\u2007\u2009\u202F\u3000";
    constexpr std::u32string_view kDashes = U"\u2010\u2011\u2013\u2014\u2212";
    constexpr std::u32string_view kInvisible = U"\x1A\u00AD\u200B\u200E\u200F\u202A\u202C\u2060\uFEFF";
    std::string result;
    while (!text.empty()) {
        const char32_t character = takeCharacter(text).value_or(kReplacementCharacter);
        const auto isIn = [&](std::u32string_view set) { return set.find(character) != set.npos; };
        if (!isIn(kInvisible)) {
            appendUtf8(result, isIn(kSpaces)     ? U' '
                               : isIn(kDashes)   ? U'-'
                               : isIn(U"\u2019") ? U'\''
                                                 : character);
        }
    }
    result.erase(result.find_last_not_of(' ') + 1);
    return result.erase(0, result.find_first_not_of(' '));
}

bool meansMissing(std::string_view text) {
    constexpr std::array kWords{"",
                                "..",
                                "...",
                                "…",
                                ".",
                                "?",
                                "na",
                                "n/a",
                                "n.a.",
                                "n.a",
                                "nan",
                                "#n/a",
                                "null",
                                "none",
                                "nd",
                                "n.d.",
                                "n. d.",
                                "n.d",
                                "n/d",
                                "#n/d",
                                "nc",
                                "n.c.",
                                "n/c",
                                "n. c.",
                                "nr",
                                "n.r.",
                                "s.o.",
                                "s/o",
                                "-",
                                "--",
                                "---",
                                "missing",
                                "manquant",
                                "unknown",
                                "inconnu",
                                "no data",
                                "not available",
                                "non disponible"};
    return text.size() <= 16 && std::ranges::find(kWords, lowerCase(text)) != kWords.end();
}

/// 2024-03-01, 1/3/24, 01.03.2024 or 12:30, and whatever follows.
bool isDate(std::string_view text) {
    if (takeDigits(text).empty() || text.size() < 2 || !isDigit(text[1])) {
        return false;
    }
    const char mark = text[0];
    text.remove_prefix(1);
    takeDigits(text);
    return mark == ':' || ((mark == '-' || mark == '/' || mark == '.') && text.size() > 2 &&
                           text[0] == mark && isDigit(text[1]) && isDigit(text[2]));
}

CellKind kindOf(const Cell& cell) {
    const std::string& text = cell.text;
    if (cell.withPoint || cell.withComma) {
        return CellKind::Number;
    }
    if (meansMissing(text)) {
        return CellKind::Missing;
    }
    if (isDate(text)) {
        return CellKind::Date;
    }
    // A name such as x1 or N2020 starts with a letter.
    const auto isLetter = [](char character) {
        return (character | 0x20) >= 'a' && (character | 0x20) <= 'z';
    };
    const auto digits = std::ranges::count_if(text, isDigit);
    return digits > 0 && !isLetter(text[0]) && static_cast<unsigned char>(text[0]) < 0x80 &&
                   digits >= std::ranges::count_if(text, isLetter)
               ? CellKind::Garbled
               : CellKind::Text;
}

}  // namespace

Cell makeCell(std::string_view text, int line, int place) {
    Cell cell;
    cell.text = tidied(text);
    const auto read = [&cell](std::string_view numeral) {
        cell.withPoint = numberIn(numeral, DecimalMark::Point);
        cell.withComma = numberIn(numeral, DecimalMark::Comma);
        return cell.withPoint || cell.withComma;
    };
    if (!read(cell.text) && hasDigit(cell.text)) {
        read(withoutTypography(cell.text));
    }
    cell.kind = kindOf(cell);
    cell.line = line;
    cell.place = place;
    return cell;
}

bool hasDigit(std::string_view text) {
    return std::ranges::any_of(text, isDigit);
}

std::string shortened(const std::string& text) {
    constexpr std::size_t kShown = 40;
    const std::u32string characters = toUtf32(text);
    return characters.size() > kShown ? toUtf8(characters.substr(0, kShown)) + "…" : text;
}

TableProblem problemAt(TableProblemCode code, const Cell& cell) {
    return {code, {shortened(cell.text)}, cell.line, cell.place};
}

TableProblem pastLimit(TableProblemCode code, std::size_t limit) {
    return {code, {std::to_string(limit)}};
}

}  // namespace phasescope::table

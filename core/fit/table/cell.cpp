#include "core/fit/table/cell.h"

#include <algorithm>
#include <array>
#include <charconv>

#include "core/model/names.h"
#include "core/model/unicode.h"

namespace phasescope::table {
namespace {

constexpr std::string_view kDigits = "0123456789";

bool isDigit(char character) {
    return character >= '0' && character <= '9';
}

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

std::string_view takeDigits(std::string_view& text) {
    const std::string_view digits = text.substr(0, text.find_first_not_of(kDigits));
    text.remove_prefix(digits.size());
    return digits;
}

/// Thousands may be grouped by spaces, apostrophes or the mark that is not the decimal one.
std::optional<double> numberIn(std::string_view text, char decimal, char otherMark) {
    std::string plain = text.starts_with('-') ? "-" : "";
    if (text.starts_with('-') || text.starts_with('+')) {
        text.remove_prefix(1);
    }
    const std::string_view lead = takeDigits(text);
    plain += lead;
    if (!text.empty() && (text[0] == ' ' || text[0] == '\'' || text[0] == otherMark)) {
        if (lead.empty() || lead.size() > 3 || lead[0] == '0') {
            return std::nullopt;
        }
        for (const char grouping = text[0]; text.starts_with(grouping);) {
            text.remove_prefix(1);
            const std::string_view group = takeDigits(text);
            if (group.size() != 3) {
                return std::nullopt;
            }
            plain += group;
        }
        if (!text.empty() && text[0] != decimal) {
            return std::nullopt;
        }
    }
    if (text.starts_with(decimal)) {
        text.remove_prefix(1);
        plain += '.';
        plain += takeDigits(text);
    }
    if (!text.empty() && text[0] != 'e' && text[0] != 'E') {
        return std::nullopt;
    }
    plain += text;
    double value = 0;
    const char* const end = plain.data() + plain.size();
    const auto [stop, error] = std::from_chars(plain.data(), end, value);
    return error == std::errc() && stop == end ? std::optional(value + 0.0) : std::nullopt;
}

bool meansMissing(std::string_view text) {
    constexpr std::array kWords{"",     "-",  "--",   ".",    "..",      "...",     "…",
                                "?",    "na", "n/a",  "n.a.", "nan",     "#n/a",    "null",
                                "none", "nd", "n.d.", "n/d",  "missing", "manquant"};
    return text.size() <= 8 && std::ranges::find(kWords, lowerCase(text)) != kWords.end();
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
    cell.withPoint = numberIn(cell.text, '.', ',');
    cell.withComma = numberIn(cell.text, ',', '.');
    cell.kind = kindOf(cell);
    cell.line = line;
    cell.place = place;
    return cell;
}

bool hasDigit(std::string_view text) {
    return std::ranges::any_of(text, isDigit);
}

TableProblem problemAt(TableProblemCode code, const Cell& cell) {
    constexpr std::size_t kShown = 40;
    const std::u32string text = toUtf32(cell.text);
    return {code,
            {text.size() > kShown ? toUtf8(text.substr(0, kShown)) + "…" : cell.text},
            cell.line,
            cell.place};
}

}  // namespace phasescope::table

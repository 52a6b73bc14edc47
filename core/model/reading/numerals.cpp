#include "core/model/reading/numerals.h"

#include <charconv>

namespace phasescope::reading {
namespace {

std::size_t leadingDigits(const Token& token) {
    return token.isNumber() ? std::min(token.text.find_first_not_of("0123456789"), token.text.size()) : 0;
}

bool isWholeNumber(const Token& token) {
    return token.isNumber() && leadingDigits(token) == token.text.size();
}

void extend(Word& number, const std::string& joint, const Word& more) {
    number.text += joint + more.text;
    number.span.length = std::max(1, more.span.column + more.span.length - number.span.column);
}

}  // namespace

std::vector<Word> joinNumerals(std::vector<Word> words, Report& report) {
    std::vector<Word> joined;
    std::vector<bool> commaSeparates{false};  // for each open bracket
    for (std::size_t i = 0; i < words.size(); ++i) {
        Word& word = words[i];
        const bool inExponent = joined.size() > 1 && joined[joined.size() - 2].is("^");
        const bool afterDigits = !joined.empty() && isWholeNumber(joined.back());
        if (afterDigits && !inExponent && word.afterSpace && leadingDigits(word) == 3) {
            extend(joined.back(), "", word);
        } else if (afterDigits && word.is(",") && !word.afterSpace && !commaSeparates.back() &&
                   i + 1 < words.size() && leadingDigits(words[i + 1]) > 0 && !words[i + 1].afterSpace) {
            const bool couldBeThousands = joined.back().text[0] != '0' && words[i + 1].text.size() == 3;
            extend(joined.back(), ".", words[++i]);
            if (couldBeThousands) {
                report.warn(DiagnosticCode::CommaReading, joined.back().span,
                            {plainText(valueOf(joined.back()))});
            }
        } else {
            if (word.opens()) {
                commaSeparates.push_back(!joined.empty() && joined.back().arity > 1);
            } else if (word.closes() && commaSeparates.size() > 1) {
                commaSeparates.pop_back();
            }
            joined.push_back(std::move(word));
        }
    }
    return joined;
}

double valueOf(const Token& number) {
    double value = 0;
    const char* last = number.text.data() + number.text.size();
    const auto [end, error] = std::from_chars(number.text.data(), last, value);
    if (error != std::errc() || end != last) {
        refuse(error == std::errc() ? DiagnosticCode::UnexpectedText : DiagnosticCode::NumberOutOfRange,
               number.span, {number.text.substr(0, 40)});
    }
    return value;
}

}  // namespace phasescope::reading

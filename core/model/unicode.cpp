#include "core/model/unicode.h"

#include <array>
#include <bit>

namespace phasescope {

std::optional<char32_t> takeCharacter(std::string_view& text) {
    const std::string_view bytes = text;
    text.remove_prefix(1);
    const auto first = static_cast<unsigned char>(bytes[0]);
    const auto length = static_cast<std::size_t>(std::countl_one(first));
    if (length == 0) {
        return first;
    }
    if (length == 1 || length > 4 || length > bytes.size()) {
        return std::nullopt;
    }
    char32_t character = first & (0x7FU >> length);
    for (const char byte : bytes.substr(1, length - 1)) {
        if ((static_cast<unsigned char>(byte) & 0xC0U) != 0x80U) {
            return std::nullopt;
        }
        character = (character << 6) | (static_cast<unsigned char>(byte) & 0x3FU);
    }
    constexpr std::array<char32_t, 5> kLeastOfLength{0, 0, 0x80, 0x800, 0x10000};
    if (character < kLeastOfLength[length] || character > 0x10FFFF ||
        (character >= 0xD800 && character < 0xE000)) {
        return std::nullopt;
    }
    text.remove_prefix(length - 1);
    return character;
}

void appendUtf8(std::string& text, char32_t character) {
    if (character < 0x80) {
        text += static_cast<char>(character);
        return;
    }
    const unsigned more = 1U + (character >= 0x800 ? 1U : 0U) + (character >= 0x10000 ? 1U : 0U);
    text += static_cast<char>((0xFF80U >> more) | (character >> (6 * more)));
    for (unsigned left = more; left > 0; --left) {
        text += static_cast<char>(0x80U | ((character >> (6 * (left - 1))) & 0x3FU));
    }
}

std::u32string toUtf32(std::string_view text) {
    std::u32string result;
    while (!text.empty()) {
        result += takeCharacter(text).value_or(kReplacementCharacter);
    }
    return result;
}

std::string toUtf8(std::u32string_view text) {
    std::string result;
    for (const char32_t character : text) {
        appendUtf8(result, character);
    }
    return result;
}

}  // namespace phasescope

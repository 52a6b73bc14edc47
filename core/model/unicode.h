#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace phasescope {

constexpr char32_t kReplacementCharacter = 0xFFFD;

/// Takes the first character off a text that is not empty. For invalid UTF-8, takes one byte and gives
/// nothing.
std::optional<char32_t> takeCharacter(std::string_view& text);

void appendUtf8(std::string& text, char32_t character);

/// Invalid bytes become the replacement character.
std::u32string toUtf32(std::string_view text);
std::string toUtf8(std::u32string_view text);

}  // namespace phasescope

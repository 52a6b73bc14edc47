#include "core/model/decode_text.h"

#include <algorithm>
#include <array>
#include <bit>
#include <optional>

#include "core/model/unicode.h"

namespace phasescope {
namespace {

/// Without a mark, UTF-16 shows by the zero bytes of its ASCII characters.
std::optional<std::endian> utf16Order(std::string_view bytes) {
    if (bytes.starts_with("\xFF\xFE") || bytes.starts_with("\xFE\xFF")) {
        return bytes[0] == '\xFF' ? std::endian::little : std::endian::big;
    }
    const std::string_view head = bytes.substr(0, 400);
    std::array<std::size_t, 2> zeros{};
    for (std::size_t i = 0; i < head.size(); ++i) {
        zeros[i % 2] += head[i] == 0 ? 1U : 0U;
    }
    if (std::max(zeros[0], zeros[1]) * 4 <= head.size()) {
        return std::nullopt;
    }
    return zeros[1] > zeros[0] ? std::endian::little : std::endian::big;
}

std::string fromUtf16(std::string_view bytes, std::endian order) {
    const auto unitAt = [&](std::size_t i) -> char32_t {
        const char32_t first = static_cast<unsigned char>(bytes[i]);
        const char32_t second = static_cast<unsigned char>(bytes[i + 1]);
        return order == std::endian::little ? first | (second << 8) : (first << 8) | second;
    };
    std::string text;
    for (std::size_t i = 0; i + 1 < bytes.size(); i += 2) {
        char32_t character = unitAt(i);
        if ((character & 0xFC00) == 0xD800 && i + 3 < bytes.size() && (unitAt(i + 2) & 0xFC00) == 0xDC00) {
            i += 2;
            character = 0x10000 + ((character & 0x3FF) << 10) + (unitAt(i) & 0x3FF);
        }
        appendUtf8(text, (character & 0xFFFFF800) == 0xD800 ? kReplacementCharacter : character);
    }
    return text;
}

std::string fromWindows1252(std::string_view bytes) {
    constexpr std::u32string_view kFrom0x80 = U"€\uFFFD‚ƒ„…†‡ˆ‰Š‹Œ\uFFFDŽ\uFFFD\uFFFD‘’“”•–—˜™š›œ\uFFFDžŸ";
    std::string text;
    for (const char byte : bytes) {
        const char32_t code = static_cast<unsigned char>(byte);
        appendUtf8(text, code >= 0x80 && code < 0xA0 ? kFrom0x80[code - 0x80] : code);
    }
    return text;
}

bool isUtf8(std::string_view bytes) {
    while (!bytes.empty()) {
        if (!takeCharacter(bytes)) {
            return false;
        }
    }
    return true;
}

}  // namespace

std::string decodeText(std::string_view bytes) {
    constexpr std::string_view kMark = "\xEF\xBB\xBF";
    std::string converted;
    if (const auto order = utf16Order(bytes)) {
        converted = fromUtf16(bytes, *order);
        bytes = converted;
    }
    if (bytes.starts_with(kMark)) {
        bytes.remove_prefix(kMark.size());
    }
    if (!isUtf8(bytes)) {
        converted = fromWindows1252(bytes);
        bytes = converted;
    }
    std::string text;
    text.reserve(bytes.size());
    char previous = 0;
    for (const char byte : bytes) {
        if (byte != '\n' || previous != '\r') {
            text += byte == '\r' ? '\n' : byte;
        }
        previous = byte;
    }
    return text;
}

}  // namespace phasescope

#pragma once

#include <string>

namespace phasescope {

/// `count` copies of the pattern, with # replaced by each one's number and @ by the next.
inline std::string repeated(const std::string& pattern, int count) {
    std::string text;
    for (int i = 0; i < count; ++i) {
        for (const char c : pattern) {
            text += c == '#' || c == '@' ? std::to_string(i + (c == '@' ? 1 : 0)) : std::string(1, c);
        }
    }
    return text;
}

}  // namespace phasescope

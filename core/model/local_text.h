#pragma once

#include <functional>
#include <map>
#include <string>
#include <string_view>

namespace phasescope {

/// Prose from a model's text, with the translations that its author gave. UTF-8, and never markup.
struct LocalText {
    std::string text;
    std::map<std::string, std::string, std::less<>> translations;  ///< by language code: "fr"

    /// `language` is "fr" or "fr_CA". Falls back on `text`, then on any translation.
    const std::string& in(std::string_view language) const {
        const auto found = translations.find(language.substr(0, language.find_first_of("_-")));
        if (found != translations.end()) {
            return found->second;
        }
        return text.empty() && !translations.empty() ? translations.begin()->second : text;
    }
    bool empty() const { return text.empty() && translations.empty(); }

    bool operator==(const LocalText&) const = default;
};

}  // namespace phasescope

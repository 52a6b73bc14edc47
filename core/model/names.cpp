#include "core/model/names.h"

#include <algorithm>
#include <array>
#include <ranges>

#include "core/model/unicode.h"

namespace phasescope {
namespace {

/// From α to ω, the final sigma included.
constexpr auto kGreekNames = std::to_array<std::string_view>(
    {"alpha", "beta",   "gamma",   "delta", "epsilon", "zeta",    "eta",  "theta", "iota",
     "kappa", "lambda", "mu",      "nu",    "xi",      "omicron", "pi",   "rho",   "sigma",
     "sigma", "tau",    "upsilon", "phi",   "chi",     "psi",     "omega"});

template <typename Places>
std::optional<std::size_t> onlyPlace(const Places& places, std::string_view key) {
    const auto [first, last] = places.equal_range(key);
    return first != last && std::next(first) == last ? std::optional(first->second) : std::nullopt;
}

bool differByUnderscores(std::string_view a, std::string_view b) {
    const auto bare = std::views::filter([](char c) { return c != '_'; });
    return std::ranges::equal(a | bare, b | bare);
}

/// Insertions, deletions, substitutions and swaps of neighbours (the optimal string alignment distance).
std::size_t editDistance(std::string_view a, std::string_view b) {
    std::vector<std::vector<std::size_t>> d(a.size() + 1, std::vector<std::size_t>(b.size() + 1));
    for (std::size_t i = 0; i <= a.size(); ++i) {
        for (std::size_t j = 0; j <= b.size(); ++j) {
            if (i == 0 || j == 0) {
                d[i][j] = i + j;
                continue;
            }
            d[i][j] = std::min(
                {d[i - 1][j] + 1, d[i][j - 1] + 1, d[i - 1][j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1)});
            if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1]) {
                d[i][j] = std::min(d[i][j], d[i - 2][j - 2] + 1);
            }
        }
    }
    return d.back().back();
}

}  // namespace

std::string speltOut(std::string_view name) {
    if (std::ranges::all_of(name, [](char c) { return c != '_' && static_cast<unsigned char>(c) < 0x80; })) {
        return std::string(name);
    }
    std::string key;
    for (char32_t c : toUtf32(name)) {
        c = c >= U'₀' && c <= U'₉' ? c - U'₀' + U'0' : c;
        c = c == U'\u00B5' ? U'μ' : c;
        if (c >= U'α' && c <= U'ω') {
            key += kGreekNames[c - U'α'];
        } else if (c >= U'Α' && c <= U'Ω') {
            const std::string_view small = kGreekNames[c - U'Α'];
            key += static_cast<char>(small[0] - 'a' + 'A');
            key += small.substr(1);
        } else {
            if (c >= U'0' && c <= U'9' && key.ends_with('_')) {
                key.pop_back();
            }
            appendUtf8(key, c);
        }
    }
    return key;
}

bool NameIndex::add(const std::string& name) {
    if (exact_.contains(name)) {
        return false;
    }
    exact_.emplace(name, names_.size());
    spelt_.emplace(speltOut(name), names_.size());
    folded_.emplace(lowerCase(speltOut(name)), names_.size());
    names_.push_back(name);
    return true;
}

std::optional<std::size_t> NameIndex::findSameCase(std::string_view name) const {
    const auto place = onlyPlace(exact_, name);
    return place ? place : onlyPlace(spelt_, speltOut(name));
}

std::optional<std::size_t> NameIndex::find(std::string_view name) const {
    const auto place = findSameCase(name);
    return place ? place : onlyPlace(folded_, lowerCase(speltOut(name)));
}

std::optional<std::string> NameIndex::suggestion(std::string_view name) const {
    const std::string key = lowerCase(speltOut(name));
    std::size_t least = key.size() < 3 ? 1 : 2 + key.size() / 6;
    std::optional<std::string> best;
    for (const auto& [candidate, place] : folded_) {
        if (differByUnderscores(key, candidate)) {
            return names_[place];
        }
        if (candidate.size() < key.size() + least && key.size() < candidate.size() + least) {
            if (const std::size_t distance = editDistance(key, candidate); distance < least) {
                least = distance;
                best = names_[place];
            }
        }
    }
    return best;
}

std::string lowerCase(std::string_view text) {
    std::string result(text);
    for (char& c : result) {
        c = c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
    }
    return result;
}

std::optional<char32_t> greekLetter(std::string_view name) {
    // From the end, so that sigma is not the final one.
    const auto found = std::ranges::find(kGreekNames.rbegin(), kGreekNames.rend(), lowerCase(name));
    if (found == kGreekNames.rend()) {
        return std::nullopt;
    }
    return (name[0] < 'a' ? U'Α' : U'α') + static_cast<char32_t>(kGreekNames.rend() - found - 1);
}

bool isGreekLetterName(std::string_view name) {
    return greekLetter(name).has_value();
}

}  // namespace phasescope

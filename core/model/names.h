#pragma once

#include <cstddef>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace phasescope {

/// Finds names by the language's rule. It gives their places in the order of add().
class NameIndex {
public:
    /// False if that very name is there already.
    bool add(const std::string& name);
    const std::string& operator[](std::size_t place) const { return names_[place]; }
    std::size_t size() const { return names_.size(); }

    /// The name itself, or the only one that is the same but for spelling: σ₁, σ1, sigma1, sigma_1.
    std::optional<std::size_t> findSameCase(std::string_view name) const;
    /// The same, or else the only one that differs by case.
    std::optional<std::size_t> find(std::string_view name) const;
    /// The closest name that a slip of the fingers could explain, or nothing.
    std::optional<std::string> suggestion(std::string_view name) const;

private:
    using Places = std::multimap<std::string, std::size_t, std::less<>>;

    std::vector<std::string> names_;
    Places exact_;
    Places spelt_;
    Places folded_;
};

/// ASCII letters only.
std::string lowerCase(std::string_view text);

/// With Greek letters by their names and plain digits for subscripts: σ₁ and sigma_1 give sigma1.
std::string speltOut(std::string_view name);

/// The letter that "alpha", "Omega" and the like name.
std::optional<char32_t> greekLetter(std::string_view name);
bool isGreekLetterName(std::string_view name);

}  // namespace phasescope

#pragma once

#include <map>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "core/model/model.h"

namespace phasescope::writing {

/// Hands out names that XPPAUT accepts: short, in ASCII, not reserved, and distinct whatever their case.
class NamePool {
public:
    /// `wanted` itself if it can be, or else something like it.
    std::string take(std::string_view wanted);
    /// Takes that very name, if it is valid and free.
    bool tryToTake(const std::string& name);

private:
    std::set<std::string> taken_;  ///< in lower case
    std::map<std::string, int> lastNumbers_;
};

using Renaming = std::map<std::string, std::string, std::less<>>;

/// The name in the file of everything that a model names.
class OdeNames {
public:
    explicit OdeNames(const Model& model);

    /// `name` itself if the model does not declare it, as with t, pi and the built-in functions.
    const std::string& operator()(const std::string& name) const;
    bool declares(const std::string& name) const { return names_.contains(name); }
    /// One that no other name or argument has.
    std::string fresh(std::string_view wanted) { return pool_.take(wanted); }

    /// For a function's arguments, which must not hide what its body uses.
    const Renaming& argumentsOf(const Definition& function) const { return arguments_.at(function.name); }
    /// The old names that had to change, in the model's order.
    const std::vector<std::string>& changed() const { return changed_; }

    /// With the new names. Those in `arguments` come first.
    Formula renamed(Formula formula, const Renaming& arguments = {}) const;

private:
    void nameArguments(const Definition& function);

    NamePool pool_;
    Renaming names_;
    std::map<std::string, Renaming> arguments_;
    std::set<std::string> functions_;
    std::vector<std::string> changed_;
};

/// The names and the functions that a formula mentions, each once.
std::set<std::string> namesIn(const Formula& formula);

}  // namespace phasescope::writing

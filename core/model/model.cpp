#include "core/model/model.h"

#include <algorithm>
#include <functional>
#include <iterator>

#include "core/expression/forcing.h"
#include "core/model/names.h"

namespace phasescope {
namespace {

template <typename Result, typename Item, typename Member>
std::vector<Result> column(const std::vector<Item>& items, Member member) {
    std::vector<Result> values;
    std::ranges::transform(items, std::back_inserter(values), std::mem_fn(member));
    return values;
}

/// Both lists take part, so that "r" never finds the variable R while there is a parameter r.
std::optional<std::size_t> placeAmong(const std::vector<std::string>& wanted,
                                      const std::vector<std::string>& others, std::string_view name) {
    NameIndex index;
    for (const auto* names : {&wanted, &others}) {
        std::ranges::for_each(*names, [&](const std::string& each) { index.add(each); });
    }
    const auto place = index.find(name);
    return place && *place < wanted.size() ? place : std::nullopt;
}

}  // namespace

std::vector<double> Model::parameterValues() const {
    return column<double>(parameters, &Parameter::value);
}

State Model::initialState() const {
    return column<double>(variables, &Variable::initial);
}

Box Model::view() const {
    return column<Range>(variables, &Variable::view);
}

InputNames Model::inputNames() const {
    return {column<std::string>(variables, &Quantity::name),
            column<std::string>(parameters, &Quantity::name)};
}

bool Model::autonomousAt(std::span<const double> values, std::span<const std::size_t> varying) const {
    return autonomous || !isForced(rateTape, values, varying);
}

std::optional<std::size_t> Model::findVariable(std::string_view name) const {
    const InputNames names = inputNames();
    return placeAmong(names.variables, names.parameters, name);
}

std::optional<std::size_t> Model::findParameter(std::string_view name) const {
    const InputNames names = inputNames();
    return placeAmong(names.parameters, names.variables, name);
}

}  // namespace phasescope

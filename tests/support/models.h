#pragma once

#include <fstream>
#include <iterator>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

#include "core/model/read_model.h"

namespace phasescope {

/// Throws, and so fails the test, if the text has an error.
inline ModelPtr modelFrom(std::string_view text) {
    const ReadResult result = readModel(text);
    if (!result.model) {
        const Diagnostic& first = result.diagnostics.front();
        throw std::runtime_error("error " + std::to_string(static_cast<int>(first.code)) + " at " +
                                 std::to_string(first.span.line) + ":" + std::to_string(first.span.column) +
                                 " of:\n" + std::string(text.substr(0, 500)));
    }
    return result.model;
}

inline std::string librarySource(const std::string& id) {
    std::ifstream file(PHASESCOPE_SOURCE_DIR "/resources/models/" + id + ".model", std::ios::binary);
    if (!file) {
        throw std::runtime_error("no library model " + id);
    }
    return {std::istreambuf_iterator<char>(file), {}};
}

inline ModelPtr libraryModel(const std::string& id) {
    return modelFrom(librarySource(id));
}

/// The model's own parameter values, with some changed: parametersOf(*model, {{"K", 6}}).
inline std::vector<double> parametersOf(const Model& model, const std::vector<NamedValue>& changes = {}) {
    std::vector<double> values = model.parameterValues();
    for (const NamedValue& change : changes) {
        values[model.findParameter(change.name).value()] = change.value;
    }
    return values;
}

}  // namespace phasescope

#pragma once

#include <algorithm>
#include <filesystem>

#include <gmock/gmock.h>

#include "tests/support/models.h"

namespace phasescope {

inline std::vector<std::string> libraryIds() {
    std::vector<std::string> ids;
    for (const auto& file : std::filesystem::directory_iterator(PHASESCOPE_SOURCE_DIR "/resources/models")) {
        ids.push_back(file.path().stem().string());
    }
    std::ranges::sort(ids);
    return ids;
}

/// A test that runs once for each model.
class EachModel : public testing::TestWithParam<std::string> {
protected:
    const ModelPtr owner = libraryModel(GetParam());
    const Model& model = *owner;
};

}  // namespace phasescope

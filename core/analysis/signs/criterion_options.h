#pragma once

#include <cstddef>
#include <stop_token>

namespace phasescope {

struct CriterionOptions {
    std::size_t budget = 30'000;  ///< boxes for each interval proof; with 0 it only samples
    std::stop_token stop;
};

}  // namespace phasescope

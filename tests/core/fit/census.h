#pragma once

#include "core/fit/observations.h"

namespace phasescope {

/// The elephants of the Kruger park.
inline Observations krugerCensus() {
    return {{1905, 0, 10},   {1923, 0, 13},   {1930, 0, 29},   {1939, 0, 450},
            {1945, 0, 980},  {1950, 0, 3010}, {1960, 0, 5800}, {1970, 0, 6500},
            {1980, 0, 7400}, {1990, 0, 7200}, {2000, 0, 7310}};
}

}  // namespace phasescope

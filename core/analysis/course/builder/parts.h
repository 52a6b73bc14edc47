#pragma once

#include <string>
#include <vector>

#include "core/analysis/course/predator_prey.h"

/// The pieces of model text that the builder puts together.
namespace phasescope::builder {

struct Words {
    std::string english;
    std::string french;
};

struct Knob {
    std::string name;
    double value = 1;
    std::string range;  ///< "low high", or empty to have it guessed
    Words meaning;
};

struct Part {
    Words name;
    std::string formula;  ///< g or F; for harvesting, what is taken from the prey
    std::string term;     ///< x g or y F; for harvesting, what is taken from each predator
    std::vector<Knob> knobs;
    std::string specimen;  ///< of a response: the formula with its default values
};

/// A Typed part has only its name.
Part partOf(GrowthLaw growth);
Part partOf(Response response);
Part partOf(Harvesting harvesting);

}  // namespace phasescope::builder

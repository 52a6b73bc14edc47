#pragma once

#include "ui/document/document_state.h"

namespace phasescope {

/// Equality by content, where the types' own compares models, tables and pins by address.
inline bool sameContent(Scenario a, const Scenario& b) {
    if (a.model->source != b.model->source || !a.data.text != !b.data.text || !a.pinned != !b.pinned ||
        (a.data.text && *a.data.text != *b.data.text) || (a.pinned && !sameContent(*a.pinned, *b.pinned))) {
        return false;
    }
    a.model = b.model;
    a.data.text = b.data.text;
    a.pinned = b.pinned;
    return a == b;
}

inline bool sameContent(DocumentState a, const DocumentState& b) {
    if (a.steps.size() != b.steps.size() || !sameContent(a.scenario, b.scenario)) {
        return false;
    }
    for (std::size_t i = 0; i < a.steps.size(); ++i) {
        if (!sameContent(a.steps[i].scenario, b.steps[i].scenario)) {
            return false;
        }
        a.steps[i].scenario = b.steps[i].scenario;
    }
    a.scenario = b.scenario;
    a.origin = b.origin;
    return a == b;
}

}  // namespace phasescope

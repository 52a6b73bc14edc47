#pragma once

#include <string>

#include "core/live/scenario.h"
#include "core/model/read_model.h"
#include "ui/document/lesson.h"

namespace phasescope {

struct Origin;

/// All that undo restores. Whatever is derived from it is computed again.
struct DocumentState {
    Scenario scenario;
    /// As it stands in the editor. While it has an error, the scenario keeps the last good model.
    std::string text;
    Layout layout;
    LocalText title;  ///< of a lesson
    std::vector<Step> steps;
    std::optional<std::size_t> currentStep;
    std::shared_ptr<Origin> origin;  ///< see saved_work.h

    bool operator==(const DocumentState&) const = default;
};

/// The state in which a model opens.
DocumentState openingState(const ModelPtr& model);

/// Puts the step on the screen.
void showStep(DocumentState& state, std::size_t index);

/// Reads text as the editor does: names that it does not declare become parameters.
ReadResult readEditorText(const std::string& text);

/// Takes new text. Values, ranges and starts that the user has set stay, unless the text changes them.
void replaceText(DocumentState& state, std::string text);

}  // namespace phasescope

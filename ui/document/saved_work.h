#pragma once

#include <QString>

#include "ui/document/document_state.h"

namespace phasescope {

/// Where a document is kept. All the states in its history share one, so that undoing past "Save as" does not
/// go back to the old file, while undoing past "Open" does.
struct Origin {
    QString path;                        ///< empty if it has never been saved
    std::optional<DocumentState> saved;  ///< as it was last saved or opened; absent for recovered work
};

/// Makes the state a document of its own, with nothing yet to save.
void markOpened(DocumentState& state, const QString& path = {});
void markSaved(const DocumentState& state, const QString& path);

/// Whether there is a current step, and the screen has not been worked on since it was shown.
bool showsItsStep(const DocumentState& state);

/// Selecting, changing tabs and going from step to step are not work.
bool isUnsaved(const DocumentState& state);

/// Whether it is unsaved and more than a library model with its sliders moved, which is not worth a question
/// before another model replaces it.
bool holdsUnsavedWriting(const DocumentState& state);

}  // namespace phasescope

#pragma once

#include "ui/document/document.h"
#include "ui/document/live_results.h"
#include "ui/style/theme.h"

namespace phasescope {

/// What every panel works with. Panels edit the document and show the results; they do not know each other.
struct Workbench {
    Document& document;
    LiveResults& results;
    Theme theme;
    bool presenting = false;

    /// Calls `update` now and after each change of the document, for as long as `owner` lives.
    void followDocument(const QObject* owner, const std::function<void()>& update) const {
        QObject::connect(&document, &Document::changed, owner, update);
        update();
    }

    /// Likewise with each snapshot.
    void followResults(const QObject* owner, const std::function<void(const SnapshotPtr&)>& update) const {
        QObject::connect(&results, &LiveResults::snapshotChanged, owner, update);
        if (results.snapshot()) {
            update(results.snapshot());
        }
    }
};

}  // namespace phasescope

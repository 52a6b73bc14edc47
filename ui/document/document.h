#pragma once

#include <functional>
#include <optional>

#include <QObject>
#include <QUndoStack>

#include "ui/document/document_state.h"

namespace phasescope {

/// The one editable state, and its history.
class Document : public QObject {
    Q_OBJECT

public:
    using Change = std::function<void(DocumentState&)>;

    /// Whether an edit joins the step before it, if that has the same label and was made just now:
    /// for typing, arrow keys and the wheel.
    enum class Merge { No, WithRecent };

    explicit Document(DocumentState state, QObject* parent = nullptr);

    const DocumentState& state() const { return state_; }
    const Scenario& scenario() const { return state_.scenario; }
    const Model& model() const { return *state_.scenario.model; }
    const QUndoStack& history() const { return history_; }

    /// One step of undo named `label`, or part of the gesture in progress. One that changes nothing is no
    /// step.
    void edit(const QString& label, const Change& change, Merge merge = Merge::No);

    /// A change that is no step of undo, such as a selection.
    void adjust(const Change& change);

    /// The edits from here to endGesture() are one step. It ends any gesture still in progress.
    void beginGesture();
    void endGesture();
    void abortGesture();
    bool inGesture() const { return gesture_.has_value(); }

    void undo();
    void redo();

signals:
    void changed();
    /// An edit was not made, since it would have passed a limit.
    void refused(const QString& reason);
    /// Whoever began the gesture must let go, even if it was something else that ended it.
    void gestureEnded();

private:
    class Step;

    struct Gesture {
        DocumentState before;
        QString label;
    };

    void setState(DocumentState state);

    DocumentState state_;
    std::optional<Gesture> gesture_;
    QUndoStack history_;
};

}  // namespace phasescope

#pragma once

#include <QWidget>

#include "ui/document/files/recovery.h"
#include "ui/panels/lesson/lesson_player.h"
#include "ui/panels/sliders/parameter_player.h"
#include "ui/panels/workbench.h"

namespace phasescope {

class Workspace;

/// Owns the document and the worker, and shows a workspace on them.
class MainWindow : public QWidget {
    Q_OBJECT

public:
    explicit MainWindow(DocumentState state, bool presenting = false);
    ~MainWindow() override;

    const Document& document() const { return document_; }
    Document& document() { return document_; }
    const LiveResults& results() const { return results_; }

    /// As File ▸ Open does.
    void openFile(const QString& path);

protected:
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    void removeWorkspace();
    void buildWorkspace();
    /// Once the menu that asked for the change has finished with its action.
    void rebuildAfter(const std::function<void()>& change);
    void setPresenting(bool presenting);
    void showTitle();
    void offerRecovery();

    Document document_;
    LiveResults results_;
    ParameterPlayer player_;
    LessonPlayer lesson_;
    Recovery recovery_;
    Workbench bench_;
    Workspace* workspace_ = nullptr;
    bool leaving_ = false;  ///< the user has answered the question about saving
};

}  // namespace phasescope

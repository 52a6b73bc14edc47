#pragma once

#include <QMainWindow>

#include "ui/window/menus/menus.h"

namespace phasescope {

class NoticeBar;
class ParameterPlayer;

/// All that the window holds, wired together. It keeps nothing of its own, so it is simply built again when
/// the language or the theme changes, or presenting begins or ends.
class Workspace : public QMainWindow {
    Q_OBJECT

public:
    Workspace(const Workbench& bench, ParameterPlayer& player, LessonPlayer& lesson,
              const WindowCommands& commands, QWidget* parent);

    FileCommands& files() const { return *files_; }
    NoticeBar& notice() const { return *notice_; }

protected:
    bool focusNextPrevChild(bool next) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    FileCommands* files_;
    NoticeBar* notice_;
    ChartArea* charts_;
    LessonPlayer* presentedLesson_;  ///< null unless presenting
    std::vector<QWidget*> regions_;  ///< that F6 goes round
};

}  // namespace phasescope

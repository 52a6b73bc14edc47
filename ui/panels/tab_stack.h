#pragma once

#include <vector>

#include <QWidget>

#include "ui/panels/workbench.h"

class QGridLayout;
class QStackedWidget;
class QTabBar;

namespace phasescope {

/// Pages under a row of tabs. The document's layout says which is in front, and only those that suit the
/// scenario are offered. When presenting there are no tabs.
class TabStack : public QWidget {
    Q_OBJECT

public:
    TabStack(const Workbench& bench, Page Layout::* front, QWidget* parent = nullptr);

    /// `controls`, which may be null, are shown with the page.
    void addPage(const Page& page, QWidget* content, QWidget* controls);
    void refresh();
    /// Whether it has a page to show.
    bool isWanted() const { return wanted_; }
    QSize minimumSizeHint() const override;

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    struct Entry {
        Page page;
        QWidget* content;
        QWidget* controls;
    };

    QString titleOf(const Page& page) const;
    void placeControls();

    const Workbench& bench_;
    Page Layout::* front_;
    QTabBar* tabs_;
    QGridLayout* header_;
    QStackedWidget* stack_;
    std::vector<Entry> entries_;
    std::vector<Page> offered_;
    QWidget* controls_ = nullptr;
    bool wanted_ = false;
};

}  // namespace phasescope

#pragma once

#include <functional>
#include <vector>

#include <QWidget>

#include "ui/panels/workbench.h"

class QHBoxLayout;
class QStackedWidget;
class QTabBar;

namespace phasescope {

/// Pages under a row of tabs. Only the tabs that suit the scenario are offered.
class TabStack : public QWidget {
    Q_OBJECT

public:
    struct Page {
        QWidget* content = nullptr;
        std::function<QString(const Scenario&)> title;
        std::function<bool(const Scenario&)> applies;
        QWidget* controls = nullptr;  ///< shown beside the tabs with the page
    };

    explicit TabStack(const Workbench& bench, QWidget* parent = nullptr);

    void addPage(Page page);
    void showPage(const QWidget* content);
    const QWidget* currentPage() const;
    bool isEmpty() const;

signals:
    void pageChanged();

private:
    void refresh();

    const Workbench& bench_;
    QTabBar* tabs_;
    QHBoxLayout* header_;
    QStackedWidget* stack_;
    std::vector<Page> pages_;
    std::size_t preferred_ = 0;  ///< shown whenever it applies
    std::vector<std::size_t> offered_;
};

}  // namespace phasescope

#pragma once

#include <vector>

#include <QUrl>
#include <QWidget>

#include "ui/style/theme.h"

class QLabel;
class QLineEdit;
class QToolButton;

namespace phasescope {

class ContentsList;
class PageView;

/// The manual, in a window of its own so that it can stay open beside the work.
class ManualWindow : public QWidget {
    Q_OBJECT

public:
    /// Brings the owner's manual to the front, at docs/PAGE.md. Without a page it is where it was left, or at
    /// first on the tour.
    static void open(QWidget& owner, const Theme& theme, const QString& page = {});

    /// Gives the owner's manual, if it has one, this theme and the present language.
    static void restyle(const QWidget& owner, const Theme& theme);

protected:
    void mousePressEvent(QMouseEvent* event) override;

private:
    struct Visit {
        QUrl place;
        int scroll = 0;
    };

    ManualWindow(QWidget& owner, const Theme& theme);

    void arrange();
    void connectParts();
    void applyTheme(const Theme& theme);
    void visit(const QUrl& place);
    /// Shows the last visit of `from`, and adds the present one to `to`.
    void retrace(std::vector<Visit>& from, std::vector<Visit>& to);
    void showNextMatch();
    void showState();
    Visit presentVisit() const;
    QStringList searchedWords() const;

    Theme theme_;
    QToolButton* back_;
    QToolButton* forward_;
    QLineEdit* search_;
    QLabel* noMatch_;
    ContentsList* contents_;
    QWidget* side_;
    QLabel* untranslated_;
    PageView* page_;
    std::vector<Visit> earlier_;
    std::vector<Visit> later_;
    QUrl lastMatch_;
};

}  // namespace phasescope

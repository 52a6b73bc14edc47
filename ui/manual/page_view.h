#pragma once

#include <QTextBrowser>

#include "ui/style/theme.h"

namespace phasescope {

/// One page of the manual, in a column that is never too wide to read.
class PageView : public QTextBrowser {
public:
    explicit PageView(const Theme& theme);

    const QUrl& place() const { return place_; }
    void showPlace(const QUrl& place);
    void scrollTo(int position);

    /// Marks these folded words, on this page and on those that follow.
    void mark(const QStringList& words);
    /// Scrolls on to the first marked word from the top of the view.
    void revealMark();

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    void fitToWidth();

    const Theme& theme_;
    QUrl place_;
    QStringList marked_;
};

}  // namespace phasescope

#include "ui/manual/page_view.h"

#include <algorithm>

#include <QAbstractTextDocumentLayout>
#include <QPainter>
#include <QPointer>
#include <QScrollBar>
#include <QTextFrame>

#include "ui/manual/page_style.h"
#include "ui/manual/pages.h"
#include "ui/text/search.h"

namespace phasescope {

PageView::PageView(const Theme& theme) : theme_(theme) {
    setFrameShape(QFrame::NoFrame);
    setOpenLinks(false);
    setVerticalScrollBarPolicy(
        Qt::ScrollBarAlwaysOn);  // or a picture's width and the bar would chase each other
}

void PageView::showPlace(const QUrl& place) {
    place_ = place;
    // Made off the screen, where each change does not lay the page out again.
    auto* next = new QTextDocument(this);
    next->setUndoRedoEnabled(false);
    readPage(place, *next);
    stylePage(*next, theme_);
    setExtraSelections({});
    const QPointer<QTextDocument> last = document();
    setDocument(next);
    delete last;
    fitToWidth();
    mark(marked_);
    scrollTo(0);
    scrollToAnchor(place.fragment());
}

void PageView::scrollTo(int position) {
    moveCursor(QTextCursor::End);  // lays out the whole page, which gives the bar its range
    verticalScrollBar()->setValue(position);
    setTextCursor(cursorForPosition({0, qRound(2 * theme_.textSize)}));
    verticalScrollBar()->setValue(position);
}

void PageView::mark(const QStringList& words) {
    marked_ = words;
    QList<ExtraSelection> marks;
    const QString text = folded(document()->toRawText());
    for (const QString& word : words) {
        for (qsizetype at = text.indexOf(word); at >= 0; at = text.indexOf(word, at + word.size())) {
            ExtraSelection& found = marks.emplace_back(ExtraSelection{QTextCursor(document())});
            found.cursor.setPosition(static_cast<int>(at));
            found.cursor.setPosition(static_cast<int>(at + word.size()), QTextCursor::KeepAnchor);
            found.format.setBackground(theme_.tint(theme_.cycles, 0.65));
        }
    }
    std::ranges::sort(marks, {}, [](const ExtraSelection& each) { return each.cursor.position(); });
    setExtraSelections(marks);
}

void PageView::revealMark() {
    for (const ExtraSelection& each : extraSelections()) {
        const QRect box = cursorRect(each.cursor);
        if (box.top() >= 0) {
            if (box.bottom() > viewport()->height()) {
                scrollTo(verticalScrollBar()->value() + box.top() - viewport()->height() / 3);
            }
            return;
        }
    }
}

void PageView::paintEvent(QPaintEvent* event) {
    // Qt would shade each line of code apart, and without padding.
    QPainter painter(viewport());
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(theme_.wash);
    painter.translate(-horizontalScrollBar()->value(), -verticalScrollBar()->value());
    const double margin = document()->rootFrame()->frameFormat().leftMargin();
    const double padding = 0.55 * theme_.textSize;
    for (QTextBlock block = document()->begin(); block.isValid(); block = block.next()) {
        if (isCode(block)) {
            const QRectF line = document()->documentLayout()->blockBoundingRect(block);
            painter.drawRoundedRect(QRectF(margin, line.top() - padding, viewport()->width() - 2 * margin,
                                           line.height() + 2 * padding),
                                    4, 4);
        }
    }
    painter.end();
    QTextBrowser::paintEvent(event);
}

void PageView::resizeEvent(QResizeEvent* event) {
    QTextBrowser::resizeEvent(event);
    fitToWidth();
}

void PageView::fitToWidth() {
    const double width =
        std::min(viewport()->width() - 2 * document()->documentMargin(), 52 * theme_.textSize);
    QTextFrameFormat format = document()->rootFrame()->frameFormat();
    format.setLeftMargin((viewport()->width() - width) / 2);
    format.setRightMargin(format.leftMargin());
    document()->rootFrame()->setFrameFormat(format);
    fitPictures(*document(), place_, width - 2, devicePixelRatioF());
}

}  // namespace phasescope

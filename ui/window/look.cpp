#include "ui/window/look.h"

#include <QApplication>
#include <QFile>
#include <QPalette>

namespace phasescope {

void applyLook(const Theme& theme, const std::function<void()>& build) {
    const QColor chosen = theme.tint(theme.accent, 0.16);
    QPalette palette(theme.ink, theme.paper, theme.paper, theme.softInk, theme.faintInk, theme.ink,
                     theme.paper, theme.paper, theme.wash);
    palette.setColor(QPalette::Highlight, theme.accent);
    palette.setColor(QPalette::HighlightedText, theme.paper);
    palette.setColor(QPalette::PlaceholderText, theme.softInk);
    for (const QPalette::ColorRole role : {QPalette::Text, QPalette::WindowText, QPalette::ButtonText}) {
        palette.setColor(QPalette::Disabled, role, theme.faintInk);
    }
    QFile file(":/theme/window.qss");
    file.open(QIODevice::ReadOnly);
    QString sheet = QString::fromUtf8(file.readAll());
    for (const auto& [name, colour] : {std::pair("@paper", theme.paper),
                                       {"@ink", theme.ink},
                                       {"@soft", theme.softInk},
                                       {"@faint", theme.faintInk},
                                       {"@wash", theme.wash},
                                       {"@side", theme.tint(theme.wash, 0.55)},
                                       {"@accent", theme.accent},
                                       {"@chosen", chosen},
                                       {"@error", theme.error},
                                       {"@alarm", theme.tint(theme.error, 0.1)}}) {
        sheet.replace(name, colour.name());
    }
    qApp->setStyleSheet({});
    QApplication::setStyle("Fusion");
    QApplication::setPalette(palette);
    QApplication::setFont(proseFont(0.93 * theme.textSize));
    if (build) {
        build();
    }
    qApp->setStyleSheet(sheet);
}

}  // namespace phasescope

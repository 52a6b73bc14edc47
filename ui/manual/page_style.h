#pragma once

#include <QTextBlock>
#include <QTextDocument>

#include "ui/style/theme.h"

namespace phasescope {

/// Whether this is a line of a block of code.
bool isCode(const QTextBlock& block);

/// Gives a document read from Markdown the theme's type and colours, and its headings their anchors.
void stylePage(QTextDocument& document, const Theme& theme);

/// Scales down the pictures that are wider than this. Their names are relative to `page`.
void fitPictures(QTextDocument& document, const QUrl& page, double width, double devicePixelRatio);

}  // namespace phasescope

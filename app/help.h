#pragma once

#include "app/command.h"

namespace phasescope {

/// The command's own options, and those that all commands share.
Usage usageOf(const Command& command);

QString helpText(const Command& command);

/// Every command's help, in roff.
QString manPage();

}  // namespace phasescope

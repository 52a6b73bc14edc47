#pragma once

#include <string>
#include <string_view>

namespace phasescope {

/// A file's bytes as UTF-8 with "\n" line ends. They may be UTF-8 or UTF-16, with or without
/// a byte order mark; anything else is taken as Windows-1252.
std::string decodeText(std::string_view bytes);

}  // namespace phasescope

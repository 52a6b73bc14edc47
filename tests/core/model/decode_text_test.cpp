#include "core/model/decode_text.h"

#include <gtest/gtest.h>

namespace phasescope {
namespace {

TEST(DecodeText, GivesTheSameTextFromEveryEncoding) {
    using namespace std::string_view_literals;
    for (const std::string_view bytes :
         {"é’\nx"sv, "\xEF\xBB\xBFé’\r\nx"sv, "\xE9\x92\rx"sv, "\xFF\xFE\xE9\0\x19\x20\r\0\n\0x\0"sv,
          "\xFE\xFF\0\xE9\x20\x19\0\n\0x"sv, "\xE9\0\x19\x20\n\0x\0"sv}) {
        EXPECT_EQ(decodeText(bytes), "é’\nx");
    }
    EXPECT_EQ(decodeText("\xFF\xFE\x35\xD8\x65\xDC"sv), "𝑥");
}

}  // namespace
}  // namespace phasescope

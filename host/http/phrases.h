#pragma once

#include "checkers/messages/message.h"

namespace nerode::say {

inline constexpr Phrase<0> kForeignHost{
    "serve.foreign-host",
    "This server answers only as `localhost`. To reach it through a proxy, start it with `--behind-proxy`.",
    "Dieser Server antwortet nur als `localhost`. Hinter einem Proxy muss er mit `--behind-proxy` gestartet "
    "werden."};
inline constexpr Phrase<0> kForeignOrigin{"serve.foreign-origin",
                                          "Requests from other sites' pages are not answered.",
                                          "Anfragen von fremden Webseiten werden nicht beantwortet."};

}  // namespace nerode::say

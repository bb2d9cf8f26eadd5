#include "checkers/feedback/diagnostic.h"

namespace nerode {

void fail(Position position, Message message) {
  throw InputError(error_at(position, std::move(message)));
}

void fail_option(std::string field, Message message) {
  throw InputError({.message = std::move(message), .field = std::move(field)});
}

std::string element_of(const std::string& field, std::size_t index) {
  return field + '[' + std::to_string(index) + ']';
}

}  // namespace nerode

#include "host/system/remark.h"

#include "checkers/text/decode.h"
#include "schemas/report.pb.h"

namespace nerode::host {

Remark NamedText::remark(const Diagnostic& diagnostic) const {
  return {diagnostic.message, name, diagnostic.position, diagnostic.severity,
          quotable_line(diagnostic.position.line)};
}

Remark NamedText::remark(const pb::Message& message, Position position) const {
  return {
      message.text(), name, position, static_cast<Severity>(message.severity()), quotable_line(position.line),
      message.code()};
}

std::string NamedText::quotable_line(std::uint32_t number) const {
  constexpr std::size_t kLongestQuoted = 300;
  if (number == 0 || text.starts_with("<?xml")) return {};
  const std::string_view line = LineIndex(text).line(number);
  return line.size() > kLongestQuoted ? "" : std::string(line);
}

NamedText named_text(std::string name, std::string_view bytes) {
  try {
    return {name, decode_text(bytes)};
  } catch (const InputError&) {
    return {std::move(name), {}};
  }
}

void write_remark(const Remark& remark, Locale locale, pb::Message& out) {
  out.set_code(remark.code.empty() ? std::string(remark.message.code()) : remark.code);
  out.set_text(decode_name(remark.message.text(locale)));
  out.set_file(decode_name(remark.file));
  out.set_line(remark.position.line);
  out.set_column(remark.position.column);
  out.set_severity(static_cast<pb::Message::Severity>(remark.severity));
  out.set_source_line(remark.source_line);
}

}  // namespace nerode::host

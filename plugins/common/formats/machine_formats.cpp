#include "plugins/common/formats/machine_formats.h"

#include "checkers/formats/text_form.h"
#include "checkers/messages/phrases.h"
#include "checkers/support/index.h"
#include "checkers/text/strings.h"
#include "checkers/text/suggest.h"
#include "plugins/common/formats/jflap.h"
#include "plugins/common/formats/notations/notations.h"
#include "plugins/common/formats/phrases.h"
#include "plugins/common/formats/tools/tool_formats.h"
#include "plugins/common/formats/turing_look.h"

namespace nerode {
namespace {

MachinePtr read_jflap(const MachineFormats& formats, std::string_view text, Reading& reading) {
  const JflapFile file(text);
  std::vector<std::string> types;
  for (const JflapFormat& format : formats.jflap) {
    if (format.type == file.type()) return format.read(file, reading);
    types.emplace_back(format.type);
  }
  const Position position = file.position(file.structure().child("type"));
  throw ForeignFormat(error_at(position, say::kJflapOtherType(abbreviated(file.type()), list_of(types))));
}

const TextFormat* format_called(const MachineFormats& formats, std::string_view type, std::string_view text) {
  std::vector<const TextFormat*> called;
  for (const TextFormat& format : formats.text) {
    if (has(format.types, type)) called.push_back(&format);
  }
  if (called.size() > 1) {
    for (const TextFormat* format : called) {
      if (format->looks_like(text)) return format;
    }
  }
  return called.empty() ? nullptr : called.back();
}

const TextFormat& declared_format(const MachineFormats& formats, const Reading::Declared& type,
                                  std::string_view text) {
  if (const TextFormat* format = format_called(formats, type.value, text)) return *format;
  std::vector<std::string> types;
  for (const TextFormat& format : formats.text)
    types.insert(types.end(), format.types.begin(), format.types.end());
  sort_unique(types);
  const Message unknown = say::kUnknownValue(abbreviated(type.value), "type");
  throw ForeignFormat(error_at(type.position, unknown.followed_by(suggestion(type.value, types))));
}

const TextFormat& choose_format(const MachineFormats& formats, const Source& source,
                                std::string_view expected_type, const Reading& reading) {
  if (const auto type = peek_header(source.text, "type")) return declared_format(formats, *type, source.text);
  const bool any_machine = expected_type.empty() || expected_type == "automaton";
  const std::string text = any_machine ? text_for_guessing(source.text, reading) : source.text;
  if (any_machine && format_called(formats, "tm", text) == nullptr &&
      (source.extension == "tm" || looks_like_turing_machine(text))) {
    throw ForeignFormat(error_at({}, say::kTuringMachineHere()));
  }
  for (const std::string_view type : {expected_type, std::string_view(source.extension)}) {
    if (const TextFormat* format = format_called(formats, type, text)) return *format;
  }
  for (const TextFormat& format : formats.text) {
    if (format.looks_like(text)) return format;
  }
  throw ForeignFormat(error_at({}, say::kUnknownFormat()));
}

/// Null if the text forms cannot read it, and then the reading is as it was.
MachinePtr try_text_forms(const MachineFormats& formats, const Source& source, std::string_view expected_type,
                          Reading& reading) {
  const Reading before = reading;
  try {
    return choose_format(formats, source, expected_type, reading).read(source.text, reading);
  } catch (const WrongForm&) {
    throw;
  } catch (const OpenConvention&) {
    throw;
  } catch (const InputError&) {
    // Nearly any line may be a slip in an expression.
    if (expected_type == "regex") throw;
    // The tools whose rows look like quintuples have no such header, and would only stumble over it.
    if (peek_header(source.text, "start") && peek_header(source.text, "accept") &&
        !contains_arrow(source.text) && expected_type == "tm")
      throw;
    reading = before;
    return nullptr;
  }
}

/// Null if the file is from no other tool.
MachinePtr read_tool_file(const MachineFormats& formats, const Source& source, std::string_view expected_type,
                          Reading& reading) {
  const auto file = formats.tools == nullptr ? std::nullopt : ToolFile::recognize(source.text, reading);
  if (!file) return nullptr;
  const MachinePtr written =
      file->is_doubtful() ? try_text_forms(formats, source, expected_type, reading) : nullptr;
  return written ? written : file->read(*formats.tools, expected_type, reading);
}

}  // namespace

MachinePtr MachineFormats::read(const Source& source, std::string_view expected_type,
                                Reading& reading) const {
  if (trim(source.text).empty()) fail({}, say::kEmptyFile());
  if (looks_like_xml(source.text)) return read_jflap(*this, source.text, reading);
  if (MachinePtr machine = read_tool_file(*this, source, expected_type, reading)) return machine;
  return choose_format(*this, source, expected_type, reading).read(source.text, reading);
}

bool MachineFormats::has_text_form(std::string_view type) const {
  return std::ranges::any_of(text, [&](const TextFormat& format) { return has(format.types, type); });
}

}  // namespace nerode

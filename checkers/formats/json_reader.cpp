// The one file that includes nlohmann-json, which is slow to compile.
#include <nlohmann/json.hpp>

#include "checkers/feedback/diagnostic.h"
#include "checkers/formats/phrases.h"
#include "checkers/formats/yaml_json.h"
#include "checkers/text/decode.h"

namespace nerode {
namespace {

using Json = nlohmann::json;
using Shape = YamlNode::Shape;

/// Shows how far the parser has read, which its events do not tell.
class Unread : public std::streambuf {
 public:
  explicit Unread(std::string_view text) : text_(text) {
    setg(text_.data(), text_.data(), text_.data() + text_.size());
  }
  [[nodiscard]] std::size_t offset() const { return static_cast<std::size_t>(gptr() - eback()); }

 private:
  std::string text_;
};

class Events : public nlohmann::json_sax<Json> {
 public:
  Events(std::string_view text, const Unread& unread) : text_(text), lines_(text), unread_(unread) {}

  YamlNode take_root() { return builder_.take_root(); }

  bool null() override { return add(Shape::kNull, ""); }
  bool boolean(bool value) override { return add(Shape::kText, value ? "true" : "false"); }
  bool number_integer(number_integer_t value) override { return add(Shape::kText, std::to_string(value)); }
  bool number_unsigned(number_unsigned_t value) override { return add(Shape::kText, std::to_string(value)); }
  bool number_float(number_float_t /*value*/, const string_t& text) override {
    return add(Shape::kText, text);
  }
  /// An escape may bring in text that decoding the file has not seen.
  bool string(string_t& text) override {
    return add(Shape::kText, decode_name(text.substr(0, text.find('\0'))));
  }
  bool key(string_t& text) override { return string(text); }
  bool binary(binary_t& /*bytes*/) override { return false; }

  bool start_object(std::size_t /*size*/) override { return open(Shape::kMap); }
  bool start_array(std::size_t /*size*/) override { return open(Shape::kList); }
  bool end_object() override { return end_array(); }
  bool end_array() override {
    passed_ = unread_.offset();
    reject_repeated_keys(builder_.close());
    return true;
  }

  bool parse_error(std::size_t read, const std::string& /*token*/,
                   const Json::exception& /*error*/) override {
    const std::size_t last = text_.find_last_not_of(" \t\n");
    fail(lines_.position(std::min(read - 1, last)), say::kToolBrokenJson());
  }

 private:
  /// A value starts at the first character after the last one that is no separator.
  Position advance() {
    const std::size_t start = std::min(text_.find_first_not_of(" \t\n,:", passed_), text_.size());
    passed_ = unread_.offset();
    return lines_.position(start);
  }

  bool add(Shape shape, std::string text) {
    builder_.add({shape, advance(), std::move(text)});
    return true;
  }

  bool open(Shape shape) {
    builder_.open(shape, advance());
    return true;
  }

  std::string_view text_;
  LineIndex lines_;
  const Unread& unread_;
  std::size_t passed_ = 0;
  TreeBuilder builder_;
};

}  // namespace

YamlNode parse_json(std::string_view text) {
  Unread unread(text);
  std::istream stream(&unread);
  Events events(text, unread);
  Json::sax_parse(stream, &events, Json::input_format_t::json, /*strict=*/true, /*ignore_comments=*/true);
  return events.take_root();
}

}  // namespace nerode

#include <charconv>
#include <cmath>
#include <numbers>

#include "checkers/formats/phrases.h"
#include "checkers/text/nowhere.h"
#include "checkers/text/strings.h"
#include "plugins/common/formats/phrases.h"
#include "plugins/common/formats/tools/drawing.h"
#include "plugins/common/formats/tools/phrases.h"

namespace nerode::tools {
namespace {

constexpr std::string_view kCircleExample = "\\draw [black] (10,-20) circle (3);";
/// Coordinates are rounded, and so are the angles of arcs.
constexpr double kTolerance = 0.35;
/// Each line is compared with all circles.
constexpr std::size_t kMostCircles = 2'000;

struct Point {
  double x = 0;
  double y = 0;
};

double distance(Point first, Point second) {
  return std::hypot(first.x - second.x, first.y - second.y);
}

std::vector<double> numbers_in(std::string_view text) {
  std::vector<double> numbers;
  for (const char* at = text.data(); at < text.data() + text.size();) {
    double number = 0;
    const bool starts = (*at >= '0' && *at <= '9') || *at == '-';
    const auto [stop, error] = std::from_chars(at, starts ? text.data() + text.size() : at, number);
    if (error == std::errc()) numbers.push_back(number);
    at = std::max(stop, at + 1);
  }
  return numbers;
}

/// The export has a command on each line. It draws each state and then each arrow in one go, so a label or an
/// arrowhead belongs to the circle or line before it.
class DesignerReader {
 public:
  explicit DesignerReader(const Input& input) : input_(input) {}

  Drawing read(std::string_view picture) {
    for (const std::string_view line : fields_of(picture, '\n')) {
      if (line.starts_with("\\draw") || line.starts_with("\\fill")) {
        take(line);
      } else if (line.starts_with("\\node") || line.starts_with("\\path")) {
        input_.reject(line, kCircleExample);
      }
    }
    for (const Line& line : lines_) add_edge(line);
    return std::move(drawing_);
  }

 private:
  struct Circle {
    Point centre;
    double radius = 0;
  };
  struct Line {
    Point tail;
    Point head;
    Position position;
    bool has_tip = false;
    std::string label;
  };

  void take(std::string_view line) {
    const std::size_t brace = line.find('{');
    const std::string_view command = line.substr(0, brace);
    const std::vector<double> numbers = numbers_in(command);
    const auto is = [&](std::string_view word, std::size_t count) {
      return command.find(word) != kNowhere && numbers.size() == count;
    };
    if (is("circle", 3)) {
      take_circle({{numbers[0], numbers[1]}, numbers[2]}, input_.at(line));
    } else if (is("node", 2) && brace != kNowhere && !circles_.empty()) {
      take_label(line.substr(brace, line.rfind('}') - brace));
    } else if (is("\\fill", 6) && !lines_.empty()) {
      Line& last = lines_.back();
      const Point tip{numbers[0], numbers[1]};
      if (distance(tip, last.tail) < distance(tip, last.head)) std::swap(last.tail, last.head);
      last.head = tip;
      last.has_tip = true;
    } else if (is("--", 4)) {
      lines_.push_back({{numbers[0], numbers[1]}, {numbers[2], numbers[3]}, input_.at(line)});
    } else if (is("arc", 5)) {
      const double from = numbers[2] * std::numbers::pi / 180;
      const double to = numbers[3] * std::numbers::pi / 180;
      const Point end{numbers[0] + numbers[4] * (std::cos(to) - std::cos(from)),
                      numbers[1] + numbers[4] * (std::sin(to) - std::sin(from))};
      lines_.push_back({{numbers[0], numbers[1]}, end, input_.at(line)});
    } else {
      input_.reject(line, kCircleExample);
    }
  }

  void take_circle(Circle circle, Position position) {
    if (!circles_.empty() && distance(circle.centre, circles_.back().centre) < kTolerance &&
        circle.radius < circles_.back().radius) {
      drawing_.nodes.back().accepting = true;
      return;
    }
    if (circles_.size() >= kMostCircles) fail(position, say::kTooMany(kMostCircles, say::kStates()));
    drawing_.nodes.push_back({.id = std::to_string(circles_.size()), .position = position});
    circles_.push_back(circle);
  }

  /// The designer wraps what was typed in dollar signs, and escapes nothing.
  void take_label(std::string_view braced) {
    std::string typed(braced.substr(1));
    if (typed.size() > 1 && typed.front() == '$' && typed.back() == '$')
      typed = typed.substr(1, typed.size() - 2);
    const std::string spaced = replaced(typed, "\\mbox{ }", " ");
    const bool has_groups = spaced.find("_{") != kNowhere;
    (lines_.empty() ? drawing_.nodes.back().label : lines_.back().label) =
        plain_text(spaced, has_groups ? Markup::kTex : Markup::kCommands);
  }

  [[nodiscard]] std::optional<std::uint32_t> circle_at(Point point) const {
    std::optional<std::uint32_t> best;
    double least = kTolerance;
    for (std::uint32_t i = 0; i < circles_.size(); ++i) {
      const auto& [centre, radius] = circles_[i];
      if (std::abs(point.x - centre.x) > radius + kTolerance) continue;
      const double gap = std::abs(distance(point, centre) - radius);
      if (gap >= least) continue;
      best = i;
      least = gap;
    }
    return best;
  }

  void add_edge(const Line& line) {
    const std::optional<std::uint32_t> from = circle_at(line.tail);
    const std::optional<std::uint32_t> to = circle_at(line.head);
    if (!to || !line.has_tip) fail(line.position, say::kToolLooseEdge());
    if (from) {
      drawing_.edges.push_back({*from, *to, line.label, line.position});
    } else {
      drawing_.nodes[*to].start = true;
    }
  }

  const Input& input_;
  Drawing drawing_{say::kToolWallacesDesigner(), "→ ○"};
  std::vector<Circle> circles_;
  std::vector<Line> lines_;
};

}  // namespace

bool looks_like_wallace_picture(std::string_view picture) {
  return picture.find(") circle (3);") != kNowhere && picture.find("\\node") == kNowhere;
}

Drawing read_wallace_picture(const Input& input, std::string_view picture) {
  return DesignerReader(input).read(picture);
}

}  // namespace nerode::tools

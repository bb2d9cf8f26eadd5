#pragma once

#include <optional>
#include <string>
#include <vector>

#include "host/assignment/assignment.h"
#include "host/http/http.h"
#include "host/render/layout.h"
#include "host/workers/guard.h"

namespace nerode::host {

struct ServedAssignment {
  /// Its name in addresses.
  std::string id;
  Assignment assignment;
};

enum class Action : std::uint32_t { kState, kCheck, kPreview };

/// What a request wants of which problem.
struct Errand {
  std::uint32_t assignment = 0;
  std::uint32_t problem = 0;
  Action action = Action::kState;
};

[[nodiscard]] HttpReply refusal(int status, const Message& reason, Locale locale);

/// All that students can learn of the assignments. It asks plugins only for statements, grades and previews.
class Practice {
 public:
  explicit Practice(std::vector<ServedAssignment> assignments);

  [[nodiscard]] const std::vector<ServedAssignment>& assignments() const { return assignments_; }
  [[nodiscard]] std::string listing(std::uint32_t most_request_bytes) const;
  [[nodiscard]] static std::string page_texts();

  /// For a worker. The body is not looked at before it gets there.
  [[nodiscard]] static std::string job_for(Errand errand, std::string_view body);
  /// Runs in the worker.
  [[nodiscard]] std::string work(std::string_view job);
  /// Nothing as the result means that the job found no room.
  [[nodiscard]] HttpReply reply_to(std::string_view job, std::optional<Guarded> result);

 private:
  std::vector<ServedAssignment> assignments_;
  Layouts layouts_ = Layouts::in_this_process();
};

}  // namespace nerode::host

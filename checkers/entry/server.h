#pragma once

#include <vector>

#include "checkers/plugin/entry.h"
#include "checkers/plugin/plugin.h"
#include "checkers/text/retyped.h"
#include "schemas/protocol.pb.h"

namespace nerode {

/// A plugin's side of the protocol. It holds the prepared problems.
class Server {
 public:
  Server(PluginIdentity identity, Plugin plugin, Searcher searcher)
      : identity_(identity), plugin_(std::move(plugin)), searcher_(searcher) {}

  /// Turns every exception into a fault or a failure.
  [[nodiscard]] pb::Response respond(const pb::Request& request);

 private:
  struct Task {
    const KindInfo* kind;
    Grader grade;
    Offer offer;
    /// Serialized, which leaves their texts as they are.
    std::string options;
  };

  void dispatch(const pb::Request& request, pb::Response& response);
  void describe(pb::Description& description) const;
  void prepare(const pb::PrepareRequest& request, pb::Response& response);
  void grade(const pb::GradeRequest& request, pb::ProblemResult& result) const;
  void solve(const pb::SolveRequest& request, pb::Response& response) const;
  void state(const pb::StatementRequest& request, pb::Statement& statement) const;
  void preview(const pb::PreviewRequest& request, pb::Response& response);
  void dispatch_file(const pb::Request& request, pb::Response& response);
  void draw(const pb::DrawRequest& request, pb::Response& response);
  void convert(const pb::ConvertRequest& request, pb::Response& response);
  void probe(const pb::ProbeRequest& request, pb::Probe& probe);
  void run(const pb::RunRequest& request, pb::Runs& runs);
  void compare(const pb::CompareRequest& request, pb::Response& response);
  /// Sets `machine_`. Signs in `words` are meant as they stand.
  Source machine_as_meant(const pb::File& file, const Conventions& conventions, std::string_view words = {});
  void restore_places(pb::Response& response) const;

  PluginIdentity identity_;
  Plugin plugin_;
  Searcher searcher_;
  std::vector<Task> tasks_;
  // Of the request in hand.
  Locale locale_ = Locale::kEnglish;
  /// The file that faults and notes are about.
  Retyped machine_;
};

}  // namespace nerode

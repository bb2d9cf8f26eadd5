#pragma once

#include "checkers/grading/options.h"
#include "plugins/pumping/formats/proof.h"
#include "plugins/pumping/kinds/argument.pb.h"
#include "plugins/pumping/problems/subject.h"

/// From the options that these kinds share to plain values.
namespace nerode::pumping {

[[nodiscard]] Subject subject_of(const pb::LanguageOptions& options, Preparation& preparation);

/// Adds what the form of the reference tells about the language.
[[nodiscard]] Subject classified(Subject subject);

[[nodiscard]] Grader prepare_argument(Lemma lemma, const options::Pumping& options, Preparation& preparation);

}  // namespace nerode::pumping

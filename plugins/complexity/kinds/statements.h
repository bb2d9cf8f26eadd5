#pragma once

#include "plugins/complexity/kinds/certificates.h"
#include "plugins/complexity/kinds/programs.h"

/// What the three kinds about decision problems offer besides grading.
namespace nerode::complexity {

void offer_reduction(const ReductionTask& task, Preparation& preparation);
void offer_verifier(const VerifierTask& task, Preparation& preparation);
/// `instance` is as the problem gives it.
void offer_certificate(const CertificateTask& task, const Definition& definition, const Value& instance,
                       Preparation& preparation);

}  // namespace nerode::complexity

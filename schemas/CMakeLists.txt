set(protos assignment.proto language.proto protocol.proto report.proto)
nerode_add_messages(nerode_schemas RUNTIME full PROTOS ${protos}
  class.proto hosted.proto kinds.proto solutions.proto)
nerode_add_messages(nerode_schemas_lite RUNTIME lite PROTOS ${protos})

#include "host/plugins/plugin.h"

#include <google/protobuf/descriptor.pb.h>
#include <google/protobuf/dynamic_message.h>

#include <stdexcept>

#include "host/plugins/library.h"
#include "host/plugins/phrases.h"
#include "host/plugins/services.h"
#include "host/system/remark.h"

namespace nerode::host {

struct LoadedPlugin::Schema {
  Schema(const std::string& descriptors, Comments comments) {
    // As unknown fields, so that what is skipped is never parsed.
    google::protobuf::UnknownFieldSet files;
    files.ParseFromString(descriptors);
    for (int i = 0; i < files.field_count(); ++i) {
      if (files.field(i).type() != google::protobuf::UnknownField::TYPE_LENGTH_DELIMITED) continue;
      google::protobuf::UnknownFieldSet parts;
      parts.ParseFromString(files.field(i).length_delimited());
      google::protobuf::FileDescriptorProto file;
      if (comments == Comments::kSkipped)
        parts.DeleteByNumber(google::protobuf::FileDescriptorProto::kSourceCodeInfoFieldNumber);
      if (std::string bytes; parts.SerializeToString(&bytes) && file.ParseFromString(bytes))
        pool.BuildFile(file);
    }
  }

  google::protobuf::DescriptorPool pool;
  google::protobuf::DynamicMessageFactory factory{&pool};
};

pb::Request new_request(Locale locale) {
  pb::Request request;
  request.set_locale(locale == Locale::kGerman ? pb::LOCALE_DE : pb::LOCALE_EN);
  return request;
}

LoadedPlugin::LoadedPlugin(Path file, Locale locale) : file_(std::move(file)), entry_(&open_plugin(file_)) {
  pb::Request request = new_request(locale);
  request.mutable_describe();
  pb::Response response;
  if (!response.ParseFromString(exchange(request.SerializeAsString())) || !response.has_description()) {
    throw UserError(say::kPluginSilent(), file_);
  }
  description_.Swap(response.mutable_description());
}

LoadedPlugin::~LoadedPlugin() = default;

std::string LoadedPlugin::exchange(std::string_view request) const {
  const NerodeReply keep = [](void* context, NerodeBytes bytes) {
    static_cast<std::string*>(context)->assign(static_cast<const char*>(bytes.data), bytes.size);
  };
  std::string response;
  if (entry_->call(&host_services(), {request.data(), request.size()}, keep, &response) != 0)
    response.clear();
  return response;
}

pb::Response LoadedPlugin::call(const pb::Request& request) const {
  const std::string bytes = exchange(request.SerializeAsString());
  pb::Response response;
  if (bytes.empty() || !response.ParseFromString(bytes)) {
    throw std::runtime_error("the plugin " + name() + " gave no usable response");
  }
  if (response.has_failure())
    throw std::runtime_error("the plugin " + name() + " failed: " + response.failure());
  return response;
}

std::unique_ptr<google::protobuf::Message> LoadedPlugin::new_options(const pb::Kind& kind,
                                                                     Comments comments) const {
  std::unique_ptr<Schema>& schema = schemas_[comments];
  if (!schema) schema = std::make_unique<Schema>(description_.option_descriptors(), comments);
  const google::protobuf::Descriptor* type = schema->pool.FindMessageTypeByName(kind.options_type());
  if (type == nullptr) {
    throw std::runtime_error("the plugin " + name() + " does not describe " + kind.options_type());
  }
  return std::unique_ptr<google::protobuf::Message>(schema->factory.GetPrototype(type)->New());
}

}  // namespace nerode::host

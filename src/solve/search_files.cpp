#include "solve/search_files.h"

#include "farkas/io.h"

namespace farkas {

SearchFiles::SearchFiles(const Model& model, bool is_discrete, Context& context) {
  const Settings& settings = context.settings;
  if (settings.resumefile.empty() && settings.checkpointfile.empty()) return;
  const io::ModelIdentity identity(model);
  if (!settings.resumefile.empty()) resumed = io::read_checkpoint(settings.resumefile, identity);
  if (settings.checkpointfile.empty()) return;
  if (!is_discrete) {
    context.log.warn("{}: not written, because a continuous model has no search to save", settings.checkpointfile);
    return;
  }
  require_writable(settings.checkpointfile);
  checkpointer.emplace(context, identity, resumed ? *resumed : Checkpoint::at_start());
}

}  // namespace farkas

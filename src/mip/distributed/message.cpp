#include "mip/distributed/message.h"

#include <cstring>
#include <stdexcept>
#include <type_traits>

namespace farkas {
namespace {

/// Passes over the parts of a message in a fixed order. `Bytes` moves those at an address, in or out.
template <typename Bytes>
class Walk {
 public:
  explicit Walk(Bytes bytes) : bytes_(bytes) {}

  template <typename... Parts>
  void operator()(Parts&... parts) {
    (visit(parts), ...);
  }

 private:
  template <typename Part>
  void visit(Part& part) {
    using Type = std::remove_const_t<Part>;
    if constexpr (std::is_trivially_copyable_v<Type>) {
      bytes_(&part, sizeof(part));
    } else if constexpr (std::is_same_v<Type, Message>) {
      (*this)(part.head, part.tree.cutoff, part.tree.x, part.tree.box, part.tree.steps, part.tree.open);
    } else if constexpr (std::is_same_v<Type, Job>) {
      (*this)(part.model, part.settings, part.user_sense, part.grain);
    } else if constexpr (std::is_same_v<Type, Model>) {
      (*this)(part.sense, part.offset, part.cost, part.column_lower, part.column_upper, part.row_lower, part.row_upper,
              part.matrix, part.hessian, part.kinds, part.partial_limit, part.priorities, part.sets, part.indicators);
    } else if constexpr (std::is_same_v<Type, SparseMatrix>) {
      (*this)(part.rows, part.start, part.index, part.value);
    } else if constexpr (std::is_same_v<Type, OrderedSet>) {
      (*this)(part.type, part.columns, part.weights);
    } else if constexpr (std::is_same_v<Type, Settings>) {
#define GROUP(heading)
#define CONTROL(name, field, Type, initial, least, greatest, effect, help) visit(part.field);
#include "controls/controls.def"
    } else {
      std::size_t size = part.size();
      visit(size);
      if constexpr (!std::is_const_v<Part>) part.resize(size);
      for (auto& item : part) visit(item);
    }
  }

  Bytes bytes_;
};

template <typename Content>
std::string pack(const Content& content) {
  std::string text;
  Walk([&](const void* from, std::size_t size) { text.append(static_cast<const char*>(from), size); })(content);
  return text;
}

template <typename Content>
Content unpack(std::string_view bytes) {
  Content content;
  Walk([&](void* to, std::size_t size) {
    if (size > bytes.size()) throw std::runtime_error("a message is cut short: do all ranks run the same program?");
    std::memcpy(to, bytes.data(), size);
    bytes.remove_prefix(size);
  })(content);
  return content;
}

}  // namespace

std::string packed(const Job& job) { return pack(job); }
Job unpacked_job(std::string_view bytes) { return unpack<Job>(bytes); }
std::string packed(const Message& message) { return pack(message); }
Message unpacked_message(std::string_view bytes) { return unpack<Message>(bytes); }

}  // namespace farkas

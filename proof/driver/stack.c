/* The checker recurses on the depth of a term, so ask for more stack than the usual 8 MiB. Linux
   leaves 128 MiB free for a stack to grow into. If the request fails, the limit stays as it was. */

#include <sys/resource.h>
#include <caml/mlvalues.h>

value solvcert_widen_stack(value unit) {
  const rlim_t wanted = (rlim_t)120 << 20;
  struct rlimit limit;
  if (getrlimit(RLIMIT_STACK, &limit) == 0 && limit.rlim_cur < wanted) {
    limit.rlim_cur = limit.rlim_max < wanted ? limit.rlim_max : wanted;
    setrlimit(RLIMIT_STACK, &limit);
  }
  return unit;
}

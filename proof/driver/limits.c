/* The limits of the process. If a request fails, the limit stays as it was. */

#include <sys/resource.h>
#include <unistd.h>
#include <caml/misc.h>
#include <caml/mlvalues.h>

/* The checker recurses on the depth of a term, so ask for more stack than the usual 8 MiB. Linux
   leaves 128 MiB free for a stack to grow into. */
value solvcert_widen_stack(value unit) {
  const rlim_t wanted = (rlim_t)120 << 20;
  struct rlimit limit;
  if (getrlimit(RLIMIT_STACK, &limit) == 0 && limit.rlim_cur < wanted) {
    limit.rlim_cur = limit.rlim_max < wanted ? limit.rlim_max : wanted;
    setrlimit(RLIMIT_STACK, &limit);
  }
  return unit;
}

/* OCaml cannot raise an exception when a collection runs out of memory, and would abort. */
static void leave(char *message, va_list arguments) {
  (void)message, (void)arguments;
  _exit(4);
}

value solvcert_limit_memory(value mebibytes) {
  const rlim_t wanted = (rlim_t)Long_val(mebibytes) << 20;
  struct rlimit limit;
  if (getrlimit(RLIMIT_AS, &limit) == 0 && limit.rlim_cur > wanted) {
    limit.rlim_cur = wanted;
    setrlimit(RLIMIT_AS, &limit);
  }
  caml_fatal_error_hook = leave;
  return Val_unit;
}

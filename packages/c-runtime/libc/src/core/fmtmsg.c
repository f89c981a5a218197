/* X/Open's messages in five parts. There is no console, only standard error. */
#include <fmtmsg.h>
#include <stdio.h>

int fmtmsg(long kind, const char *label, int severity, const char *text, const char *action, const char *tag) {
  static const char *const severities[] = {[MM_HALT] = "HALT", "ERROR", "WARNING", "INFO"};
  if (severity < MM_NOSEV || severity > MM_INFO) return MM_NOTOK;
  const char *parts[] = {label, severities[severity], text, action, tag}, *after[] = {": ", ": ", "\n", "  ", ""};
  const char *separator = "";
  int failed = 0;
  for (int i = 0; kind & MM_PRINT && i < 5; i++) {
    if (!parts[i]) continue;
    failed |= fprintf(stderr, "%s%s%s", separator, i == 3 ? "TO FIX: " : "", parts[i]) < 0;
    separator = after[i];
  }
  if (kind & MM_PRINT) failed |= fputc('\n', stderr) < 0;
  return kind & MM_CONSOLE ? (failed ? MM_NOTOK : MM_NOCON) : failed ? MM_NOMSG : MM_OK;
}

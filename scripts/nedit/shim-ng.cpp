// Preloaded into NEdit-ng by run.ts: prints an error dialog and exits, so that nothing waits for a click.
#include <QMessageBox>
#include <cstdio>
#include <cstdlib>
#include <unistd.h>

// Shell commands that a macro starts must not inherit this library.
__attribute__((constructor)) static void stopPreloading() { unsetenv("LD_PRELOAD"); }

[[noreturn]] static void report(const QString &message) {
  const bool finished = message.contains(QLatin1String("run-in-nedit: finished"));
  if (!finished) fprintf(stderr, "%s\n", message.toUtf8().data());
  fflush(nullptr);
  _exit(finished ? 0 : 1);
}

using Button = QMessageBox::StandardButton;

Button QMessageBox::critical(QWidget *, const QString &, const QString &message, StandardButtons, Button) {
  report(message);
}

Button QMessageBox::warning(QWidget *, const QString &, const QString &message, StandardButtons, Button) {
  report(message);
}

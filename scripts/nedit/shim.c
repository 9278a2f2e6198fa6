/* Preloaded into NEdit by run.ts, so that it can run a macro with nobody watching. */
#define _GNU_SOURCE
#include <dlfcn.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

/* Shell commands that a macro starts must not inherit this library. */
__attribute__((constructor)) static void stop_preloading(void) { unsetenv("LD_PRELOAD"); }

static void quit(int status) {
  fflush(NULL);
  _exit(status);
}

/* NEdit reports macro errors in modal dialogs, which would wait forever. This turns them into
   stderr text and an exit status. A dialog builds its message first and its title next. */
void *XmStringCreateLtoR(char *text, char *tag) {
  static char *previous;
  if (text) {
    if (strstr(text, "run-in-nedit: finished")) quit(0);
    if (previous && (!strcmp(text, "Macro Error") || !strcmp(text, "Parse Error") ||
                     !strcmp(text, "Read Macro"))) {
      const char *error_file = getenv("FIRST_ERROR_FILE");
      FILE *first = error_file ? fopen(error_file, "wx") : NULL;
      fprintf(first ? first : stderr, "%s\n", previous);
      if (!first) quit(1);
      fclose(first);
    }
    free(previous);
    previous = strdup(text);
  }
  void *(*create)(char *, char *) = dlsym(RTLD_NEXT, "XmStringCreateLtoR");
  return create(text, tag);
}

/* Declared here so that building needs no X headers. */
unsigned long XDefaultRootWindow(void *display);
unsigned long *XListProperties(void *display, unsigned long window, int *count);
char *XGetAtomName(void *display, unsigned long atom);
int XDeleteProperty(void *display, unsigned long window, unsigned long property);

/* The clipboard lives in properties of the root window, so it would outlast the previous run. */
void *XOpenDisplay(const char *name) {
  static int cleared;
  void *(*open_display)(const char *) = dlsym(RTLD_NEXT, "XOpenDisplay");
  void *display = open_display(name);
  if (!display || cleared++) return display;
  int count = 0;
  unsigned long root = XDefaultRootWindow(display);
  unsigned long *properties = XListProperties(display, root, &count);
  for (int i = 0; i < count; i++) {
    char *property = XGetAtomName(display, properties[i]);
    if (strstr(property, "_MOTIF_CLIP") || strstr(property, "CUT_BUFFER"))
      XDeleteProperty(display, root, properties[i]);
  }
  return display;
}

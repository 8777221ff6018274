#include "lib/output.h"

#include <errno.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "lib/parse.h"

enum {
    MAX_LINKS = 40
};

static const int fatal[] = {SIGHUP, SIGINT, SIGQUIT, SIGPIPE, SIGTERM};

static struct output *unfinished;
static sigset_t mask_before_hold;

void output_hold_signals(void)
{
    sigset_t held;
    sigemptyset(&held);
    for (size_t i = 0; i < COUNT_OF(fatal); i++) {
        sigaddset(&held, fatal[i]);
    }
    sigprocmask(SIG_BLOCK, &held, &mask_before_hold);
}

void output_release_signals(void)
{
    sigprocmask(SIG_SETMASK, &mask_before_hold, NULL);
}

void output_remove_temporaries(void)
{
    for (const struct output *output = unfinished; output; output = output->next) {
        unlink(output->temporary);
    }
}

/* Stays installed until the files are gone, since signals come in pairs: timeout(1) sends two. */
static void clean_up_and_die(int number)
{
    output_remove_temporaries();
    signal(number, SIG_DFL);
    raise(number);
}

static void arrange_clean_up(void)
{
    static bool arranged;
    if (arranged) {
        return;
    }
    arranged = true;
    atexit(output_remove_temporaries);
    signal(SIGXFSZ, SIG_IGN); /* a file-size limit is then a failed write like any other */
    for (size_t i = 0; i < COUNT_OF(fatal); i++) {
        struct sigaction action;
        if (sigaction(fatal[i], NULL, &action) == 0 && action.sa_handler == SIG_DFL) {
            action.sa_handler = clean_up_and_die;
            action.sa_flags = 0;
            sigaction(fatal[i], &action, NULL);
        }
    }
}

static bool same_inode(const struct stat *a, const struct stat *b)
{
    return a->st_dev == b->st_dev && a->st_ino == b->st_ino;
}

static bool names_descriptor(const char *path, int descriptor)
{
    struct stat named;
    struct stat opened;
    return stat(path, &named) == 0 && fstat(descriptor, &opened) == 0 &&
           same_inode(&named, &opened);
}

bool output_is_stdout(const char *path)
{
    return strcmp(path, "-") == 0 || names_descriptor(path, STDOUT_FILENO);
}

static bool is_replaceable(const char *path)
{
    struct stat status;
    return strcmp(path, "-") != 0 && strncmp(path, "/dev/fd/", strlen("/dev/fd/")) != 0 &&
           (stat(path, &status) != 0 || S_ISREG(status.st_mode));
}

static size_t folder_length(const char *path)
{
    const char *slash = strrchr(path, '/');
    return slash ? (size_t)(slash - path) + 1 : 0;
}

/* Puts `name` in place of what follows the first `keep` bytes of `path`. */
static bool splice(char path[PATH_MAX], size_t keep, const char *name)
{
    if (keep + strlen(name) >= PATH_MAX) {
        errno = ENAMETOOLONG;
        return false;
    }
    memcpy(path + keep, name, strlen(name) + 1);
    return true;
}

/* Unlike realpath(), this also follows a link to a file that does not exist yet. */
static bool follow_links(const char *path, char target[PATH_MAX])
{
    bool fits = splice(target, 0, path);
    for (int links = 0; fits && links < MAX_LINKS; links++) {
        char next[PATH_MAX];
        ssize_t length = readlink(target, next, sizeof next - 1);
        if (length <= 0) {
            return true;
        }
        next[length] = '\0';
        errno = ELOOP;
        fits = splice(target, next[0] == '/' ? 0 : folder_length(target), next);
    }
    return false;
}

static bool same_folder(char a[PATH_MAX], char b[PATH_MAX])
{
    struct stat first;
    struct stat second;
    return splice(a, folder_length(a), ".") && splice(b, folder_length(b), ".") &&
           stat(a, &first) == 0 && stat(b, &second) == 0 && same_inode(&first, &second);
}

bool output_replaces(const char *path, const char *other)
{
    struct stat first;
    struct stat second;
    if (!is_replaceable(path) || !is_replaceable(other)) {
        return false;
    }
    if (stat(path, &first) == 0 && stat(other, &second) == 0) {
        return same_inode(&first, &second);
    }
    char a[PATH_MAX];
    char b[PATH_MAX];
    return follow_links(path, a) && follow_links(other, b) &&
           strcmp(a + folder_length(a), b + folder_length(b)) == 0 && same_folder(a, b);
}

static FILE *stream_on(int descriptor)
{
    FILE *file = descriptor < 0 ? NULL : fdopen(descriptor, "wb");
    if (!file && descriptor >= 0) {
        close(descriptor);
    }
    return file;
}

static mode_t permissions_for(const char *path)
{
    struct stat status;
    if (stat(path, &status) == 0) {
        return status.st_mode & 0777;
    }
    mode_t mask = umask(0);
    umask(mask);
    return 0666 & ~mask;
}

static FILE *open_temporary(struct output *output)
{
    if (!follow_links(output->path, output->target) ||
        (access(output->target, W_OK) != 0 && errno != ENOENT) ||
        !splice(output->temporary, 0, output->target) ||
        !splice(output->temporary, folder_length(output->target), ".glcd-XXXXXX")) {
        return NULL;
    }
    arrange_clean_up();
    output_hold_signals();
    int descriptor = mkstemp(output->temporary);
    FILE *file = stream_on(descriptor);
    if (file) {
        /* A file system without permissions refuses this, and loses nothing by it. */
        fchmod(descriptor, permissions_for(output->target));
        output->next = unfinished;
        unfinished = output;
    } else if (descriptor >= 0) {
        unlink(output->temporary);
    }
    output_release_signals();
    return file;
}

bool output_open(struct output *output, const char *path, struct error *error)
{
    *output = (struct output){.path = path};
    if (!*path) {
        return FAIL(error, "an output file's name is empty");
    }
    if (output_is_stdout(path)) {
        output->file = stdout;
    } else if (names_descriptor(path, STDERR_FILENO)) {
        output->file = stream_on(dup(STDERR_FILENO));
    } else if (is_replaceable(path)) {
        output->file = open_temporary(output);
    } else {
        output->file = fopen(path, "wb");
    }
    return output->file || FAIL(error, "cannot write %s: %s", path, strerror(errno));
}

/* Returns 0, or the errno of a write that failed now or earlier. */
static int flush(FILE *file)
{
    int earlier = errno;
    if (fflush(file) != 0) {
        return errno;
    }
    if (!ferror(file)) {
        return 0;
    }
    return earlier == ENOSPC || earlier == EFBIG || earlier == EPIPE ? earlier : EIO;
}

bool output_flush(struct output *output, struct error *error)
{
    int failure = flush(output->file);
    return !failure || FAIL(error, "cannot write %s: %s", output->path, strerror(failure));
}

static void forget(const struct output *output)
{
    for (struct output **link = &unfinished; *link; link = &(*link)->next) {
        if (*link == output) {
            *link = output->next;
            return;
        }
    }
}

/* Returns 0 or an errno. */
static int close_output(struct output *output, bool keep)
{
    int failure = flush(output->file);
    if (output->file != stdout && fclose(output->file) != 0 && !failure) {
        failure = errno;
    }
    output->file = NULL;
    output_hold_signals();
    forget(output);
    if (output->temporary[0]) {
        if (keep && !failure && rename(output->temporary, output->target) != 0) {
            failure = errno;
        }
        if (!keep || failure) {
            unlink(output->temporary);
        }
    }
    output_release_signals();
    return failure;
}

bool output_commit(struct output *output, struct error *error)
{
    int failure = output->file ? close_output(output, true) : 0;
    return !failure || FAIL(error, "cannot write %s: %s", output->path, strerror(failure));
}

void output_abandon(struct output *output)
{
    if (output->file) {
        close_output(output, false);
    }
}

bool output_write_file(const char *path, const void *bytes, size_t size, struct error *error)
{
    struct output output;
    if (!output_open(&output, path, error)) {
        return false;
    }
    fwrite(bytes, 1, size, output.file);
    return output_commit(&output, error);
}

bool output_flush_stdout(struct error *error)
{
    int failure = flush(stdout);
    return !failure || FAIL(error, "cannot write to standard output: %s", strerror(failure));
}

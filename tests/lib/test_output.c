#include <fcntl.h>
#include <glob.h>
#include <pthread.h>
#include <signal.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

#include "lib/output.h"
#include "lib/parse.h"
#include "tests/lib/unit.h"

static struct error error;
static struct output output;
static int ready[2]; /* a pipe from the child */

static void assert_no_litter(void)
{
    glob_t found;
    assert_int_equal(glob(".glcd-*", 0, NULL, &found), GLOB_NOMATCH);
    globfree(&found);
}

static void start_replacing(void)
{
    scratch_write("file", "old", 3);
    assert_true(output_open(&output, "file", &error));
    fputs("new text", output.file);
}

static void replaces_only_on_commit_and_keeps_permissions(void **state)
{
    (void)state;
    struct stat status;
    scratch_write("file", "", 0);
    chmod("file", 0640);
    start_replacing();
    assert_true(output_flush(&output, &error));
    assert_string_equal(scratch_read("file"), "old");
    assert_true(output_commit(&output, &error));
    assert_string_equal(scratch_read("file"), "new text");
    stat("file", &status);
    assert_int_equal(status.st_mode & 0777, 0640);
    assert_no_litter();
}

static void abandoning_keeps_the_old_file(void **state)
{
    (void)state;
    start_replacing();
    output_abandon(&output);
    assert_string_equal(scratch_read("file"), "old");
    assert_no_litter();
}

static void a_failed_write_keeps_the_old_file(void **state)
{
    (void)state;
    struct rlimit usual;
    start_replacing();
    getrlimit(RLIMIT_FSIZE, &usual);
    setrlimit(RLIMIT_FSIZE, &(struct rlimit){4, usual.rlim_max});
    bool committed = output_commit(&output, &error);
    setrlimit(RLIMIT_FSIZE, &usual);
    assert_false(committed);
    assert_string_equal(error.message, "cannot write file: File too large");
    assert_string_equal(scratch_read("file"), "old");
    assert_no_litter();
}

static void a_signal_leaves_no_litter(void **state)
{
    (void)state;
    int status = 0;
    if (fork() == 0) {
        start_replacing();
        raise(SIGTERM);
        _exit(0);
    }
    wait(&status);
    assert_true(WIFSIGNALED(status));
    assert_string_equal(scratch_read("file"), "old");
    assert_no_litter();
}

static void say_ready(void)
{
    if (write(ready[1], "", 1) != 1) {
        _exit(EXIT_FAILURE);
    }
}

static void *idle(void *unused)
{
    for (;;) {
        pause();
    }
    return unused;
}

/* Many files make the clean-up long, and the other thread can take a signal meanwhile. */
static void hold_many_files(void)
{
    static struct output outputs[100];
    pthread_t thread;
    for (size_t i = 0; i < COUNT_OF(outputs); i++) {
        if (!output_open(&outputs[i], "file", &error)) {
            return;
        }
    }
    if (pthread_create(&thread, NULL, idle, NULL) == 0) {
        say_ready();
        idle(NULL);
    }
}

static void rewrite_for_ever(void)
{
    say_ready();
    while (output_write_file("file", "old", 3, &error)) {
    }
}

/* Runs `work` in a child, and sends it SIGTERM until it dies. */
static void terminate(void (*work)(void), long after_ns)
{
    int status = 0;
    char byte = 0;
    assert_int_equal(pipe(ready), 0);
    const pid_t child = fork();
    assert_true(child >= 0);
    if (child == 0) {
        work();
        _exit(EXIT_FAILURE);
    }
    close(ready[1]);
    assert_int_equal(read(ready[0], &byte, 1), 1);
    close(ready[0]);
    nanosleep(&(struct timespec){.tv_nsec = after_ns}, NULL);
    while (waitpid(child, &status, WNOHANG) == 0) {
        kill(child, SIGTERM);
    }
    assert_true(WIFSIGNALED(status) && WTERMSIG(status) == SIGTERM);
    assert_string_equal(scratch_read("file"), "old");
    assert_no_litter();
}

static void a_second_signal_does_not_cut_the_clean_up_short(void **state)
{
    (void)state;
    scratch_write("file", "old", 3);
    for (int round = 0; round < 10; round++) {
        terminate(hold_many_files, 0);
    }
}

static void a_signal_at_any_moment_leaves_no_litter(void **state)
{
    (void)state;
    scratch_write("file", "old", 3);
    for (long round = 0; round < 100; round++) {
        terminate(rewrite_for_ever, round * 10000);
    }
}

static void links_stay_links(void **state)
{
    (void)state;
    struct stat status;
    mkdir("folder", 0777);
    assert_int_equal(symlink("target", "folder/link") | symlink("loop", "loop"), 0);
    assert_true(output_write_file("folder/link", "text", 4, &error));
    assert_string_equal(scratch_read("folder/target"), "text");
    lstat("folder/link", &status);
    assert_true(S_ISLNK(status.st_mode));
    assert_false(output_open(&output, "loop", &error));
    assert_contains(error.message, "symbolic links");
}

static void pipes_and_devices_are_written_directly(void **state)
{
    (void)state;
    char text[8] = "";
    mkfifo("pipe", 0666);
    int reader = open("pipe", O_RDONLY | O_NONBLOCK);
    assert_true(output_write_file("pipe", "text", 4, &error));
    assert_int_equal(read(reader, text, sizeof text), 4);
    close(reader);
    assert_false(output_write_file("/dev/full", "text", 4, &error));
    assert_contains(error.message, "No space left");
    assert_true(output_is_stdout("/dev/stdout") && output_is_stdout("-"));
}

static void bad_paths_are_refused_at_once(void **state)
{
    (void)state;
    assert_false(output_open(&output, "absent/file", &error));
    assert_string_equal(error.message, "cannot write absent/file: No such file or directory");
    assert_false(output_open(&output, ".", &error));
    assert_false(output_open(&output, "", &error));
}

static void knows_one_file_by_two_names(void **state)
{
    (void)state;
    scratch_write("file", "", 0);
    assert_int_equal(symlink("file", "link"), 0);
    assert_true(output_replaces("link", "file"));
    assert_true(output_replaces("./new", "new"));
    assert_false(output_replaces("new", "file"));
    assert_false(output_replaces("/dev/null", "/dev/null"));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        scratch_test(replaces_only_on_commit_and_keeps_permissions),
        scratch_test(abandoning_keeps_the_old_file),
        scratch_test(a_failed_write_keeps_the_old_file),
        scratch_test(a_signal_leaves_no_litter),
        scratch_test(a_second_signal_does_not_cut_the_clean_up_short),
        scratch_test(a_signal_at_any_moment_leaves_no_litter),
        scratch_test(links_stay_links),
        scratch_test(pipes_and_devices_are_written_directly),
        scratch_test(bad_paths_are_refused_at_once),
        scratch_test(knows_one_file_by_two_names),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

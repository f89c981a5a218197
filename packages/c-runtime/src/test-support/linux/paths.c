#include "scenarios.h"
#include <limits.h>
#include <sys/statvfs.h>
#include <sys/sysmacros.h>
#include <sys/time.h>
#include <sys/vfs.h>
#include <utime.h>

SCENARIO(names) {
  put_file("f", "text");
  SHOW(mkdir("d", 0750)), SHOW(mkdir("d", 0750)), SHOW(mkdir("f/x", 0750)), SHOW(mkdir("a/b", 0750));
  SHOW(link("f", "d/hard")), SHOW(link("f", "g/")), SHOW(link("d", "e")), SHOW(symlink("f", "soft"));
  SHOW(rmdir("d")), SHOW(rmdir("f")), SHOW(unlink("d")), SHOW(remove("d")), SHOW(remove("absent"));
  SHOW(rename("f", "d")), SHOW(rename("d", "f")), SHOW(rename("d", "d/in")), SHOW(rename("f", "moved"));
  SHOW(mkdir("empty", 0777)), SHOW(remove("empty"));
  char target[4] = "---";
  SHOW(readlink("soft", target, 3)), SHOW_TEXT(target), SHOW(readlink("moved", target, 3));
}

SCENARIO(names_in_a_folder) {
  struct stat status;
  char target[8] = "";
  mkdir("d", 0777);
  int d = open("d", O_RDONLY | O_DIRECTORY), f = SHOW(openat(d, "f", O_WRONLY | O_CREAT, 0600));
  rename("d", "renamed"), mkdir("d", 0777);
  SHOW(mkdirat(d, "sub", 0700)), SHOW(symlinkat("f", d, "link")), SHOW(readlinkat(d, "link", target, 7));
  SHOW(fstatat(d, "link", &status, 0)), SHOW(status.st_mode);
  SHOW(fstatat(d, "link", &status, AT_SYMLINK_NOFOLLOW)), SHOW(status.st_mode);
  SHOW(linkat(d, "link", AT_FDCWD, "hard", AT_SYMLINK_FOLLOW)), SHOW(renameat(AT_FDCWD, "hard", d, "sub/hard"));
  SHOW(renameat2(d, "f", d, "sub", 0)), SHOW(faccessat(d, "f", X_OK, 0)), SHOW(faccessat(d, "f", W_OK, AT_EACCESS));
  SHOW(unlinkat(d, "sub", 0)), SHOW(unlinkat(d, "sub", AT_REMOVEDIR)), SHOW(unlinkat(f, "x", 0)), SHOW(unlinkat(99, "x", 0));
}

SCENARIO(a_copied_folder_descriptor) {
  mkdir("a", 0777), mkdir("b", 0777), put_file("a/f", "a"), put_file("b/f", "b");
  int b = open("b", O_RDONLY | O_DIRECTORY);
  close(open("a", O_RDONLY | O_DIRECTORY));
  SHOW(unlinkat(dup(b), "f", 0));
}

SCENARIO(modes_and_owners) {
  SHOW(umask(027));
  int fd = open("f", O_WRONLY | O_CREAT, 0666);
  mkdir("d", 0777), fclose(fopen("stream", "w")), put_file("g", ""), symlink("g", "link");
  SHOW(status_of("f").st_mode), SHOW(fchmod(fd, 0604)), SHOW(chmod("link", 0400)), SHOW(chmod("absent", 0));
  SHOW(fchmodat(AT_FDCWD, "d", 01700, 0)), SHOW(fchmodat(AT_FDCWD, "link", 0600, AT_SYMLINK_NOFOLLOW));
  SHOW(fchmodat(AT_FDCWD, "g", 0600, 77));
  SHOW(chown("f", getuid(), getgid())), SHOW(fchown(fd, -1, -1)), SHOW(lchown("link", -1, getgid())), SHOW(chown("absent", -1, -1));
  SHOW(status_of("f").st_uid == geteuid()), SHOW(access("f", X_OK)), SHOW(access("d", X_OK)), SHOW(access("f", 99));
}

SCENARIO(status) {
  struct stat a, b;
  put_file("f", "12345"), link("f", "g"), symlink("absent", "dangling");
  SHOW(stat("f", &a)), SHOW(fstat(open("g", O_RDONLY), &b)), SHOW(a.st_size), SHOW(a.st_nlink);
  SHOW(a.st_ino == b.st_ino && a.st_dev == b.st_dev), SHOW(a.st_ino != status_of(".").st_ino), SHOW(a.st_dev);
  SHOW(stat("dangling", &a)), SHOW(status_of("dangling").st_size), SHOW(stat("", &a)), SHOW(stat("f/", &a));
  SHOW(fstat(-1, &a)), SHOW(fstat(AT_FDCWD, &a)), SHOW(fstat(99, &a));
  SHOW(makedev(0x12345, 0x6789a)), SHOW(major(makedev(0x12345, 0x6789a))), SHOW(minor(makedev(0x12345, 0x6789a)));
}

static void show_times(const char *path) {
  struct stat status = status_of(path);
  printf("%s: %lld.%06ld %lld.%06ld\n", path, (long long)status.st_atime, status.st_atim.tv_nsec / 1000,
         (long long)status.st_mtime, status.st_mtim.tv_nsec / 1000);
}

SCENARIO(times) {
  int fd = open("f", O_WRONLY | O_CREAT, 0600);
  symlink("f", "link");
  SHOW(utime("f", &(struct utimbuf){1000, 2240000000})), show_times("f");
  SHOW(utimes("f", (struct timeval[]){{1, 500000}, {2, 250000}})), show_times("f");
  SHOW(utimes("f", (struct timeval[]){{1, 1000000}, {2, 0}}));
  SHOW(utimensat(AT_FDCWD, "f", (struct timespec[]){{0, UTIME_OMIT}, {7, 0}}, 0)), show_times("f");
  SHOW(utimensat(AT_FDCWD, "link", (struct timespec[]){{8, 0}, {9, 0}}, AT_SYMLINK_NOFOLLOW)), show_times("link");
  SHOW(lutimes("link", (struct timeval[]){{10, 0}, {11, 0}})), show_times("link"), show_times("f");
  SHOW(utimensat(AT_FDCWD, "f", (struct timespec[]){{0, -5}, {7, 0}}, 0));
  rename("f", "moved");
  SHOW(futimens(fd, (struct timespec[]){{12, 0}, {13, 0}})), show_times("moved");
  SHOW(futimes(fd, NULL)), SHOW(status_of("moved").st_mtime > 1000000000), SHOW(futimens(-1, NULL));
}

SCENARIO(current_folder) {
  char path[PATH_MAX];
  mkdir("d", 0777), put_file("f", "");
  int top = open(".", O_RDONLY);
  SHOW(chdir("f")), SHOW(chdir("absent")), SHOW(chdir("d")), SHOW_TEXT(getcwd(path, sizeof path));
  SHOW_TEXT(getcwd(path, 3)), SHOW_TEXT(getcwd(path, 0)), SHOW_TEXT(getcwd(NULL, 3));
  rename("../d", "../e"), put_file("inside", "");
  char *own = getcwd(NULL, 0);
  SHOW_TEXT(own), free(own);
  SHOW(fchdir(top)), SHOW_TEXT(getcwd(path, sizeof path)), SHOW(fchdir(open("f", O_RDONLY)));
}

SCENARIO(real_paths) {
  char path[PATH_MAX], here[PATH_MAX];
  mkdir("d", 0777), mkdir("d/e", 0777), put_file("d/f", "");
  symlink("d/e", "deep"), symlink("deep", "twice"), symlink("loop", "loop"), symlink("absent", "dangling");
  const char *names[] = {".", "d//./e/", "twice/../f", "twice/..", "d/f/", "d/f/..", "loop", "dangling", "absent/..", ""};
  for (int i = 0; i < sizeof names / sizeof *names; i++) show_text(names[i], realpath(names[i], path));
  char *own = realpath(strcat(getcwd(here, sizeof here), "/twice"), NULL);
  SHOW_TEXT(own), free(own);
  SHOW_TEXT(realpath("/dev/null", path));
}

SCENARIO(names_that_are_not_utf8) {
  char target[8] = "";
  put_file("na\xefve", "one"), put_file("na\xe8ve", "two"), symlink("\xff\xfe", "link");
  SHOW_TEXT(text_of("na\xefve")), SHOW(readlink("link", target, 7)), SHOW_TEXT(target);
}

SCENARIO(temporary_files) {
  char file[] = "fileXXXXXX", suffixed[] = "aXXXXXX.txt", folder[] = "dirXXXXXX", name[] = "nXXXXXX", bad[] = "draftXXX";
  SHOW(mkstemp(file)), SHOW(status_of(file).st_mode), SHOW(unlink(file));
  int fd = SHOW(mkostemps(suffixed, 4, O_APPEND | O_CLOEXEC));
  SHOW(fcntl(fd, F_GETFL) & (O_ACCMODE | O_APPEND)), SHOW(fcntl(fd, F_GETFD)), SHOW_TEXT(suffixed + 7), SHOW(unlink(suffixed));
  SHOW_POINTER(mkdtemp(folder)), SHOW(status_of(folder).st_mode), SHOW(rmdir(folder));
  SHOW(strlen(mktemp(name))), SHOW(access(name, F_OK));
  SHOW(mkstemp(bad)), SHOW_POINTER(mkdtemp(bad)), SHOW(mkstemps(bad, 20)), SHOW_TEXT(bad), SHOW_TEXT(mktemp(bad));
  SHOW(mkstemp((char[]){"absent/XXXXXX"}));
  SHOW(access(tmpnam(NULL), F_OK));
  char *own = tempnam(".", "prefix");
  SHOW(strncmp(own, "./prefi", 7)), SHOW(strlen(own)), free(own);
}

SCENARIO(file_systems) {
  struct statvfs a, b;
  struct statfs c;
  SHOW(statvfs(".", &a)), SHOW(fstatvfs(open(".", O_RDONLY), &b)), SHOW(statfs(".", &c));
  SHOW(a.f_bsize), SHOW(a.f_namemax), SHOW(b.f_blocks * b.f_frsize), SHOW(c.f_type), SHOW(a.f_bavail <= a.f_blocks);
  SHOW(statvfs("absent", &a)), SHOW(fstatvfs(99, &a));
  SHOW(pathconf(".", _PC_NAME_MAX)), SHOW(pathconf("absent", _PC_NAME_MAX)), SHOW(fpathconf(99, _PC_NAME_MAX));
  SHOW(pathconf(".", _PC_PATH_MAX)), SHOW(pathconf(".", 999));
}

SCENARIO(renaming_without_replacing) {
  put_file("a", "1"), put_file("b", "2"), mkdir("d", 0750), mkdir("empty", 0755), symlink("nowhere", "l");
#define MOVE(from, to) renameat2(AT_FDCWD, from, AT_FDCWD, to, RENAME_NOREPLACE)
  SHOW(MOVE("a", "b")), SHOW(MOVE("a", "l")), SHOW(MOVE("d", "empty")), SHOW(MOVE("none", "c")), SHOW(MOVE("a", "a"));
  SHOW(MOVE("d", "d/in")), SHOW(MOVE("a", "no/c")), SHOW(MOVE("a", "c")), SHOW(MOVE("d", "e")), SHOW(MOVE("l", "m"));
}

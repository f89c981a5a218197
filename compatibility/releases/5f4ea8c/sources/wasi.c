/* The WASI imports that no function of libc reaches. */
#include <arpa/inet.h>
#include <fcntl.h>
#include <sys/socket.h>
#include <unistd.h>
#include <wasi/api.h>

#define CHECK(condition) if (!(condition)) return __LINE__

int main(void) {
  __wasi_size_t count, size;
  __wasi_filesize_t position;
  __wasi_filestat_t status;
  __wasi_prestat_t preopened;
  __wasi_fd_t accepted;
  uint8_t *arguments[4], text[64];
  CHECK(__wasi_args_sizes_get(&count, &size) == 0 && count == 2);
  CHECK(__wasi_args_get(arguments, text) == 0 && arguments[1][0] == 'x');

  int fd = creat("a", 0644), other = creat("b", 0644);
  CHECK(write(fd, "abc", 3) == 3 && __wasi_fd_renumber(fd, other) == 0);
  CHECK(__wasi_fd_tell(other, &position) == 0 && position == 3);
  CHECK(__wasi_fd_filestat_get(other, &status) == 0 && status.size == 3);
  CHECK(__wasi_fd_fdstat_set_rights(other, 0, 0) == __WASI_ERRNO_NOTSUP);
  CHECK(__wasi_fd_prestat_get(other, &preopened) == __WASI_ERRNO_BADF);
  CHECK(__wasi_fd_prestat_dir_name(other, text, 1) == __WASI_ERRNO_BADF);

  struct sockaddr_in address = {.sin_family = AF_INET, .sin_addr = {htonl(INADDR_LOOPBACK)}};
  socklen_t length = sizeof address;
  int server = socket(AF_INET, SOCK_STREAM, 0), client = socket(AF_INET, SOCK_STREAM, 0);
  CHECK(bind(server, (struct sockaddr *)&address, length) == 0 && listen(server, 1) == 0);
  CHECK(getsockname(server, (struct sockaddr *)&address, &length) == 0);
  CHECK(connect(client, (struct sockaddr *)&address, length) == 0 && __wasi_sock_accept(server, 0, &accepted) == 0);
  CHECK(write(client, "y", 1) == 1 && read(accepted, text, 1) == 1 && text[0] == 'y');
  write(1, "done\n", 5);
}

#include <buddy.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

int main(void) {
  char *first = buddy_alloc(100);
  char *second = buddy_alloc(100);
  printf("%s are %d bytes apart\n", strcpy(first, "twins"), (int)(second - first));
  printf("%ld blocks are live\n", syscall(SYS_buddy_live));
  buddy_free(second);
  puts(buddy_message(buddy_free(first)));
  puts(buddy_message(buddy_free(first)));
  return 0;
}

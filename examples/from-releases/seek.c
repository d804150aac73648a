#include <stdio.h>

int main(void) {
  puts("found");
  return 0;
}

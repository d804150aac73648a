#include <stdlib.h>
#include "answer.h"

int answer(void) { return atoi(getenv("ANSWER") ? getenv("ANSWER") : "42"); }

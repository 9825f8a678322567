#pragma once
#include <stdlib.h>
#include <string.h>
#ifdef __cplusplus
extern "C"
#endif
int Sleep(unsigned);

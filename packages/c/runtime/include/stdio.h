// The library's own, and gets, which the standard has dropped and coursework has not.
#pragma once
#include_next <stdio.h>
#ifdef __cplusplus
extern "C"
#endif
char *gets(char *);

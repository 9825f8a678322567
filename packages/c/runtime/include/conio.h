// Turbo C's console. Nothing here clears or moves what has been printed.
#pragma once
#include <stdio.h>
#ifdef __cplusplus
extern "C" {
#endif
int getch(void), getche(void), _getch(void), kbhit(void);
int clrscr(void), gotoxy(int, int), textcolor(int);
#ifdef __cplusplus
}
#endif
#define cprintf printf
#define putch putchar

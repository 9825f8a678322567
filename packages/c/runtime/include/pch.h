// Visual Studio's, which holds nothing that a program of one file needs.

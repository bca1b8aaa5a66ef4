include firmware/classlib/Makefile.inc

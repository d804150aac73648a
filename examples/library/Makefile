libanswer.so.1.0: answer.c answer.h
	$(CC) -O2 -s -shared -fPIC -Wl,-soname,libanswer.so.1 -o $@ answer.c

greet: greet.c
	$(CC) -O2 -s -o greet greet.c

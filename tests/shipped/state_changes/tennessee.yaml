Encoded under N1102.1.2, which calls up the table: Table N1102.1
Encoded under N1102.4.2.1 and N1102.4.2.2, which take the place of the test: N1102.4.1, N1102.4.1.2

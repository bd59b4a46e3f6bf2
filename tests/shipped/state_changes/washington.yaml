Chapter 11 is deleted, and what is kept cites the mechanical chapters: N1101 to N1199
Encoded under the number of the section above or beside it: >-
  Table R302.1(1), Table R302.1(2), R309.6.1, R311.7.11, R311.7.12, R315.2.1, Table M1505.4.4.2
Wording, a figure or a pointer to another of the state's codes only: >-
  R301.2, Table R301.2, Table R301.2.1(1), R301.2.2.10, R302.2, R302.2.2, R303.2, R303.5.1, R312.1.1, R313.1.1, R507.9.1.2,
  R608.6, R902.1
A slip in the copy, which has 60 for a thickness of 6: Table R403.1(2)
Adds something that the report lists as not checked: >-
  R102.5, R303.7, R303.8, R303.10, R303.10.2, R303.10.3, R314.4.1, R314.6, R330.9, R330.10
Changes a part that no rule checks: R101.2, Table R507.9.1.3(2), R1004.1.2

Chapter 1 is deleted, and the few rules that are kept say so or cite another clause: R101, R101.2, R102, R102.5, R104, R104.11
Encoded under the number of its table or its section, or of the section above or beside it: >-
  R301.2, Table R302.6, R310.7, R315.2, R322.3.4, R322.3.6, R322.3.6.1, R322.3.7, R322.3.8, R322.3.10, N1110, N1110.3
The state's own R406 is encoded in their place: R405, R405.1, R405.1.1, R406, R406.1, R406.2
Asks what the model code asks under R406.1, R408.6 or R408.7: R406.1.1, R406.1.2, R406.1.2.1
Points to the soil table under its new number: >-
  R310.4.3, R403.3.3, R506.2.2, Table R404.1.1(1), Table R404.1.1(2), Table R404.1.1(3), Table R404.1.1(4), Table R404.1.2(2),
  Table R404.1.2(3), Table R404.1.2(4), Table R404.1.2(5), Table R404.1.2(6), Table R404.1.2(7), Table R404.1.2(8)
Points to the state's own rules on administration, wiring or plumbing: >-
  R302.2.2, R322.1.7, R502.11.1, Table R602.3(1), R802.10.2, M1305.1.2.1, M1305.1.3.3
Wording only: R301.2.4, R322.1, M1401.3
Changes a part that no rule checks: >-
  R311.7.9, R319.1, R322.1.6, R322.1.9, R602.6.1, R606.1.1, R608.1, R1001.11, R1003.18, N1103.7, N1104.1.1

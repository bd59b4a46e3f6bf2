# Sections that the state changes and that need no amendment under their own number, by reason. A model read them.
Deleted with the rest of the chapter, but for four provisions that are kept under other clauses: >-
  N1101 to N1199
Scope and administration, with no change to a rule: >-
  R101.2, R101.2.1, R101.2.2, R101.2.3, R101.2.3.1, R101.2.3.2, R102.5, R104.11.1, R106.1, R106.1.1, R106.1.4, R106.2,
  R109.1
Steel, masonry, concrete and panel construction, which goes to review as a whole: >-
  R505.1.1, Table R505.3.1(1), R603.1.1, Table R603.3.1, Table R603.3.1.1(1), Table R603.3.1.1(2), R603.3.2,
  Table R603.3.2(2), Table R603.3.2(3), Table R603.3.2(4), Table R603.3.2(5), Table R603.3.2(6), Table R603.3.2(7),
  Table R603.3.2(8), Table R603.3.2(9), Table R603.3.2(10), Table R603.3.2(11), Table R603.3.2(12), Table R603.3.2(13),
  Table R603.3.2(14), Table R603.3.2(15), Table R603.3.2(16), Table R603.3.2.1(1), Table R603.3.2.1(2), Table R603.8,
  Table R603.9.2(1), R603.9.4.1, R606.1.1, Table R606.12.2.1, R608.1, R608.6, R608.7.2.1, R608.9.2, R608.9.3, R610.2,
  Table R610.5(1), Table R610.5(2), R610.5.2
Encoded under the number of a neighboring section or table: >-
  Table R302.1, R302.2.2, R302.5.1, R303.3.1, R303.3.2, R315.2.1, R322.2.1
The state's own details for townhouses, which one rule sends to review: >-
  R302.2.3, R302.2.4, R302.2.4.1, R302.2.4.2, R302.2.4.3, R302.2.5.1, R302.2.6.1, R302.2.6.2, R302.2.6.3, R302.2.6.4,
  Table R302.2.6.4, R302.2.7.1, R302.2.7.2, R302.2.7.3, R302.2.8.1, R302.2.8.1.1, R302.2.8.2, R302.2.8.3, R302.2.9,
  R302.2.10, R302.2.11, R302.2.12, R302.2.13, R302.2.14
Not checked by any rule, and listed in the report as left out: >-
  Table R301.2.3.1, Table R301.5, R302.5.2, R310.5, R315.6, R322.3.5, R408.2.4, R908.1.1
Every cell was compared with the model table, and has the same value: >-
  Table R404.1.2(8), Table R602.3(3), Table R602.7.5, Table R602.10.6.4, Table R602.12.4, Table R802.11
The model rule already goes to review, or already gives the state's answer: >-
  R301.2.4.1, R403.1.9, R403.1.9.1, R403.1.9.2, R403.1.9.3, R403.1.9.4, R403.1.10, R403.1.10.1, R404.1.5.3, R502.11.1,
  R507.9.1.1, Table R602.10.1.3, R602.10.2.2.1, R703.7.3, R703.7.3.1, R703.7.3.1.1, R703.7.3.2, R703.9, R703.9.1,
  R703.9.2
Changes a detail, a method or a definition that no rule reads: >-
  R301.2.1, Table R301.2.1(1), R301.2.1.3, R301.2.1.3.1, R301.2.1.3.2, R301.2.1.3.3, R301.2.2.1, R301.2.2.1.1,
  R301.2.2.1.2, Table R301.7, R322.1.2, R322.1.4, R322.1.4.1, R322.1.4.2, R322.1.9, R322.1.10, R322.3.4, R322.3.9,
  R324.4.1.1, R324.4.1.2, R403.3.4, R404.1.2, R404.1.3, R404.1.3.3.6.1, R404.1.9.1, R502.7, R507.2.2.4, R507.2.3,
  R507.9.1.3, Table R507.9.1.3(1), R703.2, R703.4.1, R803.2.3, R902.1, Table R905.1.1(1), Table R905.1.1(3),
  M1305.1.2.1, M1305.1.3.3, M1505.4.2
Wording, numbering, references or the place of a figure only, with the same result: >-
  R301.1.3, R301.2.2, R301.2.2.7, R301.2.3, R301.2.4, R301.3, R301.5, Table R302.6, R302.13, R303.1, R303.2, R303.9.1,
  R308.4.2, R308.4.7, R308.6.8, R310.2, R310.2.3, R310.2.4, R311.7.8.4, R311.8.1, R322.1, R322.1.3, R322.1.7, R322.1.8,
  R322.2, R322.2.2, R322.3, R322.3.1, R322.3.2, R322.3.3, R322.3.5.1, R322.3.6, R322.3.7, R325.3, R325.5, R329, R329.1,
  R329.2, R329.3, R329.3.1, R329.4, R329.7, R329.8, R401.1, R401.3, R401.4, Table R401.4.1, R403.1, R403.1.3, R403.1.4,
  R403.1.6, R403.3, R404.1.1, R404.1.3.2, R404.1.3.2.1, R404.1.3.2.2, R404.1.8, R404.1.9.3, R404.1.9.4, R404.4, R408.7,
  R502.2, R506.1, Table R507.2.3, R507.3.1, R507.4.1, R507.5.2, R507.6.1, R507.7, R507.10.2, R507.10.4, R602.3,
  Table R602.3(1), Table R602.3(2), Table R602.3(4), Table R602.3(5), R602.3.5, R602.7.2, Table R602.10.3(3),
  R602.10.4.1, Table R602.10.6.1, R602.10.6.2, R602.10.6.4, R602.10.6.5, R602.10.6.5.4, Table R602.10.6.5.4,
  R602.10.8.2, R602.10.9, R602.10.10.1, R602.12, R802.3, Table R802.5.2(2), R802.11.1, R802.11.2, R905.2.4.1, R905.10.3,
  R905.16, R905.17, R908.1, R1001.2, R1003.2, M1307.3.1, M1502.3, M1502.4.6.2, M1505.4.3

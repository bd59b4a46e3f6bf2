# Sections that the state changes and that need no amendment under their own number, by reason. A model read them.
Scope and administration, with no change to a rule: >-
  R101.2, R109.1, R109.1.1, R109.1.2, R109.1.4, R109.1.5, R109.1.5.1
Steel, masonry, concrete and panel construction, which goes to review as a whole: >-
  R505.3.1, Table R505.3.2, R505.3.3.2, R505.3.4, R505.3.7, R505.3.8, R603.3.1, R603.3.3, R603.3.5, R603.4, R603.6,
  R603.6.1, R603.9.4.2, R606.1.1, R606.11, Table R606.12.2.1, R608.1, R608.3, R608.5.4, R608.6, R608.8, R608.9, R610.1,
  R610.5, R610.5.1, R610.5.2, R610.5.4, R610.8
Encoded under the number of a neighboring section or table: >-
  R309.3.8.1, R309.3.8.2,
  Table R302.1(2), Table R302.6, R310.3, R310.3.1, R311.2, R325.8, Table R1001.1
Not checked by any rule, and listed in the report as left out: >-
  R301.1.3.1, R303.3, R309.3.1, R309.3.1.1, R309.3.1.2, R309.3.2, R309.3.2.1, R309.3.2.2, Table R309.3.2.2, R309.3.2.3,
  R309.3.2.4, R309.3.2.4.1, R309.3.2.4.2, R309.3.2.4.2.1, R309.3.2.4.2.2, R309.3.2.5, R309.3.2.6, R309.3.3, R309.3.3.1,
  R309.3.3.1.1, R309.3.3.2, R309.3.3.3, R309.3.3.4, R309.3.4, R309.3.4.1, R309.3.4.1.1, R309.3.4.1.2, R309.3.4.1.3,
  R309.3.4.2, R309.3.5, R309.3.5.1, R309.3.5.2, R309.3.5.2.1, R309.3.5.3, R309.3.5.3.1, R309.3.6, R309.3.6.1,
  R309.3.6.2, Table R309.3.6.2(1), Table R309.3.6.2(2), Table R309.3.6.2(3), Table R309.3.6.2(4), Table R309.3.6.2(5),
  Table R309.3.6.2(6), Table R309.3.6.2(7), Table R309.3.6.2(8), Table R309.3.6.2(9), R309.3.6.2.1, R309.3.6.2.2,
  R319.1.1, R319.4.4, R325.1.1, R325.1.2, R401.4.1.1, R401.4.1.1.1,
  R401.4.1.1.2, R401.4.1.1.3, R401.4.1.1.4, R401.4.1.1.5, R702.7.3, Table R702.7.3, R806.1.1, R902.1.1
A slip in the state's copy, such as a shifted row, a lost heading or a span of 22 inches. The model figure is kept: >-
  Table R301.2.1(1), Table R404.1.2.1(2), Table R507.5(1), Table R507.5(2), Table R507.5(3), Table R507.5(4),
  Table R602.10.5, Table R802.4.1(2)
The model rule already goes to review: >-
  R502.12.1
Changes a detail, a method or a definition that no rule reads: >-
  R301.1, R304.1, R306.1.7, R306.1.9, R310.3.2, R330.7, Table R403.3(2), Table R602.3(2), Table R602.7.3,
  Table R905.1.1(1)
Wording, numbering, references or the place of a figure only, with the same result: >-
  R301.1.3, R301.2, R301.2.1, R301.2.1.1, R301.2.1.2, Table R301.2.1.5.1, R301.2.2, R301.2.2.1, R301.2.2.1.1,
  R301.2.2.1.2, R301.2.3, R301.3, Table R302.1(1), R302.2, R302.2.1, R302.2.2, R302.2.4, R302.2.6, R302.3.2, R302.3.5,
  R302.13, R302.14, R305.4, R306.1.6, R306.2.1, R306.3.5, R309.1.1, R314.3, R315.4, R316.3, R317.5, R319.2.3, R324.4.7,
  R325.4.1, R329.6, R329.6.2.1, R330.1, R330.8, R330.8.1, R330.8.3, R401.4, R403.1, R403.1.3, R403.1.7.1, R403.1.8,
  R403.3, Table R403.3(1), R404.1.3.3.7.1, R404.1.5.3, R405.1.1, R408.4, R408.8, R502.2, R506.2, R507.2.1, R507.3,
  R507.5.2, Table R507.7, R507.9.1.3, R507.9.2, R602.3, Table R602.3(1), R602.6, R602.6.1, R602.7.2, R602.7.3,
  R602.10.1.1, R602.10.1.4, R602.10.2.2, Table R602.10.3(3), R602.10.6.1, R602.10.6.2, R602.10.6.3, R602.10.6.4,
  R602.10.7, R602.10.8, R602.10.8.2, R602.10.9, R602.12.5, R702.7, Table R702.7(5), Table R703.3(1), R703.7.3.1,
  R703.7.3.2, R703.8, Table R703.8.3.1, R703.8.3.2, R703.14.1.1.2,
  R802.4.5, R806, R807.1, R905.10.3, R905.10.5, R905.15, R905.16,
  R1001.1, R1001.11, R1003.11.3, R1003.15.2, R1003.18

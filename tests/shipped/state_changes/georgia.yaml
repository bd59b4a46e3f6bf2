Deleted, but for two values that the mechanical rules read: N1101 to N1199
Deleted, but for the reviews of scope and of alternative walls: >-
  R101, R104, R104.2, R104.2.2.1, R104.2.2.2, R104.2.2.3, R104.2.2.4
Only a heading or a date changes: Table R302.1(2), R321, R507.9.2
Drops or adds something that no rule checks: R306.1.9, R502.6, R507.5.2
Other fasteners already go to review: R507.9.1.3

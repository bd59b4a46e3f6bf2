The limits of three stories and two units stay, and the appendix on straw bales is not adopted: R101.2, R101.2.1, R101.2.2
Encoded under R104.2.2: R104.2, R104.2.2.1, R104.2.2.2, R104.2.2.3, R104.2.2.4
Wording only, or names the state's own codes: >-
  R106.1.2, R106.2, R301.1.3, Table R301.2, R301.2.1.1, R301.2.1.2, R301.2.2, R301.2.2.1, R301.2.2.1.1, R301.2.2.1.2, R301.3,
  Table R302.1(1), Table R302.1(2), R302.2.1, R302.2.2, R302.2.4, R302.3.2, R302.14, R306.1.4.1, R306.2.2.1, R322.1, R325.3,
  R330.5, R401.4, R403.1.8, R404.1.3.3.7.1, R408.3, Table R505.3.2, R506.2, R507.2.1, Table R602.10.3(3), Table R606.12.2.1,
  R702.7, Table R702.7(5), R702.7.2, R703.2, R703.7.3.1, R703.7.3.2, Table R703.8.3.1, R703.8.3.2, Table R806.5, R905.10.3,
  R905.10.5
The state's snow map is encoded under R301.2.3: R301.2
Adds flood zones, which the report says how to state: R306.1, R306.2, R306.3, R306.3.3
Changes something that no rule checks: R306.1.2, R306.1.4.2, R306.1.7, R306.3.10, R310.4.1, R310.6, R318.1.1
Keeps only the state's own counties. The index is taken as stated: Table R403.3(2)
Corrects slips in the headings of the model code's copy: Table R507.5(1)
Deleted, but for two values that the mechanical rules read: >-
  N1101, N1101.13, N1101.13.2, N1101.13.3, N1101.13.4, N1108, N1108.2, N1108.2.3, N1108.2.3.1, N1108.2.3.1.1
The climate zone is asked for, and not read from the county: N1101.7, N1101.7.2

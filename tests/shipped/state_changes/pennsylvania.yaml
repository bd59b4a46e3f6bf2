Encoded under the number of the state's own rule, 34 Pa. Code 403.21: R311.7.1
The model code's bracing is deleted, and the state's is encoded in its place: >-
  R602.10.1.2, R602.10.1.3, R602.10.1.4, R602.10.4.3, R602.10.4.4, R602.10.5.1, R602.10.8.1, R602.10.8.2, R602.10.9.1,
  R602.10.10.2, R602.10.10.3
Only for seismic design categories D0 to D2, where the bracing goes to review: >-
  R602.10.2.2, R602.10.9, R602.10.11, R602.10.11.1, R602.10.11.2, R602.10.11.3, R602.10.11.4
Keeps the tables, and allows standards that the rules already send to review as a design: R404.1
Changes details that stay one inspection or submittal: R602.10.8, R602.10.11.5, R806.1, N1105.3.2, N1105.3.2.1, N1105.3.2.2
Wording, a figure or the edition of a standard only: R311.7.4, R703.3.1, R703.4.1, R703.7, R806.3
Changes a part that no rule checks: N1104.1.1, M1305.1.3.2

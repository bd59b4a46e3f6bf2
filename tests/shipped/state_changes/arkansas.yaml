No appendix is adopted, as the pack assumes: R102.5
Names the state's own volume: R302.2.1
NFPA 13D is encoded under R313.2.1: R309.5
Deleted, but for two values that the mechanical rules read: >-
  N1101, N1101.13, N1101.13.2, N1101.13.3, N1101.13.4, N1108, N1108.2, N1108.2.3
The climate zone is asked for, and not read from the county: N1101.7, N1101.7.2
